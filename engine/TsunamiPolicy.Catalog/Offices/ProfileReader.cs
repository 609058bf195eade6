using System.Globalization;
using NodaTime;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Offices;

internal static class ProfileReader
{
    private const int WrongFileName = 3020;
    private const int DuplicateHeading = 3021;
    private const int NoCounties = 3022;

    private static readonly string[] Keys =
    [
        "id", "name", "spoken-name", "station", "role", "policy", "basin", "time-zone", "radio-node", "radio", "states",
        "options", "speech-command", "trusted-keys", "headings", "transmitters", "points", "feeds", "region",
        ApprovalRule.Key, ApprovalRule.ReviewersKey, NightHours.Key,
        LocalSettings.WordsKey, LocalSettings.IgnoredPointsKey, LocalSettings.ExtraCountiesKey, "beyond-radio",
    ];

    /// <param name="filedAs">The id in the file's name, where the profile was found by it.</param>
    public static Office Read(SourceText source, OfficeId? filedAs)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1(Keys);
        var id = top.Required("id")?.Office();
        if (id is not null && filedAs is not null && id != filedAs)
        {
            top["id"]!.Report(WrongFileName, $"this is the profile of {id}, in the file of {filedAs}", "change the id, or rename the file");
        }

        var name = top.Required("name")?.Line();
        var spokenName = top["spoken-name"]?.Line();
        var transmitters = top.Entries("transmitters").Select(ReadTransmitter).OfType<Transmitter>().ToList();
        var headings = ReadHeadings(top.List("headings"));
        var sendsAnything = transmitters.Count + headings.Count > 0;
        var station = (sendsAnything ? top.Required("station") : top["station"])?.Code(4, "a station id such as KMTR");
        var kind = top["role"]?.Choice<OfficeKind>("a role") ?? OfficeKind.ForecastOffice;
        var policy = top.Required("policy")?.Word();
        var basin = top.Required("basin")?.Word();
        var timeZone = ReadTimeZone(top.Required("time-zone"));
        var radioNode = top["radio-node"]?.Code(3, "a radio node of three letters");
        var radio = RadioSettings.Read(top["radio"]);
        var points = top.Entries("points").SelectMany(ReadPoints).ToList();
        var options = top.Entries("options").Select(ReadOption).OfType<OptionChoice>().ToList();
        var speech = ReadSpeechCommand(top["speech-command"]);
        var trustedKeys = top.List("trusted-keys").Select(key => key.Line()).OfType<string>().ToList();
        var states = top.List("states").Select(state => state.State()).OfType<string>().Distinct().ToList();
        var feeds = ProfileFeeds.Read(top["feeds"]);
        var region = RegionSettings.Read(top["region"], trustedKeys);
        var approval = ApprovalRule.Read(top, trustedKeys.Concat(region?.Keys.Select(key => $"{key}") ?? []));
        var beyondRadio = top.List("beyond-radio").Select(zone => zone.Zone()).OfType<ZoneId>().ToList();
        var local = LocalSettingsReader.Read(top);
        var night = top[NightHours.Key]?.Value(NightHours.TryParse, "two different times, such as 22:00 to 06:00");
        document.ThrowIfBroken();

        return new Office(
            Id: id!,
            Name: name!,
            SpokenName: spokenName ?? name!,
            Station: station ?? $"{id}",
            Sender: Sender.TryParse($"{station}/NWS") ?? default,
            Kind: kind,
            Policy: policy!,
            Basin: basin!,
            TimeZone: timeZone!,
            RadioNode: radioNode ?? $"{id}"[..3],
            Radio: radio,
            Transmitters: transmitters,
            Points: points,
            Headings: headings,
            Options: options,
            SpeechCommand: speech,
            TrustedKeys: trustedKeys,
            States: states,
            Local: local,
            Source: source)
        {
            Feeds = feeds,
            Region = region,
            BeyondRadio = beyondRadio,
            Approval = approval,
            Night = night ?? NightHours.Usual,
        };
    }

    private static Transmitter? ReadTransmitter(YamlEntry entry)
    {
        var id = entry.Key.Value(CallSign.TryParse, "a call sign such as KHB49");
        var fields = entry.Value.Mapping("site", "languages", "time-zone", "radio-id", "counties");
        var site = fields.Required("site")?.Line();
        var languages = fields.List("languages").Select(ReadLanguage).OfType<LanguageCode>().Distinct().ToList();
        var counties = fields.Required("counties")?.Locations() ?? [];
        if (fields["counties"] is { Shape: YamlShape.List } list && list.List().Count == 0)
        {
            list.Report(NoCounties, $"{entry.Name} serves no county, so it would never be activated", "list its SAME codes, or remove it");
        }

        var timeZone = ReadTimeZone(fields["time-zone"]);
        var radioId = fields["radio-id"]?.Code(3, "the last three letters of a product id");
        if (id is null || site is null)
        {
            return null;
        }

        if (languages.Count == 0)
        {
            languages.Add(LanguageCode.English);
        }

        return new Transmitter(id, site, languages, counties, timeZone) { RadioId = radioId };
    }

    private static List<ProductHeading> ReadHeadings(IReadOnlyList<YamlNode> nodes)
    {
        var headings = new List<ProductHeading>();
        foreach (var node in nodes)
        {
            var fields = node.Mapping("id", "type", "language");
            var language = ReadLanguage(fields["language"]);
            var dataType = fields["type"]?.DataType();
            if (fields.Required("id")?.Awips() is not { } awips)
            {
                continue;
            }

            var product = ProductCode.TryParse(awips.Kind)!;
            if ((language is not null || fields["language"] is null)
                && headings.Any(other => other.Product == product && other.Language == language))
            {
                fields["id"]!.Report(DuplicateHeading, $"{product} already has a heading", "give each further one its own language");
            }

            headings.Add(new ProductHeading(product, language, dataType, awips));
        }

        return headings;
    }

    private static IEnumerable<ForecastPoint> ReadPoints(YamlEntry region)
    {
        foreach (var node in region.Value.List())
        {
            var fields = node.Shape == YamlShape.Mapping ? node.Mapping("name", "also", "zone", "island", "time-zone") : null;
            var name = (fields is null ? node : fields.Required("name"))?.Line();
            yield return new ForecastPoint(name ?? "", Words.OneLine(region.Name), fields?["also"]?.Lines() ?? [], fields?["zone"]?.Zone())
            {
                Island = fields?["island"]?.Line(),
                TimeZone = ReadTimeZone(fields?["time-zone"]),
            };
        }
    }

    private static OptionChoice? ReadOption(YamlEntry entry)
    {
        var fields = entry.Value.Shape == YamlShape.Mapping ? entry.Value.Mapping("value", "agreed-with", "agreed-on") : null;
        var written = fields is null ? entry.Value : fields.Required("value");
        var agreedWith = fields?["agreed-with"]?.Line();
        var agreedOn = fields?["agreed-on"]?.Value(ParseDate, "a date such as 2024-03-18");
        return written?.Line() is { } value
            ? new OptionChoice(new Name(YamlMapping.Normalise(entry.Name)), new Name(value), agreedWith, agreedOn, written.Place)
            : null;
    }

    private static List<string>? ReadSpeechCommand(YamlNode? node)
    {
        // No shell splits the command, so one string with arguments in it would be taken for a program's name.
        if (node is { Shape: YamlShape.Text } && node.Text()!.Contains(" -", StringComparison.Ordinal))
        {
            node.Report(YamlCode.WrongShape, "expected a list of the program and each argument", "write it as [program, -x, value]");
        }

        return node?.List().Select(word => word.Text()).OfType<string>().ToList() is { Count: > 0 } command ? command : null;
    }

    private static LanguageCode? ReadLanguage(YamlNode? node) => node?.Value(LanguageCode.TryParse, "a language code such as en or es");

    private static DateOnly? ParseDate(string text) =>
        DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    private static DateTimeZone? ReadTimeZone(YamlNode? node) => node?.Value(
        FindTimeZone,
        "a time zone such as America/New_York",
        typed => Spelling.Help(typed, DateTimeZoneProviders.Tzdb.Ids));

    private static DateTimeZone? FindTimeZone(string name)
    {
        var zones = DateTimeZoneProviders.Tzdb;
        return zones.GetZoneOrNull(name)
            ?? zones.Ids.Where(id => id.Equals(name.Replace(' ', '_'), StringComparison.OrdinalIgnoreCase))
                .Select(id => zones[id]).FirstOrDefault();
    }
}
