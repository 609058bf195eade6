using System.Globalization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Situations;

/// <summary>A word that can follow a number, and how many of the fact's own unit it stands for.</summary>
internal sealed record Unit(string Word, decimal Size);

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
        Words.List(Units.Select(unit => unit.Word).Where(word => !Units.Any(other => other.Word == word + "s")), "or");
}
