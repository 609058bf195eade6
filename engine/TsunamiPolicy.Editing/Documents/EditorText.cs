using System.Text;

namespace TsunamiPolicy.Editing.Documents;

/// <summary>As editors count: from 0, and in UTF-16 units.</summary>
internal readonly record struct EditorPosition(int Line, int Character);

/// <summary>
/// An editor's text, tidied as a saved file would be, with the way between the editor's positions and offsets in the result.
/// </summary>
internal sealed class EditorText
{
    // For each offset in the tidy text, and for its end, the offset in the editor's.
    private readonly List<int> origins = [];
    private readonly List<int> lineStarts = [0];
    private readonly string typed;

    public EditorText(string name, string typed)
    {
        this.typed = typed;
        Source = new SourceText(name, Tidy(typed));
        for (var at = 0; at < typed.Length; at++)
        {
            if (typed[at] == '\n' || (typed[at] == '\r' && !typed.AsSpan(at).StartsWith("\r\n")))
            {
                lineStarts.Add(at + 1);
            }

            if (origins.Count < Source.Text.Length && !IsDropped(typed, at, Source.Text[origins.Count]))
            {
                origins.Add(at);
            }
        }

        origins.AddRange(Enumerable.Repeat(typed.Length, Source.Text.Length + 1 - origins.Count));
    }

    public SourceText Source { get; }

    public EditorPosition PositionOf(int offset)
    {
        var origin = origins[Math.Clamp(offset, 0, origins.Count - 1)];
        var line = lineStarts.BinarySearch(origin) is var found && found >= 0 ? found : ~found - 1;
        return new EditorPosition(line, origin - lineStarts[line]);
    }

    /// <summary>A position past the end of its line is the end of that line.</summary>
    public int OffsetOf(EditorPosition position)
    {
        var line = Math.Max(0, position.Line);
        var end = line < lineStarts.Count - 1 ? Math.Max(0, Find(lineStarts[line + 1]) - 1) : Source.Text.Length;
        return line >= lineStarts.Count ? end : Math.Min(end, Find(lineStarts[line] + Math.Clamp(position.Character, 0, origins[^1])));
    }

    /// <summary>The editor's own text after edits that do not overlap. New lines end as its first line does.</summary>
    public string With(IEnumerable<SourceEdit> edits)
    {
        var first = Source.Text.IndexOf('\n');
        var isCarriageReturn = first >= 0 && typed[origins[first]] == '\r';
        var lineEnd = isCarriageReturn ? typed[origins[first]..origins[first + 1]] : "\n";
        var result = new StringBuilder();
        var copied = 0;
        foreach (var (place, text) in edits.OrderBy(edit => edit.Place.Start).ThenBy(edit => edit.Place.Length))
        {
            result.Append(typed[copied..origins[place.Start]]).Append(text.Replace("\n", lineEnd));
            copied = origins[place.End];
        }

        return result.Append(typed[copied..]).ToString();
    }

    // The mark tells the decoder that these bytes are UTF-8, whatever they look like.
    private static string Tidy(string text) => TextDecoder.Decode(Encoding.UTF8.GetBytes("\uFEFF" + text));

    // The first character of a line end stands for all of it.
    private static bool IsDropped(string typed, int at, char next) => typed[at] switch
    {
        '\n' => at > 0 && typed[at - 1] == '\r',
        '\r' => at > 0 && typed[at - 1] == '\r' && typed.AsSpan(at).StartsWith("\r\n"),
        >= '\u0300' and <= '\u0308' => typed[at] != next,
        var other => other != next && Tidy($"{other}").Length == 0,
    };

    private int Find(int origin) => origins.BinarySearch(origin) is var found && found >= 0 ? found : ~found;
}
