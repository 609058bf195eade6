using System.Text.RegularExpressions;
using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Reports;

/// <param name="Entries">The numbers of the report's entries that say it exactly.</param>
internal sealed record BriefPoint(string Text, IReadOnlyList<int> Entries)
{
    public override string ToString() => $"{Text} [{string.Join(", ", Entries)}]";
}

/// <param name="Label">Weakened, added, dropped or changed.</param>
internal sealed record BriefLine(string Label, IReadOnlyList<BriefPoint> Points)
{
    public string Text => string.Join("; ", Points);
}

internal sealed record BriefRow(string Title, IReadOnlyList<BriefLine> Lines);

/// <summary>A long report on one screen: every change in a few words, by kind of event, with the number of its entry.</summary>
internal static partial class DiffBrief
{
    public const string Title = "In brief";

    public const string Note = "Each change holds only in the situations that its numbered entry names.";

    /// <summary>A report with no more entries than this is its own summary.</summary>
    private const int FewEntries = 10;

    private enum Label
    {
        Weakened,
        Added,
        Dropped,
        Changed,
    }

    public static IReadOnlyList<BriefRow> Of(IEnumerable<OutlineEntry> outline, PolicyDifference difference)
    {
        var entries = outline.Select((entry, index) => (Entry: entry, Number: index + 1))
            .Where(each => each.Entry is { Entries.Count: > 0 } or { Wording: not null }).ToList();
        if (entries.Count <= FewEntries)
        {
            return [];
        }

        var changes =
            from each in entries
            from entry in each.Entry.Entries
            orderby entry.Section is DiffSection.Answers ? DiffSection.Criteria : entry.Section, entry.EventKind
            from outcome in entry.OutcomeChanges
            select new Item(TitleOf(entry), LabelOf(entry, outcome), SummaryOf(entry, outcome, difference), each.Number);
        var wording =
            from each in entries
            where each.Entry.Wording is not null
            group each by each.Entry.Wording!.Template into languages
            let shown = languages.First().Entry.Wording!
            from each in languages
            select new Item("Wording", LabelOf(each.Entry.Wording!), SummaryOf(shown), each.Number);
        return
        [
            .. from item in changes.Concat(wording)
               group item by item.Title into row
               orderby row.All(item => item.Label != Label.Weakened)
               select new BriefRow(row.Key, [.. row.GroupBy(item => item.Label).OrderBy(line => line.Key).Select(Line)]),
        ];
    }

    private static BriefLine Line(IGrouping<Label, Item> items) => new(items.Key.Word(), [
        .. from item in items
           group item by (item.Summary.Lead, item.Summary.Tail, Apart: item.Summary.Lead == "" ? item.Summary.Name : null) into alike
           let names = Words.List(alike.Select(each => each.Summary.Name).Distinct(), "and")
           select new BriefPoint(
               $"{alike.Key.Lead} {names}{alike.Key.Tail}".Trim(), [.. alike.Select(each => each.Number).Distinct().Order()]),
    ]);

    private static string TitleOf(DiffEntry entry) => entry.Section switch
    {
        DiffSection.Duties => entry.EventKind!.Value.Title(),
        DiffSection.Criteria or DiffSection.Answers => "The product expected for a quake",
        _ => "Declarations",
    };

    private static Label LabelOf(DiffEntry entry, OutcomeChange outcome) => outcome switch
    {
        { ChangeKind: ChangeKind.Weakened } => Label.Weakened,
        _ when entry.Section == DiffSection.Checklists => Label.Changed,
        _ when outcome.Before.Text == VersionOutcome.Nothing.Text => Label.Added,
        _ when outcome.After.Text == VersionOutcome.Nothing.Text => Label.Dropped,
        _ => Label.Changed,
    };

    private static Label LabelOf(WordingChange change) => change switch
    {
        { Before: null } => Label.Added,
        { After: null } => Label.Dropped,
        _ => Label.Changed,
    };

    private static ChangeSummary SummaryOf(DiffEntry entry, OutcomeChange outcome, PolicyDifference difference)
    {
        var isGone = outcome.ChangeKind == ChangeKind.Weakened && outcome.After.Text == VersionOutcome.Nothing.Text;
        return entry.Section switch
        {
            DiffSection.Duties when outcome.Summary is { } summary =>
                summary with { Tail = $"{summary.Tail}{Provided(entry.When!.Alternatives)}{Words.If(isGone, " (dropped)")}" },
            DiffSection.Criteria => new("", $"{outcome.Before.Text}, now {outcome.After.Text}"),
            DiffSection.Answers => new("by the answers to", Words.List(
                Condition.Within(difference.Assumed).OfType<ChoiceTest>().Select(test => test.Fact.Name).Distinct(), "and")),
            _ => new(
                outcome.Subject[..outcome.Subject.LastIndexOf(' ')],
                outcome.Subject.Split(' ')[^1],
                Words.If(isGone, " (an item dropped)")),
        };
    }

    /// <summary>What must have happened, out of the ordinary, for a change to show.</summary>
    private static string Provided(IReadOnlyList<Condition> alternatives)
    {
        if (alternatives is not [var only])
        {
            return "";
        }

        var clauses = only is AllOf ? only.Parts : [only];
        var unusual = clauses.Where(IsUnusual).ToList();
        return Words.If(unusual.Count > 0, $" if {Words.List(unusual, "and")}");
    }

    private static bool IsUnusual(Condition clause) =>
        clause is ChoiceTest { Fact.IsYesNo: true, Values: [var value] } test && value == Name.Yes && test.Fact.Default != value;

    private static ChangeSummary SummaryOf(WordingChange change)
    {
        string Text(WordChangeKind edit) => ChangeSummary.Quote(TemplateCode()
            .Replace(string.Join(' ', change.Runs.Where(run => run.Edit == edit).Select(run => run.Text)), " "));

        var isOneEdit = change.Runs.CountBy(run => run.Edit).All(runs => runs.Key == WordChangeKind.Kept || runs.Value == 1);
        if (!isOneEdit || change.Before is null || change.After is null)
        {
            return new("template", change.Template);
        }

        return new("template", change.Template, ChangeSummary.Turn(Text(WordChangeKind.Removed), Text(WordChangeKind.Added)));
    }

    [GeneratedRegex(@"\{\{[^{}]*\}\}")]
    private static partial Regex TemplateCode();

    private sealed record Item(string Title, Label Label, ChangeSummary Summary, int Number);
}
