using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Editing.Policies;

/// <summary>The names of each kind that a policy can use.</summary>
internal sealed class CompletionSource(PolicyDocument document)
{
    private Policy? Policy => document.Compilation.Partial;

    public static IEnumerable<Suggestion> Values(IEnumerable<string> words) => words.Select(word => new Suggestion(word, TokenClass.Value));

    public static IEnumerable<Suggestion> Units(NumberFact fact) => Values(fact.Units.Select(unit => unit.Word));

    public static IEnumerable<Suggestion> TemplateContent() => Values([.. TemplateNames.All, .. TemplateNames.MembersOf("alert")]);

    public IEnumerable<Suggestion> Symbols(params SymbolKind[] kinds)
    {
        var lookup = new SymbolLookup(document);
        return
            from symbol in document.Compilation.Symbols
            where kinds.Contains(symbol.Kind)
            let tokenClass = BindingScope.IsTestable(symbol.Kind) ? TokenClass.Fact : TokenClass.Name
            select new Suggestion($"{symbol.Name}", tokenClass, lookup.Describe(symbol).FirstOrDefault());
    }

    public IEnumerable<Suggestion> Testable() =>
    [
        .. Symbols(SymbolKind.Fact, SymbolKind.Option, SymbolKind.Question, SymbolKind.Term, SymbolKind.Table),
        new($"{ConditionBinder.Epicenter}", TokenClass.Fact, "where the quake was"),
    ];

    public IEnumerable<Suggestion> ValuesOf(Name subject, bool afterNumber)
    {
        var fact = (Policy?.AllFacts ?? Facts.BuiltIn).FirstOrDefault(each => each.Name == subject);
        if (afterNumber)
        {
            return fact?.Match(choice: _ => [], number: Units) ?? [];
        }

        if (fact is not null)
        {
            return fact.Match(choice: Choices, number: _ => Values([$"{Fact.KnownWord}"]));
        }

        if (Policy?.Tables.FirstOrDefault(each => each.Name == subject) is { } table)
        {
            return Values(table.Results.Keys.Select(result => $"{result}"));
        }

        var isTerm = Symbols(SymbolKind.Term).Any(term => new Name(term.Text) == subject);
        return isTerm ? Values(["yes", "no"]) : [];
    }

    public IEnumerable<Suggestion> Codes(bool withOptions) =>
    [
        .. (Policy?.Options ?? []).Where(option => withOptions && DirectiveBinder.PicksCode(option))
            .Select(option => new Suggestion($"{option.Fact}", TokenClass.Fact, option.Fact.Meaning)),
        .. EventCode.Known.Select(code => new Suggestion($"{code}", TokenClass.Value, code.Meaning)),
    ];

    public IEnumerable<Suggestion> AlreadyUsed<T>(Func<T, string> word) => Values(
        (Policy?.Rules ?? []).SelectMany(rule => rule.Duties).Select(duty => duty.Directive).OfType<T>().Select(word)
            .Where(text => text.Length > 0));

    public IEnumerable<Suggestion> Sections(string quote) =>
        SourceNoteBinder.SectionsOf(document.Syntax)
            .Select(section => new Suggestion($"{quote}{section.Number}{quote}", TokenClass.Text, section.Title));

    public IEnumerable<Suggestion> Versions() => Values(document.Library.Policies.Versions.Select(version => $"{version}"));

    public IEnumerable<Suggestion> Offices() => Values((Policy?.Offices ?? []).Union(document.Library.Offices.Ids).Select(id => $"{id}"));

    public IEnumerable<Suggestion> OptionsWithAgreement() => (Policy?.Options ?? [])
        .Where(option => option.Agreement is not null)
        .Select(option => new Suggestion($"{option.Fact}", TokenClass.Fact, option.Agreement));

    public IEnumerable<Suggestion> Zones() =>
        from office in OwnOffices()
        from zone in office.States.SelectMany(document.Library.Atlas.ZonesOf)
        where zone.Office == office.Id && zone is { IsCoastal: true, IsRetired: false }
        select new Suggestion($"{zone.Id}", TokenClass.Value, $"{zone.Name} ({office.Id})");

    public IEnumerable<Suggestion> Transmitters() =>
        from office in OwnOffices()
        from transmitter in office.Transmitters
        select new Suggestion($"{transmitter.Id}", TokenClass.Value, $"{transmitter.Site} ({office.Id})");

    public IEnumerable<Suggestion> Languages() => Values((Policy?.Languages ?? []).Select(language => $"{language}"));

    public IEnumerable<Suggestion> TemplateLanguages() => Values(document.Library.TemplateFiles.List("")
        .Select(path => path.Split('/') is [.., var language, TemplateSet.VocabularyFile] ? language : null).OfType<string>());

    public IEnumerable<Suggestion> Templates() => (Policy?.Files ?? [])
        .SelectMany(file => document.Library.TemplateFiles.List($"{file.Version.Id}".ToLowerInvariant()))
        .Where(path => path.EndsWith(TemplateSet.Extension, StringComparison.OrdinalIgnoreCase))
        .Select(path => new Suggestion(Path.GetFileNameWithoutExtension(path), TokenClass.Name));

    private IEnumerable<Suggestion> Choices(ChoiceFact fact)
    {
        var listed = Values(fact.Values.Select(value => $"{value}"));
        return fact.Names switch
        {
            IdKind.Office => listed.Concat(Offices()),
            IdKind.Zone => Symbols(SymbolKind.Group).Concat(Zones()),
            IdKind.Transmitter => Symbols(SymbolKind.Group).Concat(Transmitters()),
            null => listed,
        };
    }

    private IReadOnlyList<Office> OwnOffices()
    {
        try
        {
            return document.Library.Offices.LoadKnown(Policy?.Offices ?? []);
        }
        catch (InputException)
        {
            // A broken profile is reported in its own document.
            return [];
        }
    }
}
