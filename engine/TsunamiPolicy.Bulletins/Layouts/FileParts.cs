using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>The first two lines of a text product. Either can be lost, but not both.</summary>
internal sealed record Heading(int Line, string? DataType, string? Station, string? DayAndTime, string? Product);

/// <summary>The text under a heading, or a CAP message, which has none.</summary>
internal sealed record FilePart(Heading? Heading, Prose Text);

/// <summary>Finds the bulletins in a file, and passes over the framing and mail headers around them.</summary>
internal static partial class FileParts
{
    public static IEnumerable<FilePart> Split(Prose file)
    {
        var position = 0;
        for (var start = CapStart().Match(file.Upper); start.Success;)
        {
            var next = start.NextMatch();
            var limit = next.Success ? next.Index : file.Length;
            var end = CapEnd().Match(file.Upper, start.Index, limit - start.Index) is { Success: true } close ? close.End() : limit;
            var before = file[position..start.Index];
            foreach (var part in SplitText(before.Before(XmlProlog())))
            {
                yield return part;
            }

            // A DTD goes with its message, to be refused there.
            var declaration = before.Upper.IndexOf("<!DOCTYPE", StringComparison.Ordinal);
            yield return new(null, file[(declaration < 0 ? start.Index : position + declaration)..end]);
            (position, start) = (end, next);
        }

        foreach (var part in SplitText(file[position..]))
        {
            yield return part;
        }
    }

    public static string WhyNone(Prose file) => file.Upper switch
    {
        "" => "the file is empty",
        ['<', ..] => "this is XML or a web page, but it holds no CAP <alert> and no bulletin heading",
        ['%', 'P', 'D', 'F', ..] or ['P', 'K', ' ', ..] or ['{', '\\', 'R', 'T', 'F', ..] =>
            "this is a document or an archive; save the bulletin as plain text",
        _ => "this is not a tsunami bulletin: it has no heading such as 'WEPA41 PAAQ 051849' above a product id such as TSUWCA",
    };

    private static IEnumerable<FilePart> SplitText(Prose text)
    {
        for (var match = NextHeading(text, HeadingLines().Match(text.Upper)); match.Success;)
        {
            var next = NextHeading(text, match.NextMatch());
            var heading = new Heading(text.LineAt(match.Index), Part(match, "type"), Part(match, "station"), Part(match, "time"),
                Part(match, "product"));
            yield return new(heading, text[match.End()..(next.Success ? next.Index : text.Length)]);
            match = next;
        }
    }

    private static Match NextHeading(Prose text, Match match)
    {
        while (match.Success && !IsHeading(text, match))
        {
            match = match.NextMatch();
        }

        return match;
    }

    private static bool IsHeading(Prose text, Match match)
    {
        var before = text.LaidOut[Math.Max(0, match.Index - 200)..match.Index];
        var lineSoFar = before[(before.LastIndexOf('\n') + 1)..];
        return match.Groups["type"].Success
            ? !lineSoFar.StartsWith("Subject:", StringComparison.OrdinalIgnoreCase)
            : lineSoFar.Length == 0 && match.End() < text.Length && text.LaidOut[match.End()] == '\n';
    }

    private static string? Part(Match match, string name) => match.Groups[name] is { Success: true } group ? group.Value : null;

    [GeneratedRegex(@"(?<type>[A-Z]{4}\d\d) (?<station>[A-Z]{4}) (?<time>\d{6})\b(?: [A-Z]{3}(?= ))?"
        + @"(?: (?!TSUNAMI|PUBLIC|[A-Z]{2}Z\d{3})(?<product>[A-Z]{3}[A-Z\d]{2,3})(?= |$))?"
        + @"|\b(?<product>(?:TSU|TIB|EQI)(?!NAM)[A-Z\d]{3})\b")]
    private static partial Regex HeadingLines();

    [GeneratedRegex(@" ?<\?XML [^<>]{1,100}> ?$")]
    private static partial Regex XmlProlog();

    [GeneratedRegex(@"<(?:[A-Z\d]{1,20}:)?ALERT[ >]")]
    private static partial Regex CapStart();

    [GeneratedRegex(@"</(?:[A-Z\d]{1,20}:)?ALERT ?>")]
    private static partial Regex CapEnd();
}
