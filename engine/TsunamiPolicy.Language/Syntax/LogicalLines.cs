using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>Groups tokens into the lines that the grammar reads, joining those that run on.</summary>
internal static class LogicalLines
{
    public static IEnumerable<IReadOnlyList<IToken>> Of(SourceText source)
    {
        List<IToken> line = [];
        var isAtLineStart = true;
        foreach (var token in TokenExtensions.Of(source).Where(token => token.Type != PolicyLexer.COMMENT))
        {
            if (token.Type == PolicyLexer.NEWLINE)
            {
                isAtLineStart = true;
                continue;
            }

            if (isAtLineStart && line.Count > 0 && !RunsOn(line[^1], token))
            {
                yield return line;
                line = [];
            }

            line.Add(token);
            isAtLineStart = false;
        }

        if (line.Count > 0)
        {
            yield return line;
        }
    }

    /// <summary>The dashes under a table's headings, as Markdown has them.</summary>
    public static bool IsTableRule(IReadOnlyList<IToken> line) => line[0].Is("|") && line.All(token => token.Text is "|" or "-" or ":");

    private static bool RunsOn(IToken last, IToken next) =>
        last.Is(",", "and", "or", "(") || next.Is("and", "or", ")", "because")
        || next.Type is PolicyLexer.STRING or PolicyLexer.UNCLOSED_STRING
        || (last.Type == PolicyLexer.STRING && next.Is("unless", "within"))
        || (next.Type == PolicyLexer.WORD && Spelling.Closest(next.Text, ["because"]) is not null);
}
