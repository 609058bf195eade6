using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Reports;

/// <summary>The numbered entries of one pair of versions, or of the settings. They are exact, and use the policy's notation.</summary>
internal sealed class DetailSections(DiffReport report, PolicyDifference? version)
{
    private IReadOnlyList<DiffEntry> Entries => version?.Entries ?? report.Difference.Settings;

    private string AllOffices => Listed(version?.AllOffices ?? []);

    /// <summary>Those that most changes to duties affect, which a note names once.</summary>
    private string UsualOffices => field ??= Entries.Where(each => each is { Section: DiffSection.Duties, Offices.Count: > 0 })
        .CountBy(OfficesOf).OrderByDescending(count => count.Value).Select(count => count.Key).FirstOrDefault(AllOffices);

    public static string Listed(IEnumerable<OfficeId> offices) =>
        offices.Any() ? string.Join(", ", offices) : "none, under their present local choices";

    public IEnumerable<OutlineSection> Sections()
    {
        var wording = new OutlineSection("Templates", "The edits as they were typed.", [.. (version?.Wording ?? []).Select(Entry)]);
        List<OutlineSection> sections =
        [
            .. Entries.Where(each => each.Section != DiffSection.Answers).GroupBy(TitleOf).Select(Section),
            wording,
            .. Entries.Where(each => each.Section == DiffSection.Answers).GroupBy(TitleOf).Select(Section),
        ];
        var lead = Words.If(version is not null && report.Difference.After.Policy is null, $"{version?.After.Version}: ");
        return sections.Where(section => section.Entries.Count > 0).Select(section => section with { Title = lead + section.Title });
    }

    private static string OfficesOf(DiffEntry entry) => Listed(entry.Offices);

    private static string TitleOf(DiffEntry entry) => entry.Section switch
    {
        _ when entry.Weakens => "Weakened",
        DiffSection.Duties => entry.EventKind!.Value.Title(),
        DiffSection.Promises => "Guarantees and promises",
        DiffSection.Profiles => "Profiles",
        DiffSection.Geography => "Geography",
        DiffSection.OtherFiles => "Other settings",
        DiffSection.Criteria => "Criteria",
        DiffSection.Answers => "Criteria, under other answers to questions that only one version asks",
        _ => "Areas, options, contacts, checklists and questions",
    };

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

    private static OutlineEntry Entry(DiffSection section, IEnumerable<DiffEntry> list) =>
        new([$"{section}"], [.. list.SelectMany(each => Lines(each.OutcomeChanges[0], $"{each.Declared}: "))]);

    private static List<string> HeadingOf(DiffEntry entry) =>
        entry.When is { } when ? [.. when.Lines.Select(HeadingLine)] : [Words.Capitalise(entry.Title!)];

    private static string HeadingLine(string line, int index) => index switch
    {
        > 0 => $"or {line}",
        _ when line == $"{Condition.Always}" => "Always",
        _ => $"When {line}",
    };

    private OutlineEntry Entry(WordingChange change)
    {
        var state = change switch
        {
            { Before: null } => " is new",
            { After: null } => " is no longer used",
            _ => "",
        };
        var isShownWhole = change.Before is null
            && report.Difference.Scripts.Any(each => each.After.Template == new Name(change.Template));
        return new OutlineEntry([$"Template {change.File}{state}"], []) { Sources = [change], Words = isShownWhole ? null : change.Runs };
    }

    private OutlineSection Section(IGrouping<string, DiffEntry> same)
    {
        // A list of contacts or of questions reads as one entry.
        var entries = same.GroupBy(each => each.Section is DiffSection.Contacts or DiffSection.Questions ? each.Section : (object)each)
            .Select(list => (list.Key is DiffSection section ? Entry(section, list) : Entry(list.First())) with { Sources = [.. list] });
        List<string> notes = [];
        if (same.First().Weakens)
        {
            notes.Add("Less is owed, promised or reached, a safeguard is gone, or a quake brings a lesser product.");
        }

        if (UsualOffices != AllOffices && same.Any(each => each.Section == DiffSection.Duties))
        {
            notes.Add($"A change to duties affects {UsualOffices}, unless it says otherwise.");
        }

        if (same.Any(each => each.Section is DiffSection.Criteria or DiffSection.Answers) && version?.Assumed is [_, ..] assumed)
        {
            notes.Add($"Unless they say otherwise, statements on criteria assume: {string.Join(", ", assumed)}.");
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

        return new OutlineEntry(HeadingOf(entry), lines, report.CommandFor(entry));
    }
}
