using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Sentences;
using TsunamiPolicy.Analysis.Trees;

namespace TsunamiPolicy.Analysis.Reports;

/// <summary>The words of a diff report, once for text, Markdown, HTML and the workbench.</summary>
internal sealed class DiffOutline(DiffReport report)
{
    public const string FurtherTitle = "The other changes";
    public const string EditorialTitle = "Not behaviour";
    public const string EditorialNote = "Citations, readings, comments and names. None of these changes what an office does.";

    /// <summary>About half a printed page.</summary>
    private const int MostOpeningWords = 250;
    private const int MostOfficesNamed = 6;

    public DiffReport Report => report;

    public TreeDifference Difference => report.Difference;

    public string Title
    {
        get
        {
            var (before, after) = (Difference.Before, Difference.After);
            var areVersionsEnough = before.Policy is not null && before.Policy.Version != after.Policy?.Version;
            var sides = areVersionsEnough ? $"{before.Policy!.Version} to {after.Policy!.Version}" : $"{before.Label} to {after.Label}";
            return $"What changes{Words.IfGiven(Difference.Office, $" for {Difference.Office}")} from {sides}";
        }
    }

    /// <summary>What its reader should know first, such as where a review stands.</summary>
    public IReadOnlyList<string> Preface { get; init; } = [];

    public IReadOnlyList<string> Summary => field ??= [.. Preface, .. SummaryLines()];

    /// <summary>Every change in a whole sentence, the gravest first.</summary>
    public IReadOnlyList<OutlineSentence> Sentences => field ??= FindSentences();

    /// <summary>As many of the sentences as fill half a page.</summary>
    public IReadOnlyList<OutlineSentence> Opening => field ??= [.. Sentences.Take(OpeningCount())];

    public IReadOnlyList<OutlineSentence> Further => [.. Sentences.Skip(Opening.Count)];

    public IReadOnlyList<OutlineSection> Sections => field ??=
    [
        .. SampleSections.Of(report),
        .. new DetailSections(report, null).Sections(),
        .. Difference.Versions.SelectMany(version => new DetailSections(report, version).Sections()),
    ];

    /// <summary>The policies' own terms, as far as the entries use them.</summary>
    public IReadOnlyList<OutlineLine> Glossary => [.. Difference.Versions.SelectMany(GlossaryLines).Distinct()];

    private static IEnumerable<OutlineLine> GlossaryLines(PolicyDifference version)
    {
        foreach (var term in version.Terms)
        {
            yield return new OutlineLine($"{term.Name}", $"{term.Body}");
        }

        var namesMovedArea = Condition.Within(version.Entries.SelectMany(each => each.Conditions))
            .OfType<NamedCondition>()
            .Any(area => area.Kind == NamedKind.Area && area.Body is NamedCondition or AllOf { Parts: [NamedCondition, NamedCondition] });
        if (namesMovedArea)
        {
            yield return new("the old, the new", "an area as each version draws it; its plain name is the part that both share");
        }
    }

    private static string Compared(PolicyDifference version) =>
        version.After.Version + Words.If(version.Before.Version != version.After.Version, $" against {version.Before.Version}");

    private int OpeningCount()
    {
        var words = 0;
        foreach (var (index, sentence) in Sentences.Index())
        {
            words += sentence.Text.Split(' ').Length;
            if (words > MostOpeningWords)
            {
                return Math.Max(1, index);
            }
        }

        return Sentences.Count;
    }

    private List<OutlineSentence> FindSentences()
    {
        var numbers = Sections.SelectMany(section => section.Entries)
            .SelectMany((entry, index) => entry.Sources.Select(source => (Source: source, Number: index + 1)))
            .ToLookup(each => each.Source, each => each.Number, ReferenceEqualityComparer.Instance);
        return
        [
            .. from sentence in ChangeSentence.Of(Difference)
               let entries = sentence.Sources.SelectMany(source => numbers[source]).Distinct().Order()
               select new OutlineSentence(sentence.Text, sentence.Weakens, sentence.Offices, WhereOf(sentence), [.. entries]),
        ];
    }

    private string WhereOf(ChangeSentence sentence)
    {
        var offices = sentence.Offices.Count switch
        {
            0 => "no office today",
            > MostOfficesNamed when sentence.Offices.Count == Difference.Offices.Count => $"all {sentence.Offices.Count} offices",
            _ => string.Join(", ", sentence.Offices),
        };
        var isInSome = sentence.Versions.Count > 0 && sentence.Versions.Count < Difference.Versions.Count(version => !version.IsEmpty);
        return offices + Words.If(isInSome, $", under {Words.List(sentence.Versions, "and")}");
    }

    private IEnumerable<string> SummaryLines()
    {
        yield return Difference.IsEmpty ? "No change in behaviour." : Count();
        if (Difference.Offices.Count > 0)
        {
            yield return $"Offices affected: {DetailSections.Listed(Difference.Offices)}.";
        }
        else if (!Difference.IsEmpty)
        {
            yield return "No office is affected under its present local choices.";
        }

        if (Difference.After.Policy is null && Difference.Versions.Count > 0)
        {
            yield return $"Versions compared: {Words.List(Difference.Versions.Select(Compared), "and")}.";
        }

        if (report.Replays.Count > 0)
        {
            yield return $"In the replay, {SampleSections.ReplayCount(report)}";
        }

        foreach (var (office, diagnostic) in Difference.Versions.SelectMany(version => version.Profiles))
        {
            var state = diagnostic.IsError ? "would no longer be valid" : "needs a look";
            yield return $"The profile of {office} {state}: {diagnostic.Message}.";
        }
    }

    private string Count()
    {
        var weakening = Sentences.Count(sentence => sentence.Weakens);
        var changes = Sentences.Count == 1 ? "There is 1 change" : $"There are {Sentences.Count} changes";
        var losses = weakening switch
        {
            0 when Difference.Versions.Any(version => version.Wording.Count > 0) =>
                "no duty is weakened, but only you can judge the wording",
            0 => "nothing is weakened",
            1 when Sentences.Count == 1 => "it is a weakening",
            1 => "1 of them is a weakening",
            _ => $"{weakening} of them are weakenings",
        };
        return $"{changes}, and {losses}.{Words.If(Sentences.Count > 1, " The gravest come first.")}";
    }
}
