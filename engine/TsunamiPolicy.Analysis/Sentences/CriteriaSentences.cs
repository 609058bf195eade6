using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Sentences;

/// <summary>Changes to the bulletin that a center is expected to issue for a quake, as sentences.</summary>
internal static class CriteriaSentences
{
    public static IEnumerable<ChangeSentence> Of(PolicyDifference difference)
    {
        foreach (var alike in difference.Entries.Where(entry => entry.Section == DiffSection.Criteria).GroupBy(entry => entry.Weakens))
        {
            var cases = string.Join("; ", alike.Select(Case));
            yield return new ChangeSentence(
                $"For some quakes, the center is expected to issue a {(alike.Key ? "lesser" : "higher")} bulletin: {cases}.",
                alike.Key ? Gravity.LesserLoss : Gravity.Criteria,
                [.. alike.SelectMany(entry => entry.Offices).Distinct()],
                [.. alike]);
        }

        var answers = difference.Entries.Where(entry => entry.Section == DiffSection.Answers).ToList();
        if (answers.Count > 0)
        {
            yield return new ChangeSentence(
                "The bulletin that is expected for a quake also depends on questions that only one of the two versions asks.",
                Gravity.Detail,
                [.. answers.SelectMany(entry => entry.Offices).Distinct()],
                answers);
        }
    }

    private static string Case(DiffEntry entry)
    {
        var change = entry.OutcomeChanges[0];
        return $"{Product(change.After.Text)} in place of {Product(change.Before.Text)}{Magnitudes(entry.When!)}";
    }

    private static string Product(string word) => Words.Parse<ExpectedProduct>(word) switch
    {
        ExpectedProduct.None => "none",
        ExpectedProduct.SeismicInformation => "a seismic information statement",
        ExpectedProduct.Information => "an information statement",
        ExpectedProduct.Watch => "a watch",
        ExpectedProduct.Advisory => "an advisory",
        ExpectedProduct.Warning => "a warning",
        null => word,
    };

    /// <summary>From the smallest of the quakes to the largest. Empty where the magnitude does not matter.</summary>
    private static string Magnitudes(SetDescription when)
    {
        var ranges = when.Alternatives
            .Select(each => each is AllOf ? each.Parts : [each])
            .Select(clauses => clauses.OfType<RangeTest>().FirstOrDefault(test => test.Fact.Equals(Facts.Magnitude)))
            .ToList();
        if (!when.IsWhole || ranges.Contains(null))
        {
            return "";
        }

        var hull = new RangeTest(Facts.Magnitude, ranges.Min(range => range!.Lowest), ranges.Max(range => range!.Highest));
        return Words.If(!hull.IsOpenAbove || !hull.IsOpenBelow, $" (magnitude {hull.InWords})");
    }
}
