using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Finds the bulletins in a file, and passes over the framing and mail headers around them.</summary>
internal static partial class FileParts
{
    public const string NoneInMarkup = "this is XML or a web page, but it holds no CAP <alert> and no bulletin heading";

    private const int LongestBanner = 500;

    public static IEnumerable<FilePart> Split(NormalisedText file)
    {
        var position = 0;
        for (var start = CapStart().Match(file.Upper); start.Success;)
        {
            var next = start.NextMatch();
            var limit = next.Success ? next.Index : file.Length;
            var end = CapEnd().Match(file.Upper, start.Index, limit - start.Index) is { Success: true } close ? close.End() : limit;
            var before = file[position..start.Index];
            var texts = SplitText(before.Before(XmlProlog())).Take(BulletinLimits.MaxBulletins + 1).ToList();
            if (texts is [.., var last] && IsHeadingOfCap(last))
            {
                texts.RemoveAt(texts.Count - 1);
            }

            foreach (var part in texts)
            {
                yield return part;
            }

            // A DTD goes with its message, to be refused there.
            var declaration = Dtd().Match(before.Upper);
            var message = file[(declaration.Success ? position + declaration.Index : start.Index)..end];
            yield return new(null, message) { Lead = texts.Count == 0 ? before.LaidOut : "" };
            (position, start) = (end, next);
        }

        foreach (var part in SplitText(file[position..]))
        {
            yield return part;
        }
    }

    public static string WhyNone(NormalisedText file) => file.Upper switch
    {
        "" => "the file is empty",
        ['<', ..] => NoneInMarkup,
        ['%', 'P', 'D', 'F', ..] or ['{', '\\', 'R', 'T', 'F', ..] => "this is a document; save the bulletin as plain text",
        _ => "this is not a tsunami bulletin: it has no heading such as 'WEPA41 PAAQ 051849' above a product id such as TSUWCA",
    };

    // On the wire a CAP message has a WMO heading of its own, with nothing else between them but perhaps a banner.
    private static bool IsHeadingOfCap(FilePart part)
    {
        var isOtherProduct = AwipsId.TryParse(part.Heading?.Product ?? "")?.IsAboutTsunamis() != true
            && CenterProducts.ForDataType(part.Heading?.DataType ?? "") is null;
        var isShort = part.Text.Length < LongestBanner && !part.Text.Upper.Contains("$$", StringComparison.Ordinal);
        return part.Text.Trim(' ').Length == 0 || (isOtherProduct && isShort);
    }

    private static IEnumerable<FilePart> SplitText(NormalisedText text)
    {
        var isFirst = true;
        for (var match = NextHeading(text, HeadingLines().Match(text.Upper)); match.Success;)
        {
            var next = NextHeading(text, match.NextMatch());
            var heading = new WmoHeading(
                text.LineAt(match.Index), Part(match, "type"), Part(match, "station"), Part(match, "time"), Part(match, "product"));
            var body = text[match.End()..(next.Success ? next.Index : text.Length)];
            yield return new(heading, body) { Lead = isFirst ? text.LaidOut[..match.Index] : "" };
            isFirst = false;
            match = next;
        }
    }

    private static Match NextHeading(NormalisedText text, Match match)
    {
        while (match.Success && !IsHeading(text, match))
        {
            match = match.NextMatch();
        }

        return match;
    }

    private static bool IsHeading(NormalisedText text, Match match)
    {
        var before = text.LaidOut[Math.Max(0, match.Index - 200)..match.Index];
        var lineSoFar = before[(before.LastIndexOf('\n') + 1)..];
        var after = text.LaidOut.AsSpan(match.End());
        if (!match.Groups["type"].Success)
        {
            return lineSoFar.Length == 0 && after.StartsWith('\n');
        }

        // What is left of a CAP message whose start is lost has a heading as a value, and has lost its status.
        var isValue = after is ['"' or '\'' or '\\' or '&', ..] || after.StartsWith("</value", StringComparison.OrdinalIgnoreCase);
        return !isValue && !lineSoFar.StartsWith("Subject:", StringComparison.OrdinalIgnoreCase);
    }

    private static string? Part(Match match, string name) => match.Groups[name] is { Success: true } group ? group.Value : null;

    [GeneratedRegex(@"(?<type>[A-Z]{4}\d\d) (?<station>[A-Z]{4}) (?<time>\d{6})\b(?: [A-Z]{3}(?= ))?"
        + @"(?: (?!TSUNAMI|PUBLIC|[A-Z]{2}Z\d{3})(?<product>[A-Z]{3}[A-Z\d]{2,3})(?= |$))?"
        + @"|\b(?<product>(?:TSU|TIB|EQI)(?!NAM)[A-Z\d]{3})\b")]
    private static partial Regex HeadingLines();

    [GeneratedRegex(@"(?: ?<\?XML[ -][^<>]{1,200}>){1,3} ?$", RegexOptions.RightToLeft)]
    private static partial Regex XmlProlog();

    [GeneratedRegex("<!DOCTYPE(?! HTML ?>)")]
    private static partial Regex Dtd();

    [GeneratedRegex(@"<(?:[A-Z\d]{1,20}:)?ALERT[ >]")]
    private static partial Regex CapStart();

    [GeneratedRegex(@"</(?:[A-Z\d]{1,20}:)?ALERT ?>")]
    private static partial Regex CapEnd();
}
