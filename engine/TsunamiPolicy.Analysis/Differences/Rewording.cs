namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Tells a task or a checklist item that was reworded from one that was replaced.</summary>
internal static class Rewording
{
    private static readonly string[] Negations = ["no", "not", "never", "don't", "unless", "except"];

    /// <summary>The later text keeps most of the earlier one's words, and denies no more and no less than it did.</summary>
    public static bool IsLikely(string earlier, string later)
    {
        var was = WordsOf(earlier);
        var now = WordsOf(later);
        var keepsMost = was.Intersect(now).Count() * 2 > was.Distinct().Count();
        return keepsMost && was.Count(Negations.Contains) == now.Count(Negations.Contains);
    }

    private static string[] WordsOf(string text) =>
        text.ToLowerInvariant().Split([' ', ',', '.', ';', ':'], StringSplitOptions.RemoveEmptyEntries);
}
