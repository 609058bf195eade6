using DiffPlex;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Differences;

internal enum WordChangeKind
{
    Kept,
    Removed,
    Added,
}

internal sealed record WordRun(WordChangeKind Edit, string Text);

/// <summary>A template that reads otherwise, word by word.</summary>
/// <param name="File">Such as en/warning.sbn.</param>
/// <param name="Before">Null when the version does not use it.</param>
/// <param name="Runs">The edits, with a few of the words around each.</param>
internal sealed record WordingChange(string File, string? Before, string? After, IReadOnlyList<WordRun> Runs)
{
    private const int ContextPieces = 16;

    /// <summary>Matching words takes time with the square of their number, so past this a changed middle is shown whole.</summary>
    private const int MostPieces = 10_000;

    /// <summary>The same in every language.</summary>
    public string Template => Path.GetFileNameWithoutExtension(File);

    /// <summary>False when only its comments or its layout differ.</summary>
    public bool ChangesWords => Before is null || After is null || MeaningOf(Before) != MeaningOf(After);

    /// <summary>False when only its comments differ.</summary>
    public bool MayChangeLayout => Before is null || After is null || LayoutOf(Before) != LayoutOf(After);

    public static IReadOnlyList<WordingChange> Between(
        IReadOnlyDictionary<string, SourceText> before, IReadOnlyDictionary<string, SourceText> after) =>
    [
        .. from file in before.Keys.Union(after.Keys)
           let was = before.GetValueOrDefault(file)?.Text
           let now = after.GetValueOrDefault(file)?.Text
           where was != now
           orderby was is null || now is null, new Name(file)
           select new WordingChange(file, was, now, Compare(Pieces(was ?? ""), Pieces(now ?? ""))),
    ];

    /// <summary>The whole of both texts, as runs of words that are kept, removed and added.</summary>
    public static IReadOnlyList<WordRun> WholeRuns(string before, string after) => Compare(Pieces(before), Pieces(after), int.MaxValue / 2);

    private string LayoutOf(string text) => TemplateMeaning.WithLayout(File, new SourceText(File, text));

    private string MeaningOf(string text) => TemplateMeaning.Of(File, new SourceText(File, text));

    private static List<WordRun> Compare(List<string> before, List<string> after, int around = ContextPieces)
    {
        List<WordRun> runs = [];
        var done = 0;
        foreach (var (removedAt, removed, addedAt, added) in Blocks(before, after))
        {
            runs.Add(new(WordChangeKind.Kept, Context(before[done..removedAt], around, afterAnEdit: runs.Count > 0, beforeAnEdit: true)));
            runs.Add(new(WordChangeKind.Removed, string.Concat(before.GetRange(removedAt, removed))));
            runs.Add(new(WordChangeKind.Added, string.Concat(after.GetRange(addedAt, added))));
            done = removedAt + removed;
        }

        runs.Add(new(WordChangeKind.Kept, Context(before[done..], around, afterAnEdit: true, beforeAnEdit: false)));
        return runs.FindAll(run => run.Text.Length > 0);
    }

    private static List<(int RemovedAt, int Removed, int AddedAt, int Added)> Blocks(List<string> before, List<string> after)
    {
        if (before.Count + after.Count > MostPieces)
        {
            var head = before.Zip(after).TakeWhile(both => both.First == both.Second).Count();
            var tail = before.Skip(head).Reverse().Zip(after.Skip(head).Reverse()).TakeWhile(both => both.First == both.Second).Count();
            return [(head, before.Count - head - tail, head, after.Count - head - tail)];
        }

        List<(int RemovedAt, int Removed, int AddedAt, int Added)> blocks = [];
        var diff = Differ.Instance.CreateDiffs(string.Concat(before), string.Concat(after), false, false, new WordChunker());
        foreach (var block in diff.DiffBlocks)
        {
            // Edits with only a space between them read as one.
            var (removedAt, addedAt) = (block.DeleteStartA, block.InsertStartB);
            if (blocks is [.., var last] && before[(last.RemovedAt + last.Removed)..removedAt].TrueForAll(string.IsNullOrWhiteSpace))
            {
                (removedAt, addedAt) = (last.RemovedAt, last.AddedAt);
                blocks.RemoveAt(blocks.Count - 1);
            }

            var removed = block.DeleteStartA + block.DeleteCountA - removedAt;
            var added = block.InsertStartB + block.InsertCountB - addedAt;
            blocks.Add((removedAt, removed, addedAt, added));
        }

        return blocks;
    }

    private static string Context(List<string> kept, int around, bool afterAnEdit, bool beforeAnEdit)
    {
        if (kept.Count <= 2 * around)
        {
            return string.Concat(kept);
        }

        var head = Words.If(afterAnEdit, string.Concat(kept[..around]));
        var tail = Words.If(beforeAnEdit, string.Concat(kept[^around..]));
        return $"{head} ... {tail}";
    }

    /// <summary>Words, runs of white space and single marks, which together are the whole text.</summary>
    private static List<string> Pieces(string text)
    {
        static bool IsWordy(char character) => char.IsLetterOrDigit(character) || char.IsSurrogate(character) || character == '_';

        List<string> pieces = [];
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (end == text.Length
                || !((IsWordy(text[start]) && IsWordy(text[end])) || (char.IsWhiteSpace(text[start]) && char.IsWhiteSpace(text[end]))))
            {
                pieces.Add(text[start..end]);
                start = end;
            }
        }

        return pieces;
    }

    private sealed class WordChunker : IChunker
    {
        public IReadOnlyList<string> Chunk(string text) => Pieces(text);
    }
}
