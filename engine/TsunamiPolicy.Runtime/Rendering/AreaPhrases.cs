using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>Puts an area into words. Each form is true by itself, since a listener may hear only one sentence.</summary>
internal sealed class AreaPhrases(PhraseWriter say, LanguageCode language, LocalWords local)
{
    // More names than this cannot be followed by ear.
    private const int MostCountiesNamed = 10;

    // What is left of 30 words and 12 seconds, once a script's opening has given the level and the action.
    private const int MostShortWords = 13;
    private const int MostShortCharacters = 72;

    private readonly Dictionary<AlertArea, string> full = new(ReferenceEqualityComparer.Instance);

    private Vocabulary Vocabulary => say.Words;

    /// <summary>Leaves out no place of the area that concerns the office.</summary>
    public string Full(AlertArea area)
    {
        if (!full.TryGetValue(area, out var words))
        {
            words = WholeCoast(area) ?? Describe(area);
            full[area] = words;
        }

        return words;
    }

    /// <summary>The most exact form that fits in a script's opening.</summary>
    public string Brief(AlertArea area)
    {
        string?[] forms =
        [
            Full(area),
            Describe(area),
            WholeStates(area),
            Along(area, withRegions: true),
            Along(area, withRegions: false),
            PartsOfStates(area),
            Vocabulary.Optional("some-of-this-coast"),
        ];
        return forms.OfType<string>().FirstOrDefault(Fits) ?? Full(area);
    }

    /// <summary>"from Davenport, California, to ...". Null unless that takes in the whole area, and adds to its full form.</summary>
    public string? Stretches(AlertArea area)
    {
        var coast = area.IsOnStretches ? Coast(area, withRegions: true) : null;
        return coast is null || Full(area).Contains(coast, StringComparison.Ordinal) ? null : coast;
    }

    private static bool Fits(string form) => form.Length <= MostShortCharacters && form.Split(' ').Length <= MostShortWords;

    private string? WholeCoast(AlertArea area)
    {
        if (area.BeyondWholeCoast is not { } beyond || TypedText.Defuse(local.WholeCoast) is not { } phrase)
        {
            return null;
        }

        return beyond.Count == 0 ? phrase : say.List([phrase + ",", CoastOf(Counties(area, [.. beyond]))]);
    }

    private string Describe(AlertArea area)
    {
        if (area.States.Count == 0)
        {
            return Vocabulary.Say("phrases", "waters");
        }

        if (area.Counties.Count == 0)
        {
            return Along(area, withRegions: true) ?? WholeStates(area) ?? PartsOfStates(area) ?? Vocabulary.Say("phrases", "waters");
        }

        var isLong = area.Counties.Count > MostCountiesNamed;
        if ((isLong || area.Stretches.Count == 0) && WholeStates(area) is { } states)
        {
            return states;
        }

        if (isLong && Coast(area, withRegions: true) is { } coast && Vocabulary.Optional("along", ("stretches", coast)) is { } along)
        {
            var beside = area.Counties.Where(county => !county.IsOnStretches).ToList();
            return beside.Count == 0 ? along : say.List([along + ",", CoastOf(Counties(area, beside))]);
        }

        var whole = area.States.Where(state => isLong && state.IsWhole).ToList();
        var rest = area.Counties.Where(county => !whole.Exists(state => state.Id == county.County.State)).ToList();
        return CoastOf([.. whole.Select(NameOf), .. Counties(area, rest)]);
    }

    private string? WholeStates(AlertArea area) =>
        area.States.Count > 0 && area.States.All(state => state.IsWhole) ? CoastOf(area.States.Select(NameOf)) : null;

    private string? PartsOfStates(AlertArea area)
    {
        if (area.States.Count == 0)
        {
            return null;
        }

        var states = say.List(area.States.Select(NameOf));
        return say.Contract(Vocabulary.Optional("some-of-states", ("states", states)));
    }

    private string? Along(AlertArea area, bool withRegions) =>
        area.IsOnStretches && Coast(area, withRegions) is { } coast ? Vocabulary.Optional("along", ("stretches", coast)) : null;

    private string? Coast(AlertArea area, bool withRegions)
    {
        var runs = area.Stretches.Select(run => Run(run, withRegions)).ToList();
        return runs.Count == 0 ? null : say.Contract(say.List(runs));
    }

    private string Run(CoastRun run, bool withRegions)
    {
        var from = NameOf(run.From, withRegions);
        var words = Vocabulary.Say("phrases", "stretch", ("from", from), ("to", NameOf(run.To, withRegions)));

        // The pattern's comma closes a region's name.
        var stretch = from.Contains(',') ? words : words.Replace(from + ",", from, StringComparison.Ordinal);
        if (Spoken(run.Including) is not { } islands)
        {
            return stretch;
        }

        return Vocabulary.Optional("including", ("stretch", stretch), ("places", say.List(islands))) ?? stretch;
    }

    /// <summary>Null unless there are some, and the language has each of them.</summary>
    private List<string>? Spoken(IReadOnlyList<SpokenName> names)
    {
        var spoken = names.Select(name => Vocabulary.NameIn(name, language)).OfType<string>().ToList();
        return spoken.Count > 0 && spoken.Count == names.Count ? spoken : null;
    }

    private string NameOf(CoastEnd end, bool withRegion)
    {
        var name = Vocabulary.NameIn(end.Spoken, language) ?? say.Name(end.Place.Name);
        return withRegion && end.Place.Region is { } region ? $"{name}, {say.ProperName(region)}" : name;
    }

    private string NameOf(Zone zone) => TypedText.Defuse(local.NameOf(zone.Id)) ?? zone.Name.Replace('/', '-');

    private string NameOf(StateShare state) => Vocabulary.NameIn(state.Spoken, language) ?? say.ProperName(state.Name);

    private string CoastOf(IEnumerable<string> places) => say.Contract(Vocabulary.Say("phrases", "coast", ("places", say.List(places))))!;

    private IEnumerable<string> Counties(AlertArea area, List<CountyShare> counties)
    {
        if (area.States.Count == 1)
        {
            return Counties(counties);
        }

        return counties.GroupBy(county => county.County.State).Select(state => InState(area, [.. state]));
    }

    private string InState(AlertArea area, List<CountyShare> counties)
    {
        var places = say.List(Counties(counties));
        var state = say.ProperName(area.States.First(known => known.Id == counties[0].County.State).Name);

        // A territory can be its own only county.
        return places == state ? state : Vocabulary.Say("phrases", "in-state", ("places", places), ("state", state));
    }

    private IEnumerable<string> Counties(List<CountyShare> counties)
    {
        var whole = counties.FindAll(county => county.IsWhole && Spoken(county.Parts) is null);
        var byKind = whole.GroupBy(county => county.County.Kind).SelectMany(kind => Named([.. kind]));
        return byKind.Concat(counties.Except(whole).SelectMany(Parts));
    }

    // Names that are said without their kind join the list around them, so that it has only one "and".
    private List<string> Named(List<CountyShare> ofOneKind)
    {
        var names = ofOneKind.Select(county => say.ProperName(county.County.Name)).Distinct().ToList();
        var pattern = Vocabulary.PatternOf(ofOneKind.Count == 1 ? "one" : "many", ofOneKind[0].County.Kind.Word());
        return pattern is null or "{names}" ? names : [Vocabulary.Fill(pattern, ("names", say.List(names)))];
    }

    private List<string> Parts(CountyShare county)
    {
        if (Spoken(county.Parts) is { } named)
        {
            return named;
        }

        var zones = say.List(county.Zones.Select(NameOf).Distinct());
        return [Vocabulary.Optional("part-of-county", ("county", Named([county])[0]), ("zones", zones)) ?? zones];
    }
}
