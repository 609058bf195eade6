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

    public IReadOnlyList<string> Summary => [.. SummaryLines(), .. Difference.Notes];

    public IReadOnlyList<OutlineSection> Sections => field ??=
    [
        .. Difference.Entries.Where(each => each.Section != DiffSection.Answers).GroupBy(TitleOf).Select(Section),
        .. Section("Wording", null, Difference.Wording.Select(Entry)),
        .. Difference.Entries.Where(each => each.Section == DiffSection.Answers).GroupBy(TitleOf).Select(Section),
        .. Section(ReplayTitle, ReplayNote(), result.Replays.Where(replay => replay.Differs).GroupBy(Sameness).Select(Entry),
            result.Replays.Count > 0),
    ];

    public IReadOnlyList<BriefRow> Brief => field ??= DiffBrief.Of(Sections.SelectMany(section => section.Entries), Difference);

    /// <summary>The policy's own terms, as far as the entries use them.</summary>
    public IReadOnlyList<OutlineLine> Glossary => [.. GlossaryLines()];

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

    private static string TitleOf(DiffEntry entry) => entry.Section switch
    {
        _ when entry.Weakens => "Weakened",
        DiffSection.Duties => entry.EventKind!.Value.Title(),
        DiffSection.Criteria => "Criteria",
        DiffSection.Answers => "Criteria, under other answers to questions that only one version asks",
        _ => "Areas, options, contacts, checklists and questions",
    };

    private static IEnumerable<OutlineSection> Section(
        string title, string? note, IEnumerable<OutlineEntry> entries, bool evenIfEmpty = false) =>
        entries.ToList() is var all && (all.Count > 0 || evenIfEmpty) ? [new OutlineSection(title, note, all)] : [];

    private static string Cite(IReadOnlyList<Citation> cite) => string.Join(", ", cite);

    private static IEnumerable<OutlineLine> Lines(OutcomeChange change, string prefix) => change switch
    {
        _ when change.Before == VersionOutcome.Nothing => Lines("added", prefix, change.After),
        _ when change.After == VersionOutcome.Nothing => Lines("dropped", prefix, change.Before),
        _ => [.. Lines("before", prefix, change.Before), .. Lines("after", prefix, change.After)],
    };

    private static IEnumerable<OutlineLine> Lines(string label, string prefix, VersionOutcome outcome) =>
    [
        new(label, prefix + outcome.Text, Cite(outcome.Cite)),
        .. outcome.Exceptions.Select(each => new OutlineLine("", $"but if {each.If}: {each.Outcome}", Cite(each.Outcome.Cite))),
    ];

    private static OutlineEntry Entry(WordingChange change)
    {
        var state = change switch
        {
            { Before: null } => " is new",
            { After: null } => " is no longer used",
            _ => "",
        };
        return new OutlineEntry([$"Template {change.File}{state}"], []) { Wording = change };
    }

    private static OutlineEntry Entry(DiffSection section, IEnumerable<DiffEntry> list) =>
        new([$"{section}"], [.. list.SelectMany(each => Lines(each.OutcomeChanges[0], $"{each.Title!.Split(' ')[^1]}: "))]);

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

    private IEnumerable<string> SummaryLines()
    {
        if (Difference.IsEmpty)
        {
            yield return "No change in behaviour.";
            yield break;
        }

        var changes = Sections.Where(section => section.Title != ReplayTitle).Sum(section => section.Entries.Count);
        var weakening = Difference.Entries.Count(each => each.Weakens);
        yield return $"{Words.Count(changes, "change")}, {weakening} weakening. Everything else is the same in every situation.";

        if (Difference.Offices.Count > 0)
        {
            yield return $"Offices affected: {Listed(Difference.Offices)}.{UsualOfficesNote}";
        }
        else if (Difference.After.Offices.Count > 0)
        {
            yield return "No office is affected under its present local choices.";
        }

        foreach (var (office, diagnostic) in Difference.Profiles)
        {
            var state = diagnostic.IsError ? "would no longer be valid" : "needs a look";
            yield return $"The profile of {office} {state}: {diagnostic.Message}.";
        }
    }

    private IEnumerable<OutlineLine> GlossaryLines()
    {
        foreach (var term in Difference.Terms)
        {
            yield return new OutlineLine($"{term.Name}", $"{term.Body}");
        }

        var namesMovedArea = Condition.Within(Difference.Entries.SelectMany(each => each.Conditions))
            .OfType<NamedCondition>()
            .Any(area => area.Kind == NamedKind.Area && area.Body is NamedCondition or AllOf { Parts: [NamedCondition, NamedCondition] });
        if (namesMovedArea)
        {
            yield return new("the old, the new", "an area as each version draws it; its plain name is the part that both share");
        }
    }

    private OutlineSection Section(IGrouping<string, DiffEntry> same)
    {
        // A list of contacts or of questions reads as one entry.
        var entries = same.GroupBy(each => each.Section is DiffSection.Contacts or DiffSection.Questions ? each.Section : (object)each)
            .Select(list => (list.Key is DiffSection section ? Entry(section, list) : Entry(list.Single())) with { Entries = [.. list] });
        List<string> notes = [];
        if (same.First().Weakens)
        {
            notes.Add("A duty or a prohibition is dropped or softened, or a quake brings a lesser product.");
        }

        if (same.Any(each => each.Section is DiffSection.Criteria or DiffSection.Answers) && Difference.Assumed.Count > 0)
        {
            notes.Add($"Unless they say otherwise, statements on criteria assume: {string.Join(", ", Difference.Assumed)}.");
        }

        return new OutlineSection(same.Key, notes.Count > 0 ? string.Join(' ', notes) : null, [.. entries], same.First().Weakens);
    }

    private OutlineEntry Entry(DiffEntry entry)
    {
        var prefix = entry.Section is DiffSection.Criteria or DiffSection.Answers ? "expected product: " : "";
        var usualOffices = entry.Section == DiffSection.Duties ? UsualOffices : AllOffices;
        var lines = entry.OutcomeChanges.SelectMany(change => Lines(change, prefix)).ToList();
        if (OfficesOf(entry) != usualOffices)
        {
            lines.Add(new OutlineLine("offices", OfficesOf(entry)));
        }

        return new OutlineEntry(HeadingOf(entry), lines, result.CommandFor(entry));
    }

    private static List<string> HeadingOf(DiffEntry entry) =>
        entry.When is { } when ? [.. when.Lines.Select(HeadingLine)] : [Words.Capitalise(entry.Title!)];

    private static string HeadingLine(string line, int index) => index switch
    {
        > 0 => $"or {line}",
        _ when line == $"{Condition.Always}" => "Always",
        _ => $"When {line}",
    };
}
