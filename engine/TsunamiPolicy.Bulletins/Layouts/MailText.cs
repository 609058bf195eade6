using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Undoes what mail does to a bulletin.</summary>
internal static partial class MailText
{
    public static string Unwrap(string text)
    {
        if (text.Contains("Content-Transfer-Encoding: quoted-printable", StringComparison.OrdinalIgnoreCase))
        {
            text = Escapes().Replace(text.Replace("=\n", ""), run => TextDecoder.Decode(Convert.FromHexString(run.Value.Replace("=", ""))));
        }

        // XML can have a stray ">" at the margin, but quoted mail has it on line after line.
        return QuotedLines().IsMatch(text) ? QuoteMarks().Replace(text, "") : text;
    }

    [GeneratedRegex(@"^ {0,8}>.*\n{1,2} {0,8}>", RegexOptions.Multiline)]
    private static partial Regex QuotedLines();

    [GeneratedRegex("^ {0,8}>[> ]*", RegexOptions.Multiline)]
    private static partial Regex QuoteMarks();

    [GeneratedRegex("(?:=[0-9A-F]{2})+")]
    private static partial Regex Escapes();
}
