using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Replays;

/// <summary>How two texts differ, by word and by sentence. Each answer is found when it is first wanted.</summary>
internal sealed class TextComparison(string before, string after)
{
    /// <summary>The whole of both texts.</summary>
    public IReadOnlyList<WordRun> Runs => field ??= WordingChange.WholeRuns(before, after);

    /// <summary>The sentences that only the earlier text has.</summary>
    public IReadOnlyList<string> Unsaid => field ??= [.. Sentences(before).Except(Sentences(after))];

    /// <summary>The sentences that only the later text has.</summary>
    public IReadOnlyList<string> Said => field ??= [.. Sentences(after).Except(Sentences(before))];

    /// <summary>Each edit with the word on either side of it, and so the same for two texts that share an edited part.</summary>
    public IReadOnlyList<string> Edits => field ??=
    [
        .. from index in Enumerable.Range(0, Runs.Count)
           where Runs[index].Edit != WordChangeKind.Kept
           select $"{Runs[index].Edit} {WordsAt(index - 1)[^1]} {Words.OneLine(Runs[index].Text)} {WordsAt(index + 1)[0]}",
    ];

    private static IEnumerable<string> Sentences(string text) => text.Split("\n\n")
        .SelectMany(paragraph => Words.OneLine(paragraph).Replace(". ", ".\n").Split('\n'))
        .Where(sentence => sentence.Length > 0);

    private string[] WordsAt(int index) => Words.OneLine(Runs.ElementAtOrDefault(index)?.Text ?? "").Split(' ');
}
