using System.Text.Json.Nodes;
using TsunamiPolicy.Analysis.Comparing;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol compare</c> writes.</summary>
internal static class CompareOutput
{
    private const int NarrowestColumn = 16;
    private const string Key = "A duty is a must unless marked. 'by OPTION' is what an office may choose instead.";

    public static Report Text(PolicyComparison comparison, int width)
    {
        var report = new Report();
        var column = Math.Max(NarrowestColumn, (width / comparison.Policies.Count) - 3);
        void Add(IEnumerable<IEnumerable<string>> cells, Emphasis emphasis)
        {
            var wrapped = cells.Select(lines => lines.SelectMany(line => Words.Wrap(line.Split(' '), column)).ToList()).ToList();
            for (var line = 0; line < wrapped.Max(cell => cell.Count); line++)
            {
                report.Verbatim(string.Join("  ", wrapped.Select(cell => (cell.ElementAtOrDefault(line) ?? "").PadRight(column))).TrimEnd(),
                    "  ", emphasis);
            }
        }

        Add(comparison.Policies.Select(Heading), Emphasis.Strong);
        foreach (var row in comparison.Rows)
        {
            report.Heading(row.Label);
            Add(row.Cells.Select(cell => cell.Lines.Take(1)), Emphasis.None);
            Add(row.Cells.Select(cell => cell.Lines.Skip(1)), Emphasis.Faint);
        }

        return report.Gap().Line(Key, Emphasis.Faint);
    }

    public static string Table(PolicyComparison comparison)
    {
        static string Row(string label, IEnumerable<IEnumerable<string>> cells) =>
            $"| {label} | {string.Join(" | ", cells.Select(lines => string.Join("<br>", lines.Select(Markdown.Escape))))} |\n";

        return Row("Situation", comparison.Policies.Select(Heading))
            + $"|{string.Concat(Enumerable.Repeat("---|", comparison.Policies.Count + 1))}\n"
            + string.Concat(comparison.Rows.Select(row => Row(row.Label, row.Cells.Select(cell => cell.Lines))))
            + $"\n{Key}\n";
    }

    public static JsonObject Json(PolicyComparison comparison) => new()
    {
        ["schema"] = 1,
        ["policies"] = Strings(comparison.Policies.Select(policy => policy.Version)),
        ["rows"] = Objects(comparison.Rows, row => new JsonObject
        {
            ["situation"] = row.Label,
            ["given"] = $"{row.Given}",
            ["cells"] = Objects(row.Cells, cell => new JsonObject
            {
                ["outcome"] = cell.Usual,
                ["choices"] = Objects(cell.Choices, choice =>
                    new JsonObject { ["option"] = $"{choice.Option}", ["outcomes"] = Strings(choice.Outcomes) }),
                ["cite"] = Strings(cell.Cite),
            }),
        }),
    };

    private static IEnumerable<string> Heading(Policy policy) =>
        policy.Offices.Take(1).Select(office => $"as at {office}").Prepend($"{policy.Version}");
}
