using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TsunamiPolicy.Bulletins.Wording;

internal static class MatchExtensions
{
    public static int End(this Capture capture) => capture.Index + capture.Length;

    /// <summary>As <see cref="Regex.Replace(string, MatchEvaluator)"/>, which is not precompiled and so slows every start.</summary>
    public static string Rewrite(this Regex pattern, string text, Func<Match, string> rewrite)
    {
        var result = new StringBuilder();
        var position = 0;
        for (var match = pattern.Match(text); match.Success; match = match.NextMatch())
        {
            result.Append(text, position, match.Index - position).Append(rewrite(match));
            position = match.End();
        }

        return result.Append(text, position, text.Length - position).ToString();
    }

    public static int Integer(this Capture capture) => int.Parse(capture.ValueSpan, CultureInfo.InvariantCulture);

    public static decimal Number(this Capture capture) => decimal.Parse(capture.ValueSpan, CultureInfo.InvariantCulture);
}
