using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Explaining;

namespace TsunamiPolicy.Analysis.Reports;

/// <param name="Explain">The words that start a command which shows both versions in one situation.</param>
internal sealed record DiffResult(PolicyDifference Difference, IReadOnlyList<BulletinReplay> Replays, IReadOnlyList<string> Explain)
{
    /// <summary>Null for a change to a declaration, which shows in no one situation.</summary>
    public string? CommandFor(DiffEntry entry)
    {
        if (entry.Given is not { } given)
        {
            return null;
        }

        var words = Explain.ToList();
        if (entry.Section != DiffSection.Duties)
        {
            words.AddRange("--about", Explanation.AboutCriteria);
        }

        var choices = given.Choices.Select(pair => $"{pair.Key}={pair.Value}");
        var numbers = given.Steps.Select(pair => FormattableString.Invariant($"{pair.Key}={pair.Value * pair.Key.Step:0.##}"));
        foreach (var fact in choices.Concat(numbers))
        {
            words.AddRange("--given", fact);
        }

        return string.Join(' ', words.Select(Quote));
    }

    private static string Quote(string word) =>
        word.Length > 0 && word.All(each => char.IsAsciiLetterOrDigit(each) || "@=./_-:".Contains(each))
            ? word
            : $"'{word.Replace("'", "'\\''")}'";
}
