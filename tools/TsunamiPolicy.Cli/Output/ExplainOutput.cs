using System.Text.Json.Nodes;
using TsunamiPolicy.Analysis.Explaining;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol explain</c> writes.</summary>
internal static class ExplainOutput
{
    /// <param name="onlyDifferences">Leave out what all of them hold.</param>
    public static Report Text(IReadOnlyList<Explanation> explanations, bool onlyDifferences)
    {
        var report = new Report();
        bool IsShared(Func<Explanation, IEnumerable<object>> items, object item) =>
            onlyDifferences && explanations.All(other => items(other).Any(each => $"{each}" == $"{item}"));

        foreach (var each in explanations)
        {
            report.Heading($"{each.Policy.Version}: {each.Brief}");
            var start = report.Lines.Count;
            foreach (var ruling in each.Held.Where(ruling => !IsShared(other => other.Held, ruling)))
            {
                report.Item("  ", $"{ruling}", Emphasis.Good);
                foreach (var rule in ruling.Rules)
                {
                    Add(report, "because of", rule, $"when {rule.When}{(rule.IsFallback ? ", and no other rule speaks" : "")}");
                }
            }

            foreach (var (applied, awaits) in each.PendingDuties.Where(pending =>
                !IsShared(other => other.PendingDuties.Select(one => one.Applied.Duty), pending.Applied.Duty)))
            {
                Add(report.Item("  ", $"perhaps {applied.Duty}", Emphasis.Caution), "by", applied.Rule,
                    $"only if {awaits}, which nobody has said");
            }

            foreach (var miss in each.Misses.Where(miss => !IsShared(other => other.Misses.Select(one => one.About), miss.About)))
            {
                Add(report, miss, each.Policy);
            }

            if (each.Criteria is { } criteria)
            {
                Add(report, criteria, each.Situation);
            }

            if (report.Lines.Count == start)
            {
                report.Item("  ", onlyDifferences ? "nothing that the other does not say" : "no rule applies");
            }
        }

        if (onlyDifferences)
        {
            return report.Gap().Line("What both say is left out.", Emphasis.Faint);
        }

        return explanations.Count == 0 ? report.Line("The last bulletin put nothing before the rules.") : report;
    }

    public static JsonObject Json(IReadOnlyList<Explanation> explanations) => new()
    {
        ["schema"] = 1,
        ["explanations"] = Objects(explanations, each => new JsonObject
        {
            ["policy"] = $"{each.Policy.Version}",
            ["situation"] = each.Brief,
            ["held"] = Objects(each.Held, ruling =>
                new JsonObject { ["directive"] = $"{ruling}", ["rules"] = Objects(ruling.Rules, Json) }),
            ["pending"] = Objects(each.PendingDuties, pending => new JsonObject
            {
                ["directive"] = $"{pending.Applied.Duty}",
                ["if"] = $"{pending.Awaits}",
                ["rule"] = Json(pending.Applied.Rule),
            }),
            ["absent"] = Objects(each.Misses, miss => new JsonObject
            {
                ["about"] = miss.About,
                ["closest"] = miss.Applied is { } applied ? Json(applied.Rule) : null,
                ["failed"] = Strings(miss.Obstacles),
            }),
            ["criteria"] = each.Criteria is { } criteria
                ? new JsonObject { ["product"] = criteria.Product.Word(), ["cite"] = Strings(criteria.Cite) }
                : null,
        }),
    };

    private static JsonObject Json(Rule rule) =>
        new JsonObject { ["name"] = $"{rule.Name}", ["when"] = $"{rule.When}", ["cite"] = Strings(rule.Note.Cite) }.At(rule.Note.Place);

    private static string Cite(IReadOnlyList<Citation> cite) => cite.Count > 0 ? $" ({string.Join(", ", cite)})" : "";

    private static void Add(Report report, string lead, Rule rule, string text) =>
        report.Item("    ", $"{lead} rule {rule.Name}{Cite(rule.Note.Cite)}: {text}");

    private static void Add(Report report, NearMiss miss, Policy policy)
    {
        report.Item("  ", $"no {miss.About}", Emphasis.Caution);
        if (miss.Applied is not var (rule, duty))
        {
            var meant = Spelling.Closest(miss.About, Explanation.Subjects(policy).Where(word => word != miss.About));
            report.Item("    ", $"no rule of this policy ever asks for it{(meant is null ? "" : $". Did you mean '{meant}'?")}");
            return;
        }

        Add(report, "the closest is", rule, $"{duty}");
        report.Items("    ", miss.Obstacles);
        if (rule.Note.Reading is { } reading)
        {
            report.Item("    ", $"the policy's reading: {reading}", Emphasis.Faint);
        }
    }

    private static void Add(Report report, CenterCriteria criteria, Situation situation)
    {
        report.Item("  ", $"expected product: {criteria.Product.Word()}", Emphasis.Good);
        foreach (var table in criteria.Tables)
        {
            var row = table.Rows.FirstOrDefault(each =>
                each.Result == Name.Of(criteria.Product) && each.When.Given(situation) == Condition.Always);
            var cells = row is null
                ? "no row fits"
                : string.Join(", ", table.Columns.Zip(row.Cells, (column, cell) => $"{column} {cell}").SkipLast(1));
            report.Item("    ", $"because of table {table.Name}{Cite(table.Note.Cite)}: {cells}");
        }

        if (criteria.Gap is not null || criteria.Tables.Count == 0)
        {
            report.Item("    ", criteria.Gap?.Reason ?? "no table covers this quake");
        }
    }
}
