using TsunamiPolicy.Analysis.Replays;

namespace TsunamiPolicy.Analysis.Reports;

/// <summary>The parts of a report that show plans: rendered scripts, and replays.</summary>
internal static class SampleSections
{
    public static IEnumerable<OutlineSection> Of(DiffReport report)
    {
        if (report.Difference.Scripts.Count > 0)
        {
            yield return new OutlineSection(
                "Scripts and products, before and after",
                "Each is rendered for a made-up event. A change of words is shown once, with the other texts that share it.",
                [.. report.Difference.Scripts.Select(Entry)]);
        }

        if (report.Replays.Count > 0)
        {
            var differing = report.Replays.Where(replay => replay.Differs).OrderBy(replay => replay.News.Issued);
            yield return new OutlineSection("Replay", ReplayCount(report), [.. differing.GroupBy(Sameness).Select(Entry)]);
        }
    }

    public static string ReplayCount(DiffReport report) =>
        $"{report.Replays.Count(replay => replay.Differs)} of {Words.Count(report.Replays.Count, "plan")} would differ.";

    private static OutlineEntry Entry(ScriptChange script) =>
        new([$"The {script.After.Title} ({script.Occasion})"], script.AlsoIn.Count == 0 ? [] : [AlsoIn(script)])
        {
            Sources = [script],
            Script = script,
        };

    private static OutlineLine AlsoIn(ScriptChange script) =>
        new("also in", Words.List(script.AlsoIn.Select(title => $"the {title}"), "and"));

    private static (ReplayedNews, string) Sameness(BulletinReplay replay) =>
        (replay.News, string.Join('\n', Lines(replay)));

    private static OutlineEntry Entry(IEnumerable<BulletinReplay> alike)
    {
        var replay = alike.First();
        var offices = string.Join(", ", alike.Select(each => each.Office).Distinct());
        return new([Words.Capitalise($"{replay.News} at {offices}")], [.. Lines(replay)]);
    }

    private static IEnumerable<OutlineLine> Lines(BulletinReplay replay) =>
    [
        .. replay.Before.Select(line => new OutlineLine("before", line)),
        .. replay.After.Select(line => new OutlineLine("after", line)),
        .. replay.Reworded.SelectMany(Lines),
    ];

    private static IEnumerable<OutlineLine> Lines(ScriptChange script)
    {
        yield return new OutlineLine("reworded", $"the {script.After.Title}");
        if (script.Comparison.Unsaid.Count > 0)
        {
            yield return new OutlineLine("", $"it said: {string.Join(' ', script.Comparison.Unsaid)}");
        }

        if (script.Comparison.Said.Count > 0)
        {
            yield return new OutlineLine("", $"it says: {string.Join(' ', script.Comparison.Said)}");
        }
    }
}
