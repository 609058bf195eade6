using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>One file, read as far as grammar goes. Each bad line gives one diagnostic.</summary>
internal sealed record PolicySyntax(SourceText Source, IReadOnlyList<Block> Blocks, IReadOnlyList<Diagnostic> Diagnostics)
{
    public const int DeepestNesting = 32;

    // A file that is no policy at all would otherwise give an error for every line.
    private const int MostErrors = 100;

    public static PolicySyntax Parse(SourceText source)
    {
        List<Block> blocks = [];
        List<Diagnostic> diagnostics = [];
        foreach (var line in LogicalLines.Of(source).Where(line => !LogicalLines.IsTableRule(line)).TakeWhile(_ => diagnostics.Count < MostErrors))
        {
            var tooDeep = FindTooDeep(line);
            var parsed = tooDeep is null ? LineParser.Parse(line) : null;
            if (parsed?.declaration() is { } head)
            {
                var name = head is PolicyParser.ContentHeadContext ? null : head.GetRuleContext<PolicyParser.NameContext>(0);
                blocks.Add(new Block(head, head.Keyword(), name?.ToName(), name?.Place() ?? head.Place()));
                continue;
            }

            if (parsed is null)
            {
                diagnostics.Add(tooDeep is null ? SyntaxErrors.Explain(LineParser.Diagnose(line)) : SyntaxErrors.TooDeep(tooDeep.Place(), DeepestNesting));
            }

            if (parsed is null && MeantDeclaration(line[0]) is { } keyword)
            {
                blocks.Add(new Block(null, keyword, line.Count > 1 ? new Name(line[1].Text) : null, line[0].Place()) { HasBadLine = true });
                continue;
            }

            if (blocks.Count == 0)
            {
                blocks.Add(new Block(null, "", null, line[0].Place()));
            }

            if (parsed is null)
            {
                blocks[^1].HasBadLine = true;
            }
            else
            {
                blocks[^1].Clauses.Add(parsed.clause());
            }
        }

        return new PolicySyntax(source, blocks, diagnostics);
    }

    /// <summary>True when reading gave up before the end of the file.</summary>
    public bool IsCutShort => Diagnostics.Count >= MostErrors;

    private static string? MeantDeclaration(IToken first)
    {
        var meant = Spelling.Closest(first.Text, [.. LineParser.ClauseKeywords, .. LineParser.DeclarationKeywords]);
        return meant is null ? (first.Column == 0 && first.Type == PolicyLexer.WORD ? "" : null)
            : LineParser.DeclarationKeywords.Contains(meant) ? meant
            : null;
    }

    // The parser recurses for each '(' and each 'not' in a row.
    private static IToken? FindTooDeep(IReadOnlyList<IToken> line)
    {
        int open = 0, negations = 0;
        foreach (var token in line)
        {
            open += token.Is("(") ? 1 : token.Is(")") && open > 0 ? -1 : 0;
            negations = token.Is("not") ? negations + 1 : 0;
            if (open + negations > DeepestNesting)
            {
                return token;
            }
        }

        return null;
    }
}
