using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>From a template's output to finished text. An indented line runs on from the one above; blank lines part paragraphs.</summary>
internal static class TextLayout
{
    private const string SegmentEnd = "$$";

    public static string Script(string rendered, TestMarks? marks) =>
        string.Join('\n', marks is null ? Lines(rendered) : [marks.First, "", .. Lines(rendered), "", marks.Last]);

    /// <summary>In a drill, the marks follow the heading and end each segment, so that no part that travels alone looks real.</summary>
    public static string Product(string rendered, TestMarks? marks)
    {
        var lines = marks is null ? Lines(rendered) : Marked(Lines(rendered), marks);
        var wrapped = lines.SelectMany(line => Words.Wrap(line.Split(' ').SelectMany(Break), UgcWriter.LineWidth));
        return string.Concat(wrapped.Select(line => line + "\n"));
    }

    private static List<string> Marked(List<string> lines, TestMarks marks)
    {
        var afterHeading = lines.IndexOf("") + 1;
        List<string> marked = [.. lines[..afterHeading], marks.First, "", .. lines[afterHeading..]];
        for (var index = marked.Count - 1; index >= 0; index--)
        {
            if (marked[index] == SegmentEnd)
            {
                marked.InsertRange(index, [marks.Last, ""]);
            }
        }

        if (marked[^1] != SegmentEnd)
        {
            marked.AddRange(["", marks.Last]);
        }

        return marked;
    }

    // What is left after a forced break starts a line, so it is outside text again.
    private static IEnumerable<string> Break(string word)
    {
        if (word.Length <= UgcWriter.LineWidth)
        {
            return [word];
        }

        return word.Chunk(UgcWriter.LineWidth).SelectMany(piece => TypedText.Defuse(new string(piece))!.Split(' '));
    }

    private static List<string> Lines(string rendered)
    {
        List<string> lines = [];
        foreach (var raw in rendered.Split('\n'))
        {
            var line = Words.OneLine(raw);
            var followsText = lines is [.., not ""];
            if (line.Length > 0 && followsText && char.IsWhiteSpace(raw[0]))
            {
                lines[^1] += " " + line;
            }
            else if (line.Length > 0 || followsText)
            {
                lines.Add(line);
            }
        }

        return lines is [.., ""] ? lines[..^1] : lines;
    }
}
