using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Analysis.Settings;

/// <summary>All that a profile says, but for its choices of options, which are compared with its policy.</summary>
internal static class ProfileSettings
{
    private const string Tones = "tones";

    /// <summary>Any other key is compared as it is written.</summary>
    private static readonly string[] ReadKeys =
    [
        "format", "id", "name", "spoken-name", "station", "role", "policy", "basin", "time-zone", "radio-node", "states", "options",
        "trusted-keys", "headings", "transmitters", "points", LocalSettings.ExtraCountiesKey, ApprovalRule.Key, NightHours.Key,
    ];

    public static IEnumerable<SettingChange> Changes(Office before, Atlas earlierAtlas, Office after, Atlas laterAtlas)
    {
        var served = after.Transmitters.SelectMany(transmitter => transmitter.Counties).Select(code => $"{code}").ToHashSet();
        foreach (var change in SettingChange.Between(Of(before, earlierAtlas), Of(after, laterAtlas)))
        {
            var silent = change.Lost.Where(county => change.Setting.Verb == Tones && !served.Contains(county.Key)).ToList();
            var which = silent.Count == change.Lost.Count ? "there" : $"in {Words.List(silent.Select(county => county.Words), "or")}";
            yield return change with { Remark = Words.If(silent.Count > 0, $"No other transmitter of {after.Id} wakes radios {which}.") };
        }
    }

    public static SettingValue County(LocationCode code, Atlas atlas) =>
        new($"{code}", atlas.Find(code) is { } county ? $"{county.FullName} ({code})" : $"county {code}");

    private static List<Setting> Of(Office office, Atlas atlas)
    {
        Setting Own(string verb, params IEnumerable<object> values) =>
            new($"{office.Id}", $"{office.Id}", verb, [.. values.Select(value => value as SettingValue ?? SettingValue.Of(value))]);

        var written = YamlOutline.Of(ProfileFeeds.WithoutPasswords(office.Source));
        return
        [
            Own("broadcasts on", office.Transmitters.Select(Named)) with { IsNeeded = true, IsAboutReach = true },
            .. office.Transmitters.SelectMany(transmitter => Of(transmitter, atlas)),
            Own("acts on the zones of", office.States) with { IsNeeded = true, IsAboutReach = true },
            .. from extra in office.Local.ExtraCounties
               let counties = extra.Value.Select(code => County(code, atlas))
               select Own($"tones, with zone {extra.Key},", counties) with { IsNeeded = true, IsAboutReach = true },
            Own("follows the policy", office.Policy) with { IsAboutReach = true },
            Own("takes the bulletins of the basin", office.Basin) with { IsAboutReach = true },
            Own("has the role", office.Kind.Word()) with { IsAboutReach = true },
            Own("gives times and heights for", office.Points.Select(point => point.Name)) with { IsNeeded = true },
            .. office.Points.Select(point => Own($"also finds {point.Name} under the name", point.Aliases) with { IsPart = true }),
            .. office.Points.Select(point => Own($"places {point.Name} in", PlaceOf(point)) with { IsPart = true }),
            .. office.Points.Select(point => Own($"tells the time at {point.Name} in", ClocksOf(point)) with { IsPart = true }),
            Own("uses the product heading", office.Headings.Select(Described)),
            Own("has the name", SettingValue.Quoted(office.Name)),
            Own("calls itself on the radio", SettingValue.Quoted(office.SpokenName)),
            Own("has the station id", office.Station),
            Own("gives times in the zone", office.TimeZone.Id),
            Own("counts as night", office.Night),
            Own("has the radio node", office.RadioNode),
            Own("trusts", office.TrustedKeys),
            Own("insists on", Guards(office)) with { IsNeeded = true },
            .. Setting.In($"the profile of {office.Id}", written.Where(leaf => !ReadKeys.Contains(YamlMapping.Normalise(leaf.Path[0])))),
        ];
    }

    private static IEnumerable<string> Guards(Office office)
    {
        if (office.TrustedKeys.Count > 0)
        {
            yield return "signed versions";
        }

        if (office.Approval.IsRequired)
        {
            yield return "approved versions";
        }
    }

    private static string[] ClocksOf(ForecastPoint point) => point.TimeZone is { } zone ? [zone.Id] : [];

    private static string PlaceOf(ForecastPoint point) =>
        $"{point.Zone?.ToString() ?? point.Region}{Words.IfGiven(point.Island, $" on {point.Island}")}";

    private static SettingValue Named(Transmitter transmitter) => new($"{transmitter.Id}", $"{transmitter.Id} ({transmitter.Site})");

    private static string Described(ProductHeading heading) =>
        $"{heading.DataType} {heading.Awips}".Trim() + Words.IfGiven(heading.Language, $" ({heading.Language})");

    private static IEnumerable<Setting> Of(Transmitter transmitter, Atlas atlas)
    {
        Setting Own(string verb, params IEnumerable<SettingValue> values) =>
            new($"{transmitter.Id}", $"Transmitter {Named(transmitter).Words}", verb, [.. values]) { IsPart = true };

        var languages = transmitter.Languages.Select(language => SettingValue.Of(DutyWords.NameOf(language)));
        return
        [
            Own(Tones, transmitter.Counties.Select(code => County(code, atlas))) with { IsNeeded = true, IsAboutReach = true },
            Own("broadcasts in", languages) with { IsNeeded = true, IsAboutReach = true, IsOrdered = true },
            Own("stands at", SettingValue.Of(transmitter.Site)),
            Own("has its own time zone,", transmitter.TimeZone is { } zone ? [SettingValue.Of(zone.Id)] : []),
            Own("has the radio id", transmitter.RadioId is { } id ? [SettingValue.Of(id)] : []),
        ];
    }
}
