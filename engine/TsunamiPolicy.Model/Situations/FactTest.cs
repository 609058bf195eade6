namespace TsunamiPolicy.Model.Situations;

internal abstract class FactTest : Condition
{
    public abstract Fact Fact { get; }

    /// <summary>How a policy writes the opposite. Null where that takes 'not' and parentheses.</summary>
    public abstract string? NegatedNotation { get; }

    /// <summary>Null while the fact is unknown.</summary>
    public abstract bool? Passes(Situation situation);

    public override T Match<T>(
        Func<FactTest, T> test, Func<NamedCondition, T> named, Func<Negation, T> negation, Func<AllOf, T> all, Func<AnyOf, T> any) =>
        test(this);

    public override Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced) =>
        Passes(situation) switch { true => Always, false => Never, null => this };
}

internal sealed class ChoiceTest(ChoiceFact fact, ValueList<Name> values) : FactTest
{
    public override ChoiceFact Fact { get; } = fact;

    public ValueList<Name> Values { get; } = values;

    public override string NegatedNotation => Values switch
    {
        [var value] when Fact.IsYesNo => Fact.Is(Name.Of(value == Name.No)).ToString(),
        { Count: > 1 } => $"{Fact} is not one of {Values}",
        _ => $"{Fact} is not {Values}",
    };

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

    /// <summary>The round amount that it lies just over, so that "over 2 feet" is not shown as "2.1 feet or more".</summary>
    public int? Over => Fact.IsAddedLater && IsOpenAbove && Lowest % 5 == 1 ? Lowest - 1 : null;

    /// <summary>The round amount that it lies just under.</summary>
    public int? Under => Fact.IsAddedLater && IsOpenBelow && Highest % 5 == 4 ? Highest + 1 : null;

    /// <summary>For a reader who does not know the language: "7.0 or more".</summary>
    public string InWords => this switch
    {
        _ when Lowest == Highest => Fact.Format(Lowest),
        { Over: { } over } => $"over {Fact.Format(over)}",
        { Under: { } under } => $"under {Fact.Format(under)}",
        { IsOpenAbove: true } => $"{Fact.Format(Lowest)} or more",
        { IsOpenBelow: true } => $"{Fact.Format(Highest)} or less",
        _ => $"{Fact.Format(Lowest)} to {Fact.Format(Highest)}",
    };

    /// <summary>Every other value. Null where those lie on both sides of it.</summary>
    public RangeTest? Opposite => (IsOpenBelow, IsOpenAbove) switch
    {
        (true, false) => new RangeTest(Fact, Highest + 1, Fact.HighestStep),
        (false, true) => new RangeTest(Fact, Fact.LowestStep, Lowest - 1),
        _ => null,
    };

    public override string? NegatedNotation => this switch
    {
        { Over: { } over } => $"{Fact} <= {Fact.Format(over)}",
        { Under: { } under } => $"{Fact} >= {Fact.Format(under)}",
        { IsOpenAbove: true } => $"{Fact} < {Fact.Format(Lowest)}",
        { IsOpenBelow: true } => $"{Fact} > {Fact.Format(Highest)}",
        _ => null,
    };

    public override bool? Passes(Situation situation) => situation[Fact] is { } value ? value >= Lowest && value <= Highest : null;

    public override string ToString() => this switch
    {
        _ when Lowest == Highest => $"{Fact} is {Fact.Format(Lowest)}",
        { Over: { } over } => $"{Fact} > {Fact.Format(over)}",
        { Under: { } under } => $"{Fact} < {Fact.Format(under)}",
        { IsOpenAbove: true } => $"{Fact} >= {Fact.Format(Lowest)}",
        { IsOpenBelow: true } => $"{Fact} <= {Fact.Format(Highest)}",
        _ => $"{Fact} is {Fact.Format(Lowest)} to {Fact.Format(Highest)}",
    };
}
