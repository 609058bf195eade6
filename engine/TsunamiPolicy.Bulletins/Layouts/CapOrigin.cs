using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>What a text product's heading would say: a CAP message has it scattered over parameters and links, or not at all.</summary>
/// <param name="Product">Null where nothing tells.</param>
/// <param name="IsPart">It was made from a text product, as the alerts of api.weather.gov are.</param>
internal sealed partial record CapOrigin(WarningCenter Center, DateTimeOffset Issued, string? DataType, AwipsId? Product, bool IsPart)
{
    // The service stamps each part when it makes it, and the heading has the one time that all of them share.
    private static readonly TimeSpan LongestRelay = TimeSpan.FromMinutes(30);

    public static CapOrigin Of(CapElement alert, IReadOnlyList<CapElement> blocks, IReadOnlyList<CapParameter> parameters)
    {
        var sent = CapFacts.Time(alert.ValueOf("SENT"))
            ?? throw new BulletinFormatException(alert.Line, "the CAP message has no <sent> time that can be read");
        RefuseOtherHazards(blocks, parameters);
        var heading = ValueOf("WMOIDENTIFIER", parameters);
        var named = AwipsId.TryParse(ValueOf("AWIPSIDENTIFIER", parameters));
        var dataType = FindDataType(alert, blocks, parameters);
        var isPart = (heading.Length > 0 || named is not null) && !parameters.Any(parameter => parameter.IsZoneList);
        var center = FindCenter(alert, blocks, parameters, heading);
        return new CapOrigin(center, IssueTime(sent, heading), dataType, named ?? CenterProducts.ForDataType(dataType ?? ""), isPart);
    }

    private static string ValueOf(string name, IReadOnlyList<CapParameter> parameters) =>
        parameters.FirstOrDefault(parameter => parameter.Name.Upper == name)?.Value.Upper ?? "";

    // To the minute, like the heading of the same message in text.
    private static DateTimeOffset IssueTime(DateTimeOffset sent, string heading)
    {
        var digits = HeadingTime().Match(heading);
        if (digits.Success && TimeParser.FromDayAndTime(digits.Value, sent) is { } stamped && (sent - stamped).Duration() <= LongestRelay)
        {
            return stamped;
        }

        return sent.AddTicks(-(sent.Ticks % TimeSpan.TicksPerMinute));
    }

    private static void RefuseOtherHazards(IReadOnlyList<CapElement> blocks, IReadOnlyList<CapParameter> parameters)
    {
        var events = blocks.Select(block => block.ValueOf("EVENT")).Where(name => name.Length > 0).ToList();
        var namesTsunami = events.Exists(name => name.Contains("tsunami", StringComparison.OrdinalIgnoreCase));
        var codesTsunami = parameters.Any(parameter => parameter.IsVtec && parameter.Value.Upper.Contains(".TS."));
        if (events.Count > 0 && !namesTsunami && !codesTsunami)
        {
            var cause = $"this CAP message is about {ParseContext.Quote(events[0])}, not a tsunami";
            throw new BulletinFormatException(blocks[0].Line, cause) { IsUnrelated = true };
        }
    }

    private static WarningCenter FindCenter(
        CapElement alert, IReadOnlyList<CapElement> blocks, IReadOnlyList<CapParameter> parameters, string heading)
    {
        // The sender comes late, since both centers use the national center's address.
        IEnumerable<string> names =
        [
            .. alert.ValuesOf("IDENTIFIER", "SOURCE"),
            .. parameters.Where(parameter => parameter.IsVtec).Select(parameter => parameter.Value.Text),
            heading,
            .. blocks.SelectMany(block => block.ValuesOf("SENDERNAME")),
            .. CapMessageTypes.EnvelopeOf(alert).References.Select(reference => reference.Text),
            .. alert.ValuesOf("SENDER"),
        ];
        return CenterProducts.CenterNamedIn(NormalisedText.From(string.Join(' ', names)).Upper)
            ?? throw new BulletinFormatException(alert.Line, "this CAP message does not name a tsunami warning center as its source");
    }

    private static string? FindDataType(CapElement alert, IReadOnlyList<CapElement> blocks, IReadOnlyList<CapParameter> parameters)
    {
        IEnumerable<string> clues =
        [
            .. parameters.Select(parameter => parameter.Name.Upper == "WMOIDENTIFIER" ? parameter.Value.Upper : parameter.Name.Upper),
            .. alert.ValuesOf("CODE"),
            .. blocks.SelectMany(block => block.ValuesOf("WEB")),
            .. blocks.SelectMany(block => block.All("RESOURCE")).SelectMany(resource => resource.ValuesOf("URI")),
        ];
        return clues.Select(clue => WmoDataType().Match(NormalisedText.Capitals(clue))).FirstOrDefault(match => match.Success)?.Value;
    }

    [GeneratedRegex(@"\b[WS]E[A-Z]{2}\d\d\b")]
    private static partial Regex WmoDataType();

    [GeneratedRegex(@"(?<= )\d{6}\b")]
    private static partial Regex HeadingTime();
}
