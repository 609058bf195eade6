using System.Globalization;
using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Reports;

/// <param name="Label">Such as before, after, added or dropped.</param>
internal sealed record OutlineLine(string Label, string Text, string Cite = "");

/// <param name="Heading">The first line names the situations; any others are alternatives to it.</param>
internal sealed record OutlineEntry(IReadOnlyList<string> Heading, IReadOnlyList<OutlineLine> Lines, string? Command = null)
{
    public IReadOnlyList<DiffEntry> Entries { get; init; } = [];

    public WordingChange? Wording { get; init; }

    public IReadOnlyList<WordRun>? Words => Wording?.Runs;
}

internal sealed record OutlineSection(string Title, string? Note, IReadOnlyList<OutlineEntry> Entries, bool Weakens = false);

/// <summary>The words of a diff report, once for text, Markdown and HTML.</summary>
internal sealed class DiffOutline(DiffResult result)
{
    private const string ReplayTitle = "Replay";

    public PolicyDifference Difference => result.Difference;

    public string Title => $"What changes from {Difference.Before.Version} to {Difference.After.Version}";

    public IReadOnlyList<string> Summary => Difference.IsEmpty ? ["No change in behaviour.", .. Difference.Notes] :
    [
        $"{Words.Count(Sections.Where(section => section.Title != ReplayTitle).Sum(section => section.Entries.Count), "change")}, "
            + $"{Difference.Entries.Count(each => each.Weakens)} weakening. Everything else is the same in every situation.",
        .. Difference.Offices.Count > 0
            ? [$"Offices affected: {Listed(Difference.Offices)}.{UsualOfficesNote}"]
            : Difference.After.Offices.Count > 0 ? ["No office is affected under its present local choices."] : (string[])[],
        .. Difference.Profiles.Select(each =>
            $"The profile of {each.Office} {(each.Diagnostic.IsError ? "would no longer be valid" : "needs a look")}: {each.Diagnostic.Message}."),
        .. Difference.Notes,
    ];

    public IReadOnlyList<OutlineSection> Sections => field ??=
    [
        .. Difference.Entries.Where(each => each.Section != DiffSection.Answers).GroupBy(TitleOf).Select(Section),
        .. Section("Wording", null, Difference.Wording.Select(Entry)),
        .. Difference.Entries.Where(each => each.Section == DiffSection.Answers).GroupBy(TitleOf).Select(Section),
        .. Section(ReplayTitle, ReplayNote(), result.Replays.Where(replay => replay.Differs).GroupBy(Sameness).Select(Entry),
            result.Replays.Count > 0),
    ];

    public IReadOnlyList<BriefRow> Brief => field ??= DiffBrief.Of(Sections.SelectMany(section => section.Entries), Difference);

    /// <summary>The policy's own terms, as far as the statements use them.</summary>
    public IReadOnlyList<OutlineLine> Glossary =>
    [
        .. Difference.Terms.Select(term => new OutlineLine($"{term.Name}", $"{term.Body}")),
        .. Condition.Within(Difference.Entries.SelectMany(each => each.Conditions)).OfType<NamedCondition>()
            .Any(area => area.Kind == NamedKind.Area && area.Body is NamedCondition or AllOf { Parts: [NamedCondition, NamedCondition] })
            ? [new OutlineLine("the old, the new", "an area as each version draws it; its plain name is the part that both share")]
            : (OutlineLine[])[],
    ];

    private string AllOffices => Listed(Difference.Before.Offices.Union(Difference.After.Offices));

    /// <summary>Those that most changes to duties affect, which the summary names once.</summary>
    private string UsualOffices => field ??= Difference.Entries.Where(each => each is { Section: DiffSection.Duties, Offices.Count: > 0 })
        .CountBy(OfficesOf).OrderByDescending(count => count.Value).Select(count => count.Key).FirstOrDefault(AllOffices);

    private string UsualOfficesNote => UsualOffices == Listed(Difference.Offices) || UsualOffices == AllOffices
        ? ""
        : $" A change to duties affects {UsualOffices}, unless it says otherwise.";

    private static string Listed(IEnumerable<OfficeId> offices) =>
        offices.Any() ? string.Join(", ", offices) : "none, under their present local choices";

    private static string OfficesOf(DiffEntry entry) => Listed(entry.Offices);

    private static string TitleOf(DiffEntry entry) => entry.Weakens ? "Weakened" : entry.Section switch
    {
        DiffSection.Duties => entry.EventKind!.Value.Title(),
        DiffSection.Criteria => "Criteria",
        DiffSection.Answers => "Criteria, under other answers to questions that only one version asks",
        _ => "Areas, options, contacts, checklists and questions",
    };

    private static IEnumerable<OutlineSection> Section(
        string title, string? note, IEnumerable<OutlineEntry> entries, bool evenIfEmpty = false) =>
        entries.ToList() is var all && (all.Count > 0 || evenIfEmpty) ? [new OutlineSection(title, note, all)] : [];

    private static string Cite(IReadOnlyList<Citation> cite) => string.Join(", ", cite);

    private static IEnumerable<OutlineLine> Lines(OutcomeChange outcomeChange, string prefix) =>
        outcomeChange.Before == VersionOutcome.Nothing ? Lines("added", prefix, outcomeChange.After)
        : outcomeChange.After == VersionOutcome.Nothing ? Lines("dropped", prefix, outcomeChange.Before)
        : [.. Lines("before", prefix, outcomeChange.Before), .. Lines("after", prefix, outcomeChange.After)];

    private static IEnumerable<OutlineLine> Lines(string label, string prefix, VersionOutcome outcome) =>
    [
        new(label, prefix + outcome.Text, Cite(outcome.Cite)),
        .. outcome.Exceptions.Select(each => new OutlineLine("", $"but if {each.If}: {each.Outcome}", Cite(each.Outcome.Cite))),
    ];

    private static OutlineEntry Entry(WordingChange change) => new(
        [$"Template {change.File}{(change.Before is null ? " is new" : change.After is null ? " is no longer used" : "")}"], [])
    {
        Wording = change,
    };

    private static OutlineEntry Entry(DiffSection topic, IEnumerable<DiffEntry> list) =>
        new([$"{topic}"], [.. list.SelectMany(each => Lines(each.OutcomeChanges[0], $"{each.Title!.Split(' ')[^1]}: "))]);

    private static (string, string) Sameness(BulletinReplay replay) =>
        (NameOf(replay), string.Join('\n', [.. replay.Before, "", .. replay.After, "", .. replay.Reworded]));

    private static string NameOf(BulletinReplay replay) =>
        $"{replay.Bulletin.Product} of {replay.Bulletin.Issued.UtcDateTime.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)} UTC";

    private static OutlineEntry Entry(IEnumerable<BulletinReplay> alike)
    {
        var replay = alike.First();
        return new([$"{NameOf(replay)} at {string.Join(", ", alike.Select(each => each.Office).Distinct())}"], [
            .. replay.Before.Select(line => new OutlineLine("before", line)),
            .. replay.After.Select(line => new OutlineLine("after", line)),
            .. replay.Reworded.Select(line => new OutlineLine("reworded", line)),
        ]);
    }

    private string ReplayNote() =>
        $"{result.Replays.Count(replay => replay.Differs)} of {Words.Count(result.Replays.Count, "plan")} would differ.";

    private OutlineSection Section(IGrouping<string, DiffEntry> same)
    {
        // A list of contacts or of questions reads as one entry.
        var entries = same.GroupBy(each => each.Section is DiffSection.Contacts or DiffSection.Questions ? each.Section : (object)each)
            .Select(list => (list.Key is DiffSection topic ? Entry(topic, list) : Entry(list.Single())) with { Entries = [.. list] });
        string[] notes =
        [
            .. same.First().Weakens
                ? ["A duty or a prohibition is dropped or softened, or a quake brings a lesser product."]
                : (string[])[],
            .. same.Any(each => each.Section is DiffSection.Criteria or DiffSection.Answers) && Difference.Assumed.Count > 0
                ? [$"Unless they say otherwise, statements on criteria assume: {string.Join(", ", Difference.Assumed)}."]
                : (string[])[],
        ];
        return new OutlineSection(same.Key, notes.Length > 0 ? string.Join(' ', notes) : null, [.. entries], same.First().Weakens);
    }

    private OutlineEntry Entry(DiffEntry entry)
    {
        var prefix = entry.Section is DiffSection.Criteria or DiffSection.Answers ? "expected product: " : "";
        var isUsual = OfficesOf(entry) == (entry.Section == DiffSection.Duties ? UsualOffices : AllOffices);
        return new OutlineEntry(
            entry.When is { } when
                ? [.. when.Lines.Select((line, index) =>
                    index > 0 ? $"or {line}" : line == $"{Condition.Always}" ? "Always" : $"When {line}")]
                : [Words.Capitalise(entry.Title!)],
            [.. entry.OutcomeChanges.SelectMany(outcomeChange => Lines(outcomeChange, prefix)), .. isUsual
                ? (OutlineLine[])[]
                : [new("offices", OfficesOf(entry))]],
            result.CommandFor(entry));
    }
}
