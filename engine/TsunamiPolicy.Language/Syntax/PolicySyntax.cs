using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>One file, read as far as grammar goes. Each bad line gives one diagnostic.</summary>
internal sealed class PolicySyntax
{
    // A file that is no policy at all would otherwise give an error for every line.
    public const int MostErrors = 100;

    private readonly List<DeclarationBlock> blocks = [];
    private readonly List<Diagnostic> diagnostics = [];
    private bool isInOpenText;

    private PolicySyntax(SourceText source) => Source = source;

    public SourceText Source { get; }

    public IReadOnlyList<DeclarationBlock> Blocks => blocks;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>True when reading gave up before the end of the file.</summary>
    public bool IsCutShort { get; private set; }

    public bool MayHideNames { get; private set; }

    public static PolicySyntax Parse(SourceText source)
    {
        var file = new PolicySyntax(source);
        foreach (var (index, line) in LogicalLines.Of(source).Where(line => !LogicalLines.IsTableRule(line)).Index())
        {
            if (index >= SyntaxLimits.MostLines)
            {
                file.diagnostics.Add(SyntaxLimits.TooManyLines(line[0].Place()));
            }

            if (index >= SyntaxLimits.MostLines || !file.ReadParts(line))
            {
                file.IsCutShort = true;
                file.blocks[^1].HasBadLine = true;
                break;
            }
        }

        return file;
    }

    /// <returns>False when there are too many errors to go on.</returns>
    private bool ReadParts(IReadOnlyList<IToken> line)
    {
        while (line.Count > 0 && diagnostics.Count < MostErrors)
        {
            line = [.. line.Skip(Read(line))];
        }

        return line.Count == 0;
    }

    /// <returns>How many of the tokens were taken.</returns>
    private int Read(IReadOnlyList<IToken> line)
    {
        if (SyntaxLimits.Check(line) is { } excess)
        {
            AddBad(line, excess);
            return line.Count;
        }

        if (LineParser.Parse(line) is { } parsed)
        {
            isInOpenText = false;
            Add(parsed);
            return line.Count;
        }

        // Text that was broken across lines is one slip, however many lines it takes.
        var endsText = line[^1] is { Type: PolicyLexer.UNCLOSED_STRING } last && last.Text.TrimEnd().Length == 1;
        if (isInOpenText && (endsText || !LineParser.StartsLine(line[0])))
        {
            isInOpenText = !endsText;
            return line.Count;
        }

        // A comma or an 'and' left at the end of a line must not swallow the line after it.
        var failure = LineParser.Diagnose(line);
        var starts = Enumerable.Range(1, line.Count - 1)
            .Where(index => line[index].Line > line[index - 1].Line && LineParser.StartsLine(line[index]))
            .ToList();
        var swallowed = starts.LastOrDefault(index => index <= failure.Index, starts.FirstOrDefault());
        if (swallowed > 0)
        {
            line = [.. line.Take(swallowed)];
            failure = LineParser.Diagnose(line);
        }

        isInOpenText = failure.Found?.Type == PolicyLexer.UNCLOSED_STRING;
        AddBad(line, SyntaxErrors.Explain(failure));
        return line.Count;
    }

    private void Add(PolicyParser.LineContext parsed)
    {
        if (parsed.declaration() is { } head)
        {
            var name = head is PolicyParser.ContentHeadContext ? null : head.GetRuleContext<PolicyParser.NameContext>(0);
            blocks.Add(new DeclarationBlock(head, head.Keyword(), name?.ToName(), name?.Place() ?? head.Place()));
        }
        else
        {
            Current(parsed.Start).Clauses.Add(parsed.clause());
        }
    }

    private void AddBad(IReadOnlyList<IToken> line, Diagnostic error)
    {
        diagnostics.Add(error);
        var keyword = MeantDeclaration(line[0]);

        // Unless it surely starts a declaration, it may be a line that the block above needs.
        if (keyword is null || (blocks.Count > 0 && !line[0].Is(keyword)))
        {
            Current(line[0]).HasBadLine = true;
        }

        if (blocks.Count > 0 && line[0].Type == PolicyLexer.WORD)
        {
            Current(line[0]).UnknownStarts.Add(line[0]);
        }

        // Without its keyword or its name, a declaration could be the source of any name.
        var isInclude = keyword == "include" || (line.Count > 1 && line[1].Is("@"));
        var declaresName =
            keyword is not (null or "rule" or "guarantee" or "promise" or "example" or "section" or "content" or "policy" or "");
        var lacksName = line.Count == 1 || !char.IsLetter(line[1].Text[0]);
        MayHideNames |= isInclude || (declaresName && lacksName);
        if (keyword is not null)
        {
            var name = line.Count > 1 ? new Name(line[1].Text) : null;
            blocks.Add(new DeclarationBlock(null, keyword, name, line[0].Place()) { HasBadLine = true });
        }
    }

    private DeclarationBlock Current(IToken first)
    {
        if (blocks.Count == 0)
        {
            blocks.Add(new DeclarationBlock(null, "", null, first.Place()));
        }

        return blocks[^1];
    }

    /// <returns>Empty for a word in the margin that is like no keyword.</returns>
    private static string? MeantDeclaration(IToken first)
    {
        var meant = Spelling.Closest(first.Text, [.. LineParser.ClauseKeywords, .. LineParser.DeclarationKeywords]);
        return meant switch
        {
            null when first is { Column: 0, Type: PolicyLexer.WORD } => "",
            not null when LineParser.DeclarationKeywords.Contains(meant) => meant,
            _ => null,
        };
    }
}
