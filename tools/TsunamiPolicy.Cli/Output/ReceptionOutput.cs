using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol same decode</c> heard, in words and as JSON.</summary>
internal sealed class ReceptionOutput(Reception reception, Atlas atlas)
{
    private const int CommonYear = 2023;
    private const int LeapYear = 2024;

    private static readonly string[] Parts =
        ["", "northwest ", "north ", "northeast ", "west ", "central ", "east ", "southwest ", "south ", "southeast "];

    public Report Report()
    {
        var report = new Report();
        foreach (var heard in reception.Messages)
        {
            var header = heard.Header;
            report.Gap().Verbatim($"{header}", emphasis: Emphasis.Strong);
            report.Item("  Event  ", $"{header.Event.Meaning} ({header.Event})");
            report.Item("  From   ", $"{OriginatorOf(header)}, sent by {$"{header.Sender}".Trim()}");
            AddTimes(report, header);
            for (var index = 0; index < header.Locations.Count; index++)
            {
                report.Item(index == 0 ? "  For    " : "         ", $"{header.Locations[index]} {NameOf(header.Locations[index])}");
            }

            var ending = heard.HasEnd ? "with its end of message" : "but with no end of message";
            var tone = heard.HasTone ? "with the tone" : "without the tone";
            report.Item("  Heard  ", $"at {Clock(heard.Start)}, {tone}, {ending}", heard.HasEnd ? Emphasis.None : Emphasis.Caution);
            foreach (var remark in heard.Remarks)
            {
                report.Item("  Note   ", remark, Emphasis.Caution);
            }
        }

        report.Gap();
        foreach (var fragment in reception.Fragments)
        {
            report.Line($"Not understood at {Clock(fragment.Start)}: {fragment.Description}.", Emphasis.Caution);
        }

        return reception.Messages.Count > 0 ? report : report.Line("No SAME message was heard.");
    }

    public JsonObject Json() => new()
    {
        ["schema"] = 1,
        ["messages"] = new JsonArray([.. reception.Messages.Select(Json)]),
        ["unread"] = new JsonArray([.. reception.Fragments.Select(Json)]),
    };

    private static JsonObject Json(Fragment fragment) =>
        new() { ["at_seconds"] = Math.Round(fragment.Start.TotalSeconds, 1), ["message"] = fragment.Description };

    private static void AddTimes(Report report, SameHeader header)
    {
        if (!header.Stamp.IsPossible)
        {
            report.Item("  Holds  ", Describe(header.Duration));
            return;
        }

        report.Item("  Issued ", $"{header.Time:HH:mm} UTC on day {header.DayOfYear}: {DateOf(header.DayOfYear)}");
        report.Item("  Holds  ", $"{Describe(header.Duration)}, until {header.Time.Add(header.Duration):HH:mm} UTC");
    }

    private static string Clock(TimeSpan time) => $"{(int)time.TotalMinutes}:{time.Seconds:D2}";

    private static string Describe(TimeSpan duration) => ((int)duration.TotalHours, duration.Minutes) switch
    {
        (0, var minutes) => Words.Count(minutes, "minute"),
        (var hours, 0) => Words.Count(hours, "hour"),
        var (hours, minutes) => $"{Words.Count(hours, "hour")} {minutes} minutes",
    };

    // A header carries no year.
    private static string DateOf(int dayOfYear)
    {
        var common = new DateOnly(CommonYear, 1, 1).AddDays(dayOfYear - 1);
        var leap = new DateOnly(LeapYear, 1, 1).AddDays(dayOfYear - 1);
        return common.Day == leap.Day || common.Year != CommonYear ? $"{leap:MMMM d}" : $"{common:MMMM d}, or {leap:MMMM d} in a leap year";
    }

    private static string OriginatorOf(SameHeader header) => header.Originator switch
    {
        Originator.WXR => "the National Weather Service",
        Originator.CIV => "civil authorities",
        Originator.EAS => "a broadcast station or cable system",
        Originator.PEP => "the United States government",
        _ => $"an unknown originator ({header.OriginatorCode})",
    };

    private JsonObject Json(HeardMessage heard) => new()
    {
        ["header"] = $"{heard.Header}",
        ["originator"] = heard.Header.OriginatorCode,
        ["event"] = $"{heard.Header.Event}",
        ["meaning"] = heard.Header.Event.Meaning,
        ["locations"] = new JsonArray(
            [.. heard.Header.Locations.Select(code => new JsonObject { ["code"] = $"{code}", ["name"] = NameOf(code) })]),
        ["minutes"] = (int)heard.Header.Duration.TotalMinutes,
        ["day"] = heard.Header.DayOfYear,
        ["time"] = $"{heard.Header.Stamp.Hour:D2}:{heard.Header.Stamp.Minute:D2}",
        ["sender"] = $"{heard.Header.Sender}",
        ["at_seconds"] = Math.Round(heard.Start.TotalSeconds, 1),
        ["tone"] = heard.HasTone,
        ["end"] = heard.HasEnd,
        ["remarks"] = new JsonArray([.. heard.Remarks.Select(remark => JsonValue.Create(remark))]),
    };

    private string NameOf(LocationCode code) => (atlas.StateOf(code), atlas.Find(code)) switch
    {
        _ when code == LocationCode.Demo => "the test location, which is no real county",
        _ when code is { State: 0, County: 0 } => "the whole United States",
        (null, _) => "an unknown place",
        ({ } state, _) when code.County == 0 => $"all of {state.Name}",
        ({ IsSea: true } sea, var waters) => waters?.Name ?? $"an unlisted zone of the {sea.Name}",
        ({ } state, var county) => $"{Parts[code.Part]}{county?.FullName ?? $"county {code.County:D3}"}, {state.Name}",
    };
}
