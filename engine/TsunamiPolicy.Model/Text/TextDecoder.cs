using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace TsunamiPolicy.Model.Text;

/// <summary>The one place where bytes become text, however the file was saved.</summary>
internal static class TextDecoder
{
    /// <summary>Gives composed Unicode with LF line ends, plain spaces and no invisible marks.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => Tidy(bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
        _ => DecodeLegacy(bytes),
    });

    /// <summary>Undoes a word processor's quotation marks.</summary>
    public static string StraightenQuotes(string text) =>
        text.Replace('\u201C', '"').Replace('\u201D', '"').Replace('\u2018', '\'').Replace('\u2019', '\'');

    // Windows-1252, unless the file is plainly UTF-8 with a few stray bytes pasted in.
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes)
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var mixed = new StringBuilder(bytes.Length);
        var evidenceOfUtf8 = 0;
        for (var rest = bytes; !rest.IsEmpty;)
        {
            var isValid = Rune.DecodeFromUtf8(rest, out var rune, out var length) == OperationStatus.Done;
            if (!isValid)
            {
                mixed.Append(windows.GetString(rest[..length]));
                evidenceOfUtf8--;
            }
            else if (rune.IsAscii)
            {
                mixed.Append((char)rune.Value);
            }
            else
            {
                mixed.Append(rune.ToString());
                evidenceOfUtf8++;
            }

            rest = rest[length..];
        }

        return evidenceOfUtf8 >= 0 ? mixed.ToString() : windows.GetString(bytes);
    }

    private static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', '\u007F') && !text.AsSpan().ContainsAny('\r', '\u001A'))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        foreach (var character in text.Replace("\r\r\n", "\n").Replace("\r\n", "\n"))
        {
            switch (character)
            {
                case '\r' or '\u0085' or '\u2028' or '\u2029':
                    tidy.Append('\n');
                    break;
                case '\u00A0' or '\u2007' or '\u2009' or '\u202F' or '\u3000':
                    tidy.Append(' ');
                    break;
                case '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u00AD' or '\u001A':
                    break;
                case >= '\u0300' and <= '\u0308' when tidy.Length > 0 && Accents.Compose(tidy[^1], character) is { } composed:
                    tidy[^1] = composed;
                    break;
                default:
                    tidy.Append(character);
                    break;
            }
        }

        return tidy.ToString();
    }
}
