using System.Globalization;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>The numbers that take one form of a noun, in the notation of Unicode's plural rules: "i = 1 and v = 0".</summary>
internal sealed partial class PluralRule
{
    public const string Example = "a plural rule such as 'n = 1' or 'n % 10 = 2..4 and n % 100 != 12..14'";

    private readonly List<List<Relation>> alternatives;

    private PluralRule(List<List<Relation>> alternatives) => this.alternatives = alternatives;

    public static PluralRule? TryParse(string text)
    {
        // Unicode's tables follow a rule with sample numbers, which start with an at sign.
        var condition = Words.OneLine(text.Split('@')[0]).ToLowerInvariant();
        List<List<Relation>> alternatives = [];
        foreach (var alternative in condition.Split(" or "))
        {
            var matches = alternative.Split(" and ").Select(relation => Written().Match(relation.Replace(" ", ""))).ToList();
            if (!matches.TrueForAll(match => match.Success))
            {
                return null;
            }

            alternatives.Add(matches.ConvertAll(RelationOf));
        }

        return new PluralRule(alternatives);
    }

    /// <param name="number">With as many decimals as are spoken.</param>
    public bool Holds(decimal number) => alternatives.Exists(relations => relations.TrueForAll(relation => relation.Holds(number)));

    private static Relation RelationOf(Match match)
    {
        var modulus = match.Groups["modulus"];
        var ranges = match.Groups["range"].Captures.Select(range => range.Value.Split("..").Select(Whole).ToList());
        return new Relation(
            match.Groups["operand"].Value[0],
            modulus.Success ? Whole(modulus.Value) : null,
            match.Groups["not"].Success,
            [.. ranges.Select(ends => new Bounds(ends[0], ends[^1]))]);
    }

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<operand>[nivwftec])(?:%(?<modulus>[1-9][0-9]{0,7}))?(?<not>!)?="
        + @"(?:(?<range>[0-9]{1,8}(?:\.\.[0-9]{1,8})?)(?:,(?!$)|$))+$")]
    private static partial Regex Written();

    private sealed record Bounds(int Least, int Most);

    private sealed record Relation(char Operand, int? Modulus, bool IsNegated, List<Bounds> Ranges)
    {
        public bool Holds(decimal number)
        {
            var value = ValueOf(Math.Abs(number));
            if (Modulus is { } modulus)
            {
                value %= modulus;
            }

            var isInRange = decimal.IsInteger(value) && Ranges.Exists(range => value >= range.Least && value <= range.Most);
            return isInRange != IsNegated;
        }

        private decimal ValueOf(decimal number)
        {
            var decimals = number.ToString(CultureInfo.InvariantCulture).Split('.') is [_, var after] ? after : "";
            return Operand switch
            {
                'n' => number,
                'i' => decimal.Truncate(number),
                'v' => decimals.Length,
                'w' => decimals.TrimEnd('0').Length,
                'f' => decimal.Parse("0" + decimals, CultureInfo.InvariantCulture),
                't' => decimal.Parse("0" + decimals.TrimEnd('0'), CultureInfo.InvariantCulture),

                // The others are the exponent of a number such as "1.2 million", which no script has.
                _ => 0,
            };
        }
    }
}
