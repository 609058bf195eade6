using System.Text.RegularExpressions;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>Tells the wrappings apart. What stands first decides, so that nothing inside a bulletin can pass for its wrapping.</summary>
internal static partial class WrappingSignatures
{
    private const int TarMagicOffset = 257;

    // A web page that starts with the bulletin's heading has a tag on every line, and a mail signature has one or two.
    private const int FewestLineTags = 5;

    public static bool IsGzip(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\x03\x04"u8) || bytes.StartsWith("PK\x05\x06"u8);

    public static bool IsTar(ReadOnlySpan<byte> bytes) =>
        bytes.Length > TarMagicOffset && bytes[TarMagicOffset..].StartsWith("ustar"u8) && bytes[TarMagicOffset - 1] == 0;

    /// <summary>Where the headers of a MIME message begin. Mail with no MIME header is plain text, and needs no parser.</summary>
    public static int? MailStart(string text)
    {
        if (!text.Contains(':') || MimeHeader().Match(text) is not { Success: true } header)
        {
            return null;
        }

        var start = HeadersAbove().Match(text, 0, header.Index).Index;
        var isWholeBlock = HeadersToBlankLine().IsMatch(text, header.Index);
        var above = text[..start];
        return isWholeBlock && !HoldsBulletin(above) && !Tag().IsMatch(above) ? start : null;
    }

    /// <summary>Its first line is plain ASCII with no padding, and ends in LF or CR LF.</summary>
    public static bool StartsWithCleanLine(ReadOnlySpan<byte> bytes)
    {
        var end = bytes.IndexOfAnyExceptInRange((byte)' ', (byte)'~');
        return end > 0 && bytes[end - 1] != ' ' && (bytes[end] == '\n' || bytes[end..].StartsWith("\r\n"u8));
    }

    public static int? JsonStart(string text)
    {
        if (!text.Contains('"') || JsonOpening().Match(text) is not { Success: true } opening)
        {
            return null;
        }

        var above = text[..opening.Index];
        return HoldsBulletin(above) || Tag().IsMatch(above) ? null : opening.Index;
    }

    /// <summary>A bulletin with its line ends written as in JSON, inside something that is not JSON: a log's line, or a cut copy.</summary>
    public static bool IsEscapedText(string text) => text.Contains('\\') && EscapedHeading().IsMatch(text);

    public static bool IsWebPage(string text)
    {
        if (!text.Contains('<') || IsCap(text) || IsOtherXml(text) || Tag().Match(text) is not { Success: true } tag)
        {
            return false;
        }

        return !HoldsBulletin(text[..tag.Index]) || Tag().Count(text) >= FewestLineTags;
    }

    /// <summary>XML that is neither CAP nor a web page, such as a message of the NOAA Weather Wire.</summary>
    public static bool IsOtherXml(string text) =>
        text.AsSpan().TrimStart().StartsWith('<')
        && XmlRoot().Match(text) is { Success: true } root
        && !Tag().IsMatch(root.Groups["tag"].Value)
        && !IsCap(text);

    public static bool HoldsBulletin(string text) => text.Length > 0 && (Heading().IsMatch(text) || IsCap(text));

    // A web page can have an element of its own that is called alert.
    private static bool IsCap(string text) =>
        AlertTag().Match(text) is { Success: true } alert && (CapField().IsMatch(text, alert.Index) || !Tag().IsMatch(text));

    [GeneratedRegex(@"^(?:MIME-Version|Content-Type|Content-Transfer-Encoding):|^Subject: ?=\?",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MimeHeader();

    // A banner such as "DRILL: play along" looks like a header, and must stay outside.
    [GeneratedRegex(@"(?:^From .*\n)?(?:^(?!TEST|DRILL|EXERCISE)[A-Z][-\w.]*:.*\n(?:[ \t].*\n){0,200}){0,500}\z",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex HeadersAbove();

    [GeneratedRegex(@"\G(?>(?:[A-Za-z][-\w.]*:|[ \t]+\S).*\n)+[ \t]*\n")]
    private static partial Regex HeadersToBlankLine();

    [GeneratedRegex("""^[ \t]{0,80}(?:\[\s{0,80})?\{\s{0,80}"|\A\s{0,80}(?:\[\s{0,80})?"[^"\n]{0,80}\\""", RegexOptions.Multiline)]
    private static partial Regex JsonOpening();

    [GeneratedRegex(@"[A-Z]{4}\d\d [A-Z]{4} \d{6}(?: [A-Z]{3})? ?\\[rn]")]
    private static partial Regex EscapedHeading();

    [GeneratedRegex(@"<(?:!DOCTYPE HTML|HTML|HEAD|BODY|META|TITLE|STYLE|SCRIPT|MAIN|ARTICLE|SECTION|PRE|CODE|TT|TEXTAREA|P|BR|DIV|SPAN|FONT"
        + @"|TABLE|TR|UL|LI|H[1-6]|B|STRONG|BLOCKQUOTE)[\s/>]", RegexOptions.IgnoreCase)]
    private static partial Regex Tag();

    [GeneratedRegex(@"\A\s*(?>(?:<\?[^>]*>|<!--[^>]*>)\s*)*(?<tag><[A-Za-z][-\w:.]*[\s/>])")]
    private static partial Regex XmlRoot();

    [GeneratedRegex(@"[A-Z]{4}\d\d\s{1,9}[A-Z]{4}\s{1,9}\d{6}\b(?<!Subject:.{0,200})|^[ \t]{0,80}(?:TSU|TIB|EQI)[A-Z\d]{3}\s{0,80}$",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Heading();

    [GeneratedRegex(@"<(?:\w{1,20}:)?alert[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex AlertTag();

    [GeneratedRegex(@"<(?:\w{1,20}:)?(?:identifier|sent|info)[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex CapField();
}
