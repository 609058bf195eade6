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

        var statements =
            from each in entries
            from statement in each.Entry.Entries
            orderby statement.Section is DiffSection.Answers ? DiffSection.Criteria : statement.Section, statement.EventKind
            from shift in statement.OutcomeChanges
            select new Item(TitleOf(statement), LabelOf(statement, shift), GistOf(statement, shift, difference), each.Number);
        var wording =
            from each in entries
            where each.Entry.Wording is not null
            group each by each.Entry.Wording!.Template into languages
            let shown = languages.First().Entry.Wording!
            from each in languages
            select new Item("Wording", LabelOf(each.Entry.Wording!), GistOf(shown), each.Number);
        return
        [
            .. from item in statements.Concat(wording)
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

    private static string TitleOf(DiffEntry statement) => statement.Section switch
    {
        DiffSection.Duties => statement.EventKind!.Value.Title(),
        DiffSection.Criteria or DiffSection.Answers => "The product expected for a quake",
        _ => "Declarations",
    };

    private static Label LabelOf(DiffEntry statement, OutcomeChange outcomeChange) =>
        outcomeChange.ChangeKind == ChangeKind.Weakened ? Label.Weakened
        : statement.Section == DiffSection.Checklists ? Label.Changed
        : outcomeChange.Before.Text == VersionOutcome.Nothing.Text ? Label.Added
        : outcomeChange.After.Text == VersionOutcome.Nothing.Text ? Label.Dropped
        : Label.Changed;

    private static Label LabelOf(WordingChange change) =>
        change.Before is null ? Label.Added : change.After is null ? Label.Dropped : Label.Changed;

    private static ChangeSummary GistOf(DiffEntry statement, OutcomeChange outcomeChange, PolicyDifference difference)
    {
        var isGone = outcomeChange.ChangeKind == ChangeKind.Weakened && outcomeChange.After.Text == VersionOutcome.Nothing.Text;
        return statement.Section switch
        {
            DiffSection.Duties when outcomeChange.Summary is { } summary =>
                summary with { Tail = $"{summary.Tail}{Provided(statement.When!.Alternatives)}{(isGone ? " (dropped)" : "")}" },
            DiffSection.Criteria => new("", $"{outcomeChange.Before.Text}, now {outcomeChange.After.Text}"),
            DiffSection.Answers => new("by the answers to", Words.List(
                Condition.Within(difference.Assumed).OfType<ChoiceTest>().Select(test => test.Fact.Name).Distinct(), "and")),
            _ => new(outcomeChange.Subject[..outcomeChange.Subject.LastIndexOf(' ')], outcomeChange.Subject.Split(' ')[^1], isGone ? " (an item dropped)" : ""),
        };
    }

    /// <summary>What must have happened, out of the ordinary, for a change to show.</summary>
    private static string Provided(IReadOnlyList<Condition> alternatives) =>
        alternatives is [var only]
        && (only is AllOf ? only.Parts : [only]).Where(part => part is ChoiceTest { Fact.IsYesNo: true, Values: [var value] } test
            && value == Name.Yes && test.Fact.Default != value).ToList() is [_, ..] unusual
            ? $" if {Words.List(unusual, "and")}"
            : "";

    private static ChangeSummary GistOf(WordingChange change)
    {
        string Text(WordChangeKind edit) => ChangeSummary.Quote(TemplateCode()
            .Replace(string.Join(' ', change.Runs.Where(run => run.Edit == edit).Select(run => run.Text)), " "));

        var isOneEdit = change.Runs.CountBy(run => run.Edit).All(runs => runs.Key == WordChangeKind.Kept || runs.Value == 1);
        return new("template", change.Template,
            isOneEdit && change is { Before: not null, After: not null } ? ChangeSummary.Turn(Text(WordChangeKind.Removed), Text(WordChangeKind.Added)) : "");
    }

    [GeneratedRegex(@"\{\{[^{}]*\}\}")]
    private static partial Regex TemplateCode();

    private sealed record Item(string Title, Label Label, ChangeSummary Summary, int Number);
}
