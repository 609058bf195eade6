using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;

namespace TsunamiPolicy.Publishing.Review;

/// <summary>A line that only one of two texts has.</summary>
internal sealed record LineChange(bool IsAdded, string Text)
{
    // Comparing takes time that grows with the square of the number of lines.
    private const int MostLines = 6000;

    public static IReadOnlyList<LineChange> Between(string before, string after) =>
        before.Count('\n') > MostLines || after.Count('\n') > MostLines
            ? [new LineChange(true, $"(more than {MostLines:N0} lines, which are too many to list)")]
            : [.. InlineDiffBuilder.Diff(before, after, ignoreWhiteSpace: false).Lines
                .Where(line => line.Type is ChangeType.Inserted or ChangeType.Deleted)
                .Select(line => new LineChange(line.Type == ChangeType.Inserted, line.Text))];
}
