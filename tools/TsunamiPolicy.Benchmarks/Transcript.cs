using System.Globalization;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Benchmarks;

/// <summary>Puts an English script and what a recogniser heard into one spelling. It uses none of the product's pronunciations.</summary>
internal static partial class Transcript
{
    private static readonly string[] Units =
    [
        "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen", "fourteen",
        "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
    ];

    private static readonly string[] Tens = ["", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];

    public static string[] WordsOf(string text)
    {
        var plain = string.Concat(text.ToLowerInvariant().Select(Accents.Strip)).Replace("st. ", "saint ");
        plain = Clock().Replace(plain, time => $"{time.Groups[1]} {Minutes(time.Groups[2].Value)}");
        plain = DecimalPoint().Replace(plain, " point ");
        plain = Number().Replace(plain, number => Spell(int.Parse(number.Value, CultureInfo.InvariantCulture)));
        plain = HalfOfDay().Replace(plain.Replace(".", ""), "$1m");
        return [.. Word().Matches(plain).Select(word => word.Value)];
    }

    /// <summary>The fewest words to replace, drop or add.</summary>
    public static int Errors(string[] said, string[] heard)
    {
        var previous = Enumerable.Range(0, heard.Length + 1).ToArray();
        for (var row = 1; row <= said.Length; row++)
        {
            var current = new int[heard.Length + 1];
            current[0] = row;
            for (var column = 1; column <= heard.Length; column++)
            {
                var replaced = previous[column - 1] + (said[row - 1] == heard[column - 1] ? 0 : 1);
                current[column] = Math.Min(replaced, Math.Min(previous[column], current[column - 1]) + 1);
            }

            previous = current;
        }

        return previous[^1];
    }

    private static string Minutes(string digits) => digits switch
    {
        "00" => "o'clock",
        ['0', var unit] => $"oh {unit}",
        _ => digits,
    };

    private static string Spell(int number) => number switch
    {
        < 20 => Units[number],
        < 100 => $"{Tens[number / 10]} {SpellRest(number % 10)}",
        < 1000 => $"{Units[number / 100]} hundred {SpellRest(number % 100)}",
        _ => $"{Spell(number / 1000)} thousand {SpellRest(number % 1000)}",
    };

    private static string SpellRest(int number) => number == 0 ? "" : Spell(number);

    [GeneratedRegex(@"(\d+):(\d\d)")]
    private static partial Regex Clock();

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b([ap]) m\b")]
    private static partial Regex HalfOfDay();

    [GeneratedRegex("[a-z']+")]
    private static partial Regex Word();
}
