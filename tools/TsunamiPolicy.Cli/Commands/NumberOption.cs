using System.CommandLine;
using System.Globalization;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>An option that gives a fact's value, within the fact's range.</summary>
internal sealed class NumberOption : Option<string>
{
    private static readonly string[] Numerals = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

    public NumberOption(string name, NumberFact fact)
        : base(name) => (Fact, HelpName, Description) = (fact, "N", Words.Capitalise(fact.Meaning));

    public NumberFact Fact { get; }

    /// <summary>Also takes 66.5W, a decimal comma, and an intensity as VII.</summary>
    public decimal? Read(ParseResult arguments)
    {
        if (arguments.GetValue(this)?.Trim() is not { } text)
        {
            return null;
        }

        var (lowest, highest) = (Fact.LowestStep * Fact.Step, Fact.HighestStep * Fact.Step);
        if (Parse(text) is not { } value || value < lowest || value > highest)
        {
            throw new InputException($"{Name}: '{text}' is not a number from {lowest:0.#} to {highest:0.#}.");
        }

        return value;
    }

    private decimal? Parse(string text)
    {
        if (Fact.Equals(Facts.Mmi) && Array.IndexOf(Numerals, text.ToUpperInvariant()) is >= 0 and var index)
        {
            return index + 1;
        }

        var unit = Fact.Units.FirstOrDefault(known => text.EndsWith(known.Word, StringComparison.OrdinalIgnoreCase));
        var digits = text[..^(unit?.Word.Length ?? 0)].Replace(',', '.');
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && Math.Abs(number) < 1e6 ? (decimal)number * (unit?.Size ?? 1) : null;
    }
}
