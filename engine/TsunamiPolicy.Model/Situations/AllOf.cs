namespace TsunamiPolicy.Model.Situations;

internal sealed class AllOf(IReadOnlyList<Condition> parts) : Condition
{
    public override IReadOnlyList<Condition> Parts { get; } = parts;

    public override T Match<T>(
        Func<FactTest, T> test, Func<NamedCondition, T> named, Func<Negation, T> negation, Func<AllOf, T> all, Func<AnyOf, T> any) =>
        all(this);

    public override Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced) =>
        All(Parts.Select(part => part.Reduce(situation, reduced)).Distinct());

    public override string ToString() => Parts.Count == 0 ? "always" : string.Join(" and ", Parts.Select(AsPart));

    private static string AsPart(Condition part) => part is AnyOf ? $"({part})" : $"{part}";
}
