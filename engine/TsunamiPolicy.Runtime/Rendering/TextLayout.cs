using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Catalog.Templates;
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
        var lines = Lines(rendered);
        if (marks is not null)
        {
            var afterHeading = lines.IndexOf("") + 1;
            lines.InsertRange(afterHeading, [marks.First, ""]);
            lines = [.. lines.SelectMany(line => line == SegmentEnd ? [marks.Last, "", line] : new[] { line })];
            lines.AddRange(lines[^1] == SegmentEnd ? [] : ["", marks.Last]);
        }

        return string.Concat(
            lines.SelectMany(line => Words.Wrap(line.Split(' ').SelectMany(Break), UgcWriter.LineWidth)).Select(line => line + "\n"));
    }

    // What is left after a forced break starts a line, so it is outside text again.
    private static IEnumerable<string> Break(string word) => word.Length <= UgcWriter.LineWidth
        ? [word]
        : word.Chunk(UgcWriter.LineWidth).SelectMany(piece => TypedText.Defuse(new string(piece))!.Split(' '));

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

/// <summary>The first and last sentence of every text of a drill. No template can leave them out.</summary>
internal sealed record TestMarks(string First, string Last)
{
    public static TestMarks In(Vocabulary? words) => words is null
        ? new("This is a test.", "This was only a test.")
        : new(words.Say("phrases", "test-first"), words.Say("phrases", "test-last"));
}
