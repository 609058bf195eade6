using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Replays;

/// <summary>A script or a product as it is rendered on each side.</summary>
/// <param name="Before">Null for a text that only the later side has.</param>
internal sealed record ScriptChange(PlanText After, string? Before)
{
    /// <summary>The made-up event that it is for, such as "a new warning at MTR". Null in a replay.</summary>
    public string? Occasion { get; init; }

    /// <summary>Those that use this wording.</summary>
    public IReadOnlyList<OfficeId> Offices { get; init; } = [];

    /// <summary>The whole of both texts.</summary>
    public IReadOnlyList<WordRun> Runs => field ??= WordingChange.WholeRuns(Before ?? "", After.Text);

    /// <summary>The sentences that only the earlier text has.</summary>
    public IReadOnlyList<string> Unsaid => field ??= [.. Sentences(Before ?? "").Except(Sentences(After.Text))];

    /// <summary>The sentences that only the later text has.</summary>
    public IReadOnlyList<string> Said => field ??= [.. Sentences(After.Text).Except(Sentences(Before ?? ""))];

    /// <summary>The titles of other texts that change in the same way.</summary>
    public IReadOnlyList<string> AlsoIn { get; init; } = [];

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
