using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Formatting;

/// <summary>Gives a policy the one layout. The author's order, comments and breaks within a long line are kept.</summary>
internal static class PolicyFormatter
{
    /// <exception cref="InputException">A line cannot be read, or the new layout would mean something else.</exception>
    public static string Format(SourceText source)
    {
        var syntax = PolicySyntax.Parse(source);
        if (syntax.Diagnostics.Count > 0)
        {
            throw new InputException(syntax.Diagnostics);
        }

        return Vouch(source, PolicyLayout.Of(syntax));
    }

    /// <summary>The new text, if it has the same words on the same logical lines, and the same comments.</summary>
    public static string Vouch(SourceText source, string formatted)
    {
        var result = new SourceText(source.Name, formatted);
        if (!Meaning(source).SequenceEqual(Meaning(result)) || !Comments(source).SequenceEqual(Comments(result)))
        {
            throw new InputException($"{source.Name}: formatting would change what this policy means, so it was left as it is.");
        }

        return formatted;
    }

    private static IEnumerable<(int Type, string Text)> Meaning(SourceText source) => LogicalLines.Of(source)
        .Where(line => !LogicalLines.IsTableRule(line))
        .SelectMany(line => line.Select(token => (token.Type, MeaningOf(token))).Append((PolicyLexer.NEWLINE, "")));

    private static string MeaningOf(IToken token) =>
        token.Type == PolicyLexer.STRING ? token.Unquote() : TokenExtensions.Literal(token.Type) ?? token.Text;

    private static IEnumerable<string> Comments(SourceText source) =>
        TokenExtensions.Of(source).Where(token => token.Type == PolicyLexer.COMMENT).Select(token => token.Text.TrimEnd());
}
