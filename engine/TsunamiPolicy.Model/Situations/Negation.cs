namespace TsunamiPolicy.Model.Situations;

internal sealed class Negation(Condition operand) : Condition
{
    public Condition Operand { get; } = operand;

    public override IReadOnlyList<Condition> Parts => [Operand];

    public override T Match<T>(
        Func<FactTest, T> test, Func<NamedCondition, T> named, Func<Negation, T> negation, Func<AllOf, T> all, Func<AnyOf, T> any) =>
        negation(this);

    public override Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced) =>
        Not(Operand.Reduce(situation, reduced));

    public override string ToString() => ShortForm() ?? $"not ({Operand})";

    private string? ShortForm() => Operand.Match(
        test: test => test.NegatedNotation,
        named: named => named.NegatedNotation,
        negation: _ => null,
        all: _ => null,
        any: _ => null);
}
