using System.CommandLine;
using System.Globalization;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>An option that gives a fact's value, within the fact's range.</summary>
internal sealed class NumberOption : Option<string>
{
    private static readonly string[] Numerals = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

    private readonly NumberFact fact;

    public NumberOption(string name, NumberFact fact)
        : base(name) => (this.fact, HelpName, Description) = (fact, "N", Words.Capitalise(fact.Meaning));

    /// <summary>Also takes 66.5W, a decimal comma, and an intensity as VII.</summary>
    public decimal? Read(ParseResult arguments)
    {
        if (arguments.GetValue(this)?.Trim() is not { } text)
        {
            return null;
        }

        var unit = fact.Units.FirstOrDefault(known => text.EndsWith(known.Word, StringComparison.OrdinalIgnoreCase));
        var digits = fact.Equals(Facts.Mmi) && Array.IndexOf(Numerals, text.ToUpperInvariant()) is >= 0 and var index
            ? $"{index + 1}"
            : text[..^(unit?.Word.Length ?? 0)].Replace(',', '.');
        var (lowest, highest) = (fact.LowestStep * fact.Step, fact.HighestStep * fact.Step);
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < 1e6
            && (decimal)number * (unit?.Size ?? 1) is var value && value >= lowest && value <= highest
            ? value
            : throw new InputException($"{Name}: '{text}' is not a number from {lowest:0.#} to {highest:0.#}.");
    }
}
