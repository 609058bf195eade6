namespace TsunamiPolicy.Model.Situations;

internal sealed class AnyOf(IReadOnlyList<Condition> parts) : Condition
{
    public override IReadOnlyList<Condition> Parts { get; } = parts;

    public override T Match<T>(
        Func<FactTest, T> test, Func<NamedCondition, T> named, Func<Negation, T> negation, Func<AllOf, T> all, Func<AnyOf, T> any) =>
        any(this);

    public override Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced) =>
        Any(Parts.Select(part => part.Reduce(situation, reduced)).Distinct());

    public override string ToString() => Parts.Count == 0 ? "never" : string.Join(" or ", Parts.Select(AsPart));

    private static string AsPart(Condition part) => part is AllOf ? $"({part})" : $"{part}";
}
