using System.Globalization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Situations;

/// <summary>A word that can follow a number, and how many of the fact's own unit it stands for.</summary>
internal sealed record Unit(string Word, decimal Size)
{
    /// <summary>It is no whole number of the fact's steps, so an amount in it goes to the nearest one.</summary>
    public bool IsRounded { get; init; }
}

/// <summary>A fact that moves in whole steps between two bounds, so that it falls into finitely many classes.</summary>
internal sealed class NumberFact(Name name, string meaning, decimal step, decimal lowest, decimal highest, params Unit[] units)
    : Fact(name, FactSource.Quake, meaning)
{
    public decimal Step { get; } = step;

    public int LowestStep { get; } = (int)(lowest / step);

    public int HighestStep { get; } = (int)(highest / step);

    /// <summary>The first is the fact's own. A negative size marks a hemisphere, as S and W do.</summary>
    public IReadOnlyList<Unit> Units { get; } = units;

    public decimal Lowest => LowestStep * Step;

    public decimal Highest => HighestStep * Step;

    public override bool CanBeUnknown => CanBeGiven;

    public override T Match<T>(Func<ChoiceFact, T> choice, Func<NumberFact, T> number) => number(this);

    public int StepsOf(decimal value) => (int)Math.Clamp(Math.Round(value / Step, MidpointRounding.AwayFromZero), LowestStep, HighestStep);

    /// <summary>How a value is typed, for an error's help.</summary>
    public string Hint => $"use a plain number from {Lowest} to {Highest}{Words.If(Units.Count > 0 && LowestStep >= 0, UnitHint)}";

    private string UnitHint => Units.Count > 1 ? $", in {Units[0].Word} unless you add the unit" : "";

    /// <summary>Reads 2.5, or 0.8 m where that is one of its units. Null when it is no value of the fact.</summary>
    public decimal? TryParse(string text)
    {
        var digits = text.Trim().TrimEnd([.. text.Where(char.IsAsciiLetter)]);
        var word = text.Trim()[digits.Length..];
        var size = word.Length == 0 ? 1 : FindUnit(word)?.Size;
        if (!decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || Math.Abs(number) > int.MaxValue)
        {
            return null;
        }

        var amount = number * size;
        return amount >= Lowest && amount <= Highest ? amount : null;
    }

    public Unit? FindUnit(string? word) => Units.FirstOrDefault(unit => unit.Word.Equals(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>As a policy writes it: 7.6, 100 km, 68.25W.</summary>
    public string Format(int steps)
    {
        var value = steps * Step;
        return Units switch
        {
            [] => value.ToString(CultureInfo.InvariantCulture),
            [var positive, { Size: < 0 } negative] =>
                string.Create(CultureInfo.InvariantCulture, $"{Math.Abs(value):0.##}{(value < 0 ? negative : positive).Word}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"{value} {Units[0].Word}"),
        };
    }

    public string DescribeUnits() =>
        Words.List(Units.DistinctBy(unit => unit.Size).Select(unit => unit.Word), "or");
}
