namespace TsunamiPolicy.Model.Situations;

internal abstract class FactTest : Condition
{
    public abstract Fact Fact { get; }

    /// <summary>Null while the fact is unknown.</summary>
    public abstract bool? Passes(Situation situation);
}

internal sealed class ChoiceTest(ChoiceFact fact, ValueList<Name> values) : FactTest
{
    public override ChoiceFact Fact { get; } = fact;

    public ValueList<Name> Values { get; } = values;

    public override bool? Passes(Situation situation) => situation[Fact] is { } value ? Values.Contains(value) : null;

    public override string ToString() => Values switch
    {
        [var value] when Fact.TellsOf is { } other && value == Name.No => $"{other} is not {Situations.Fact.KnownWord}",
        [var value] when Fact.IsYesNo => value == Name.Yes ? $"{Fact}" : $"not {Fact}",
        [var value] => $"{Fact} is {value}",
        _ => $"{Fact} is one of {Values}",
    };
}

/// <summary>Both bounds are in the fact's steps, and both are included.</summary>
internal sealed class RangeTest(NumberFact fact, int lowest, int highest) : FactTest
{
    public override NumberFact Fact { get; } = fact;

    public int Lowest { get; } = lowest;

    public int Highest { get; } = highest;

    public bool IsOpenBelow => Lowest <= Fact.LowestStep;

    public bool IsOpenAbove => Highest >= Fact.HighestStep;

    public override bool? Passes(Situation situation) => situation[Fact] is { } value ? value >= Lowest && value <= Highest : null;

    public override string ToString() =>
        Lowest == Highest ? $"{Fact} is {Fact.Format(Lowest)}"
        : IsOpenAbove ? $"{Fact} >= {Fact.Format(Lowest)}"
        : IsOpenBelow ? $"{Fact} <= {Fact.Format(Highest)}"
        : $"{Fact} is {Fact.Format(Lowest)} to {Fact.Format(Highest)}";
}
