using System.Globalization;
using Antlr4.Runtime;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>Checks numbers against their fact's unit, range and resolution.</summary>
internal sealed class QuantityBinder(BindingScope scope)
{
    private static readonly NumberFact Interval = new(
        new("the interval"), "a length of time", 1, 1, 24 * 60,
        new("minutes", 1), new("minute", 1), new("hours", 60), new("hour", 60));

    public int? Minutes(QuantityContext quantity) => Steps(Interval, quantity);

    /// <summary>For a unit with no number, as in "each hour".</summary>
    public int? Minutes(IToken unit) => (int?)Interval.FindUnit(unit.Text)?.Size
        ?? scope.Fail<int?>(BindingErrors.WrongUnit(unit.Place(), $"{Interval}", "hour, or a number of minutes"));

    /// <param name="unitFrom">The other end of a range, which can give the unit for both.</param>
    public int? Steps(NumberFact fact, QuantityContext quantity, QuantityContext? unitFrom = null)
    {
        var word = quantity.unit ?? unitFrom?.unit;
        var unit = fact.FindUnit(word?.Text);
        if (word is null && fact.Units.Count > 0)
        {
            return scope.Fail<int?>(BindingErrors.MissingUnit((unitFrom ?? quantity).Place(), $"{fact}", fact.DescribeUnits()));
        }

        if (word is not null && unit is null)
        {
            return scope.Fail<int?>(BindingErrors.WrongUnit(word.Place(), $"{fact}", fact.Units.Count > 0 ? fact.DescribeUnits() : null));
        }

        // -65W would be read as 65E.
        if (fact.LowestStep < 0 && quantity.NUMBER().GetText()[0] == '-')
        {
            return scope.Fail<int?>(
                BindingErrors.Malformed(quantity.Place(), $"a {fact}", $"{fact.Format(fact.StepsOf(-65))}, with no minus sign"));
        }

        const decimal Absurd = 1_000_000;
        var isNumber = decimal.TryParse(quantity.NUMBER().GetText(), CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < Absurd;
        var steps = isNumber ? number * (unit?.Size ?? 1) / fact.Step : 0;
        steps = unit is { IsRounded: true } ? Math.Round(steps, MidpointRounding.AwayFromZero) : steps;
        if (!isNumber || steps < fact.LowestStep || steps > fact.HighestStep)
        {
            var (lowest, highest) = (fact.Format(fact.LowestStep), fact.Format(fact.HighestStep));
            return scope.Fail<int?>(BindingErrors.OutOfRange(quantity.Place(), $"{fact}", lowest, highest));
        }

        if (steps != decimal.Truncate(steps))
        {
            return scope.Fail<int?>(BindingErrors.TooFine(quantity.Place(), $"{fact}", fact.Format(1)));
        }

        return (int)steps;
    }

    public RangeTest? Range(NumberFact fact, RangeContext range) => Range(fact, range.quantity()[0], range.quantity()[^1]);

    public RangeTest? Range(NumberFact fact, QuantityContext from, QuantityContext to)
    {
        if (Steps(fact, from, to) is not { } first || Steps(fact, to) is not { } second)
        {
            return null;
        }

        if (fact == Facts.Longitude && first - second > fact.HighestStep)
        {
            return scope.Fail<RangeTest>(BindingErrors.CrossesDateLine(from.Place().Through(to.Place())));
        }

        // 65W to 69W reads naturally in either order.
        var isEitherWay = fact.LowestStep < 0;
        return first <= second || isEitherWay
            ? new RangeTest(fact, Math.Min(first, second), Math.Max(first, second))
            : scope.Fail<RangeTest>(BindingErrors.EmptyRange(from.Place().Through(to.Place()), fact));
    }

    public RangeTest? Compare(NumberFact fact, ComparisonContext comparison)
    {
        if (Steps(fact, comparison.quantity()) is not { } bound)
        {
            return null;
        }

        var test = comparison.op.Text switch
        {
            "<" => new RangeTest(fact, fact.LowestStep, bound - 1),
            "<=" => new RangeTest(fact, fact.LowestStep, bound),
            ">" => new RangeTest(fact, bound + 1, fact.HighestStep),
            _ => new RangeTest(fact, bound, fact.HighestStep),
        };
        return test.Lowest <= test.Highest ? test : scope.Fail<RangeTest>(BindingErrors.EmptyRange(comparison.Place(), fact));
    }
}
