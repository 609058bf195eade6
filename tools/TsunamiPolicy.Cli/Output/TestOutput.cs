using System.Text.Json.Nodes;
using System.Xml.Linq;
using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol test</c> writes.</summary>
internal static class TestOutput
{
    public static Report Text(IReadOnlyList<ExampleRun> runs)
    {
        var report = new Report();
        foreach (var diagnostic in runs.SelectMany(run => run.Diagnostics))
        {
            CheckReport.Add(report, diagnostic);
        }

        foreach (var run in runs)
        {
            var reach = run.Unreached.Count == 0 ? "every rule is reached" : $"{Words.Count(run.Unreached.Count, "rule")} not reached";
            var passed = $"{run.Results.Count(result => result.Passed)} of {Words.Count(run.Results.Count, "example")} passed";
            report.Line($"{run.Policy.Version}: {passed}; {reach}", EmphasisOf(run));
        }

        return report;
    }

    public static JsonObject Json(IReadOnlyList<ExampleRun> runs) => new()
    {
        ["schema"] = 1,
        ["policies"] = Objects(runs, run => new JsonObject
        {
            ["policy"] = $"{run.Policy.Version}",
            ["passed"] = run.Passed,
            ["examples"] = Objects(run.Results, result => new JsonObject
            {
                ["title"] = result.Example.Title,
                ["passed"] = result.Passed,
                ["misses"] = Objects(result.Misses, miss =>
                    new JsonObject { ["expected"] = miss.Expected, ["actual"] = miss.Actual }.At(miss.Place)),
            }),
            ["unreached"] = Strings(run.Unreached),
        }),
    };

    public static string JUnit(IReadOnlyList<ExampleRun> runs) =>
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" + new XElement("testsuites", runs.Select(run => new XElement(
            "testsuite",
            new XAttribute("name", run.Policy.Version),
            new XAttribute("tests", run.Results.Count),
            new XAttribute("failures", run.Results.Count(result => !result.Passed)),
            new XAttribute("errors", 0),
            run.Results.Select(result => Case(run, result)),
            run.Unreached.Count == 0 ? null : new XElement("system-out", $"No example reaches {Words.List(run.Unreached, "or")}."))));

    private static Emphasis EmphasisOf(ExampleRun run) => run switch
    {
        { Passed: false } => Emphasis.Danger,
        { Unreached.Count: > 0 } => Emphasis.Caution,
        _ => Emphasis.Good,
    };

    private static XElement Case(ExampleRun run, ExampleResult result) => new(
        "testcase",
        new XAttribute("classname", run.Policy.Version),
        new XAttribute("name", Legal(result.Example.Title)),
        new XAttribute("file", Legal(result.Example.Place.Source.Name)),
        new XAttribute("line", result.Example.Place.Line),
        result.Passed ? null : new XElement(
            "failure",
            new XAttribute("message", Legal($"expected {result.Misses[0].Expected}")),
            string.Join('\n', result.Misses.Select(miss => Legal($"{miss.Place}: expected: {miss.Expected}; actual: {miss.Actual}")))));

    // XML cannot hold these characters, even escaped.
    private static string Legal(string text) => Words.OneLine(text).Replace('\uFFFE', ' ').Replace('\uFFFF', ' ');
}
