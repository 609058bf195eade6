using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

/// <summary>
/// Hears one sentence and says which zones it speaks of. It knows the geography and the places' names, and nothing of how the
/// sentence was put together.
/// </summary>
internal sealed partial class Listener(OfficeArea area, LanguageCode language)
{
    private static readonly Dictionary<string, Regex> Patterns = [];

    private readonly Vocabulary words = Vocabulary.Read(Shift.Shipped.TemplateFiles.Read($"common/{language}/words.yaml")!).Words!;

    private readonly Dictionary<string, HashSet<ZoneId>> remembered = [];

    private Atlas Atlas => area.Atlas;

    private IReadOnlyList<Zone> Coast => field ??=
    [
        .. Atlas.BreakPoints(area.Basin).SelectMany(point => point.Zones).Distinct().Select(Atlas.Find).OfType<Zone>()
            .Where(zone => zone is { IsMarine: false, IsRetired: false }),
    ];

    private HashSet<ZoneId> CoastIds => field ??= [.. Coast.Select(zone => zone.Id)];

    private IReadOnlyList<Regex> BreakPointNames =>
        field ??= [.. Atlas.BreakPoints(area.Basin).Select(NameAfterPreposition).Select(Pattern)];

    private IReadOnlyList<CountyPart> Parts => field ??=
    [
        .. area.CountiesOf(Coast.SelectMany(zone => zone.Counties)).SelectMany(Atlas.PartsOf),
        .. area.Office.States.SelectMany(Atlas.IslandsIn),
    ];

    public static IEnumerable<string> Sentences(string text) => text.Split("\n\n")
        .SelectMany(paragraph => SentenceEnd().Split(paragraph.ReplaceLineEndings(" ")))
        .Select(sentence => sentence.Trim());

    public HashSet<ZoneId> ZonesIn(string sentence) =>
        remembered.TryGetValue(sentence, out var zones) ? zones : remembered[sentence] = Hear(sentence);

    private HashSet<ZoneId> Hear(string sentence)
    {
        HashSet<ZoneId> heard = [];
        var rest = TakeStretches(sentence, heard);
        rest = TakePartsOfCounties(rest, heard);
        rest = SomeOfAState().Replace(rest, "");
        if (PlaceList().Match(rest) is not { Success: true } list)
        {
            return heard;
        }

        // A county may bear a state's name, or another county's, so the longest names go first and each is heard once.
        var places = list.Groups["places"].Value;
        var counties = area.CountiesOf(Coast.Where(zone => area.Find(zone.Id) is not null).SelectMany(zone => zone.Counties));
        foreach (var state in Atlas.States.Where(state => !state.IsSea))
        {
            Take(ref places, $"(?:in|en) {Regex.Escape(Said(state.Name))}");
        }

        var namesCounties = KindOfCounty().IsMatch(places);
        var audible = counties.Where(county => namesCounties || county.Kind == CountyKind.Municipality);
        foreach (var named in audible.GroupBy(county => Said(county.Name)).OrderByDescending(named => named.Key.Length))
        {
            if (Take(ref places, Regex.Escape(named.Key)))
            {
                var meant = named.Where(county => named.Count() == 1 || IsStateNamedAfter(list.Value, named.Key, county));
                heard.UnionWith(Coast.Where(zone => meant.Any(county => zone.Counties.Contains(county.Code))).Select(zone => zone.Id));
            }
        }

        foreach (var state in Atlas.States.Where(state => !state.IsSea))
        {
            if (Take(ref places, Regex.Escape(Said(state.Name))))
            {
                heard.UnionWith(Coast.Where(zone => zone.Id.State == state.Id).Select(zone => zone.Id));
            }
        }

        return heard;
    }

    private static Regex Pattern(string text) =>
        Patterns.TryGetValue(text, out var known) ? known : Patterns[text] = new Regex(text, RegexOptions.IgnoreCase);

    private static bool Take(ref string text, string pattern)
    {
        var rest = Pattern($@"\b{pattern}(?!\w)").Replace(text, "#");
        var isFound = rest != text;
        text = rest;
        return isFound;
    }

    private bool IsStateNamedAfter(string places, string name, County county)
    {
        var states = string.Join('|', Atlas.States.Select(state => Regex.Escape(Said(state.Name))));
        var named = Pattern($@"\b{Regex.Escape(name)}\b.*?\b(?:in|en) ({states})").Matches(places);
        return named.Count == 0
            || named.Any(match => match.Groups[1].Value.Equals(Said(Atlas.NameOf(county.State)!), StringComparison.OrdinalIgnoreCase));
    }

    private string Said(string name) => words.Find("names", name) ?? name;

    private string TakeStretches(string sentence, HashSet<ZoneId> heard)
    {
        var points = Atlas.BreakPoints(area.Basin);
        var ends = BreakPointNames.SelectMany((name, index) => name.Matches(sentence).Select(match => (Match: match, Index: index)))
            .OrderBy(end => end.Match.Index).ToList();
        Assert.That(ends.Count % 2, Is.Zero, $"A stretch has one end: {sentence}");
        foreach (var pair in ends.Chunk(2).Reverse())
        {
            var between = points.Take(pair[1].Index).Skip(pair[0].Index).SelectMany(point => point.Zones);
            heard.UnionWith(between.Where(CoastIds.Contains));
            sentence = sentence[..pair[0].Match.Index] + sentence[(pair[1].Match.Index + pair[1].Match.Length)..];
        }

        return sentence;
    }

    private string NameAfterPreposition(BreakPoint point)
    {
        var plain = Regex.Replace(point.Place.Name, "^Cape | (River|Island)$", "");
        var name = Atlas.Names.OfBreakPoint(point)?.In(language) is { } spoken
            ? Regex.Escape(spoken)
            : $"(?:the |el río |el cabo |la isla |Cape )?{Regex.Escape(plain)}(?: River| Island)?";
        var region = point.Place.Region is { } state ? $"(?:, {Regex.Escape(Said(state))})?" : "";
        return $@"\b(?:from|to|desde|hasta) {name}(?![-\w]){region}";
    }

    private string TakePartsOfCounties(string sentence, HashSet<ZoneId> heard)
    {
        foreach (var part in Parts)
        {
            // Spanish runs "de" and "el" together.
            if (Take(ref sentence, Regex.Escape(Regex.Replace(part.Name.In(language)!, "^el ", ""))))
            {
                heard.UnionWith(part.Zones.Where(CoastIds.Contains));
            }
        }

        foreach (Match part in UnnamedPart().Matches(sentence))
        {
            var named = Coast.Where(zone => area.Find(zone.Id) is not null)
                .Where(zone => part.Groups["zones"].Value.Contains(Atlas.Names.Corrected(zone).Name, StringComparison.OrdinalIgnoreCase));
            heard.UnionWith(named.Select(zone => zone.Id));
        }

        return UnnamedPart().Replace(sentence, "#");
    }

    [GeneratedRegex(@"(?<!\bSt)\.+ ", RegexOptions.IgnoreCase)]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(
        "count(?:y|ies)|parish|cit(?:y|ies) of|borough|census|condado|parroquia|ciudad|distrito|censal", RegexOptions.IgnoreCase)]
    private static partial Regex KindOfCounty();

    [GeneratedRegex(@"(?:parts of the coast of|partes de la costa de) .*", RegexOptions.IgnoreCase)]
    private static partial Regex SomeOfAState();

    [GeneratedRegex(@"\b(?:part of|parte del?) [^(]+\((?<zones>[^)]+)\)", RegexOptions.IgnoreCase)]
    private static partial Regex UnnamedPart();

    [GeneratedRegex(@"(?:coastal areas of|zonas costeras del?) (?<places>.*?)(?:, (?:at|a las?) \d.*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex PlaceList();
}
