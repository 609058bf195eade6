using Antlr4.Runtime;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Same;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Policies;

internal sealed record FoundSymbol(Hover Hover, SourcePlace? Definition);

/// <summary>What a word of a policy means, what it rests on, and where it is declared.</summary>
internal sealed class SymbolLookup(PolicyDocument document)
{
    private readonly Policy? policy = document.Compilation.Partial;

    public static bool NamesTemplate(NameContext name) =>
        name.Parent is BroadcastDirectiveContext or TemplateClauseContext || name.Parent.Parent is ContentHeadContext
        || (name.Parent is IssueDirectiveContext issue && issue.template == name)
        || (name.Parent is PostDirectiveContext post && post.template == name);

    public FoundSymbol? At(int offset)
    {
        if (document.MentionAt(offset) is { Symbol: var symbol } mention)
        {
            return Say(mention.Place, $"{symbol.Kind.Word()} {symbol.Name}", symbol.Declaration, [.. Describe(symbol)]);
        }

        if (document.TokenAt(offset) is not { } token)
        {
            return null;
        }

        var line = document.Syntax.Blocks.SelectMany(block => block.Lines)
            .FirstOrDefault(each => each.Start.StartIndex <= token.StartIndex && token.StopIndex <= each.Stop.StopIndex);
        var name = line is null ? null : TokenExtensions.NamesIn(line).FirstOrDefault(each => each.Start.StartIndex == token.StartIndex);
        if (line is IncludeHeadContext include && !token.Is("include"))
        {
            return Included(include);
        }

        if (line is CiteClauseContext && token.Type == STRING)
        {
            return Cited(token);
        }

        return name is null ? Keyword(token) : Undeclared(name, token);
    }

    /// <summary>The meaning first, and the citation last.</summary>
    public IEnumerable<string> Describe(Symbol symbol)
    {
        var name = symbol.Name;
        (string[] Lines, SourceNote? Note) told = symbol.Kind switch
        {
            SymbolKind.Fact => (Tell(Facts.BuiltIn.First(fact => fact.Name == name)), null),
            SymbolKind.Option when policy?.Options.FirstOrDefault(each => each.Fact.Name == name) is { } option =>
                ([option.Fact.Meaning, $"Each office chooses {LocalChoices.Allowed(option)}. The default is {option.Fact.Default}."],
                    option.Note),
            SymbolKind.Question when policy?.Questions.FirstOrDefault(each => each.Fact.Name == name) is { } question =>
                (Tell(question.Fact), question.Note),
            SymbolKind.Term when policy?.Terms.FirstOrDefault(each => each.Condition.Name == name) is { } term =>
                ([$"means {term.Condition.Body}"], term.Note),
            SymbolKind.Area when policy?.Areas.FirstOrDefault(each => each.Condition.Name == name) is { } area =>
                ([.. area.Boxes.Select(box => $"{box}"), .. area.Except.Select(other => $"except {other}")], area.Note),
            SymbolKind.Table when policy?.Tables.FirstOrDefault(each => each.Name == name) is { } table =>
                ([$"gives {Words.List(table.Results.Keys, "or")}, by {Words.List(table.Columns.SkipLast(1), "and")}"], table.Note),
            SymbolKind.Contact when policy?.Contacts.FirstOrDefault(each => each.Id == name) is { } contact =>
                ([contact.Title, contact.Phone ?? ""], contact.Note),
            SymbolKind.Group when policy?.Groups.FirstOrDefault(each => each.Id == name) is { } named => ([named.Description], named.Note),
            SymbolKind.Channel when policy?.Channels.FirstOrDefault(each => each.Id == name) is { } channel =>
                ([channel.Description], channel.Note),
            SymbolKind.Checklist when policy?.Checklists.FirstOrDefault(each => each.Id == name) is { } checklist =>
                ([checklist.Title, .. checklist.Items], checklist.Note),
            SymbolKind.Rule when policy?.Rules.FirstOrDefault(each => each.Name == name) is { } rule =>
                ([$"when {rule.When}", .. rule.Duties.Select(duty => duty.Place.Text).Distinct().Select(Words.OneLine)], rule.Note),
            SymbolKind.Guarantee when policy?.Guarantees.FirstOrDefault(each => each.Name == name) is { } guarantee =>
                ([$"{guarantee}"], guarantee.Note),
            SymbolKind.Promise when policy?.Promises.FirstOrDefault(each => each.Name == name) is { } promise =>
                ([promise.Scope, .. promise.Lines.Select(line => $"{line}")], promise.Note),
            _ => ([], null),
        };
        return told.Lines.Concat(told.Note is null ? [] : Tell(told.Note)).Where(line => line.Length > 0);
    }

    private static string[] Tell(Fact fact) => [fact.Meaning, fact.Match(choice: ValuesOf, number: RangeOf)];

    private static string RangeOf(NumberFact fact) => $"From {fact.Format(fact.LowestStep)} to {fact.Format(fact.HighestStep)}.";

    private static string ValuesOf(ChoiceFact fact)
    {
        if (fact.TakesGroups)
        {
            return $"Test it as '{fact} in GROUP', or as '{fact} is {fact.IdExample}'.";
        }

        var values = fact.NamesOffice ? fact.Values.Append(new Name("an office's id")) : fact.Values;
        return $"It is {Words.List(values, "or")}." + Words.IfGiven(fact.Default, $" Until someone says, it is taken as {fact.Default}.");
    }

    private static FoundSymbol Say(SourcePlace place, string title, SourcePlace? definition, params string[] paragraphs) =>
        new(new Hover(place, title, paragraphs), definition);

    private List<string> Tell(SourceNote note)
    {
        var isOwn = note.Place.Source == document.Source;
        var cited = note.Cite.Select(cite => isOwn && SectionOf(cite) is { } section ? $"{cite} ({section.title.Unquote()})" : $"{cite}");
        List<string> lines = [];
        if (note.Reading is not null)
        {
            lines.Add($"Reading: {note.Reading}");
        }

        if (note.Cite.Count > 0)
        {
            lines.Add($"Cites {Words.List(cited, "and")}" + Words.If(isOwn && policy?.Source is not null, $" of {policy?.Source}"));
        }

        if (!isOwn)
        {
            lines.Add($"From {policy!.Files.FirstOrDefault(file => file.Text == note.Place.Source).Version}");
        }

        return lines;
    }

    private SectionHeadContext? SectionOf(Citation citation) => document.Syntax.Blocks
        .Select(block => block.Head)
        .OfType<SectionHeadContext>()
        .Where(head => citation.IsWithin(new Citation(head.number.Unquote())))
        .MaxBy(head => head.number.Text.Length);

    private FoundSymbol? Cited(IToken token) => SectionOf(new Citation(token.Unquote())) is { } section
        ? Say(token.Place(), $"section {section.number.Unquote()}", section.number.Place(), section.title.Unquote())
        : null;

    private FoundSymbol? Included(IncludeHeadContext include) =>
        document.Library.PolicyFiles.Read(PolicyHeader.PathOf(include.name().ToName(), include.edition.Text)) is { } file
            ? Say(include.Place(), Words.OneLine(include.Place().Text), file.At(0, 0), file.Name)
            : null;

    private static FoundSymbol? Keyword(IToken token) =>
        KeywordHelp.Of(token.Text) is { } meaning ? Say(token.Place(), token.Text, null, meaning) : null;

    /// <summary>A name that no policy declares: a template, a product or an EAS code.</summary>
    private FoundSymbol? Undeclared(NameContext name, IToken token)
    {
        if (NamesTemplate(name))
        {
            return Template(name);
        }

        if (name.Parent is IssueDirectiveContext issue && issue.product == name)
        {
            return issue.template is null ? Template(name) : null;
        }

        return EventCode.TryParse(token.Text) is { } code ? Say(token.Place(), $"EAS code {code}", null, code.Meaning) : null;
    }

    private FoundSymbol? Template(NameContext name)
    {
        if (policy is null)
        {
            return null;
        }

        var key = $"{policy.Languages[0]}/{name.ToName()}{TemplateSet.Extension}".ToLowerInvariant();
        var file = new TemplateSet(policy, document.Library.TemplateFiles).Files.GetValueOrDefault(key);
        return file is null ? null : Say(name.Place(), $"template {name.ToName()}", file.At(0, 0), file.Name);
    }
}
