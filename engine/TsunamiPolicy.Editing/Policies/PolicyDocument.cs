using Antlr4.Runtime;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Policies;

internal sealed class PolicyDocument(Library library, string path, SourceText source) : EditorDocument(source)
{
    public Library Library => library;

    /// <summary>The quick errors, without the proof.</summary>
    public Compilation Compilation => field ??= Compilation.Of(Source, library.PolicyFiles).FiledAs(PolicyCatalog.VersionAt(path));

    public PolicyCheck Check => field ??= PolicyCheck.Of(Source.Name, Compilation, library);

    public PolicySyntax Syntax => field ??= PolicySyntax.Parse(Source);

    public IEnumerable<SymbolMention> OwnMentions => Compilation.Mentions.Where(mention => mention.Place.Source == Source).Distinct();

    private IList<IToken> AllTokens => field ??= TokenExtensions.Of(Source);

    /// <summary>The word or text that the cursor is in, or just after.</summary>
    public IToken? TokenAt(int offset) => AllTokens.LastOrDefault(token =>
        token.StartIndex <= offset && offset <= token.StopIndex + 1 && ClassOf(token) is not (null or TokenClass.Operator));

    public SymbolMention? MentionAt(int offset) =>
        OwnMentions.FirstOrDefault(mention => mention.Place.Start <= offset && offset <= mention.Place.End);

    public override Completion? Complete(int offset) => new PolicyCompleter(this).At(TypedBefore(offset, "-._@"));

    public override Hover? Describe(int offset) => new SymbolLookup(this).At(offset)?.Hover;

    public override SourcePlace? FindDefinition(int offset) => new SymbolLookup(this).At(offset)?.Definition;

    public override IReadOnlyList<SourceEdit> Rename(int offset, string name) => SymbolRenamer.Of(this, offset, name.Trim());

    public override string Format() => PolicyFormatter.Format(Source);

    public override IReadOnlyList<Highlight> Highlight()
    {
        var names = Syntax.Blocks.SelectMany(block => block.Lines).SelectMany(TokenExtensions.NamesIn)
            .ToDictionary(name => name.Start.StartIndex, name => SymbolLookup.NamesTemplate(name) ? TokenClass.Name : TokenClass.Value);
        foreach (var mention in OwnMentions)
        {
            names[mention.Place.Start] = BindingScope.IsTestable(mention.Symbol.Kind) ? TokenClass.Fact : TokenClass.Name;
        }

        return
        [
            .. from token in AllTokens
               let kind = names.TryGetValue(token.StartIndex, out var named) ? named : ClassOf(token)
               where kind is not null
               select new Highlight(token.Place(), kind.Value),
        ];
    }

    protected override IEnumerable<EditorProblem> FindProblems()
    {
        var failures = Check.Proof is null ? [] : ExampleRun.Of(Check.Proof.Policy).Diagnostics.Where(each => each.IsError);
        return Check.Findings.Concat(PolicyCheck.Plain(failures)).Select(finding => Show(finding.InFull, AnchorOf(finding)));
    }

    private static TokenClass? ClassOf(IToken token) => token.Type switch
    {
        PolicyLexer.COMMENT => TokenClass.Comment,
        PolicyLexer.STRING or PolicyLexer.UNCLOSED_STRING => TokenClass.Text,
        PolicyLexer.NUMBER or PolicyLexer.DATE => TokenClass.Number,
        PolicyLexer.WORD => TokenClass.Value,
        PolicyLexer.NEWLINE or PolicyLexer.STRAY => null,
        _ => char.IsLetter(token.Text[0]) ? TokenClass.Keyword : TokenClass.Operator,
    };

    // A broken guarantee of an included policy shows on the author's own rule that breaks it.
    private SourcePlace? AnchorOf(ProofFinding finding)
    {
        var own = Compilation.Symbols.FirstOrDefault(symbol => symbol.Declaration?.Source == Source && finding.Rules.Contains(symbol.Name));
        return own?.Declaration ?? Compilation.Partial?.Note.Place;
    }
}
