namespace TsunamiPolicy.Model.Situations;

/// <summary>Tests of one fact against constants, combined with and, or and not. ToString gives the policy's own notation.</summary>
internal abstract class Condition
{
    public static Condition Always { get; } = new AllOf([]);

    public static Condition Never { get; } = new AnyOf([]);

    /// <summary>The conditions directly inside this one.</summary>
    public virtual IReadOnlyList<Condition> Parts => [];

    public static Condition All(params IEnumerable<Condition> parts) =>
        parts.SelectMany(part => part is AllOf ? part.Parts : [part]).ToList() switch
        {
            [] => Always,
            [var only] => only,
            var many => many.Contains(Never) ? Never : new AllOf(many),
        };

    public static Condition Any(params IEnumerable<Condition> parts) =>
        parts.SelectMany(part => part is AnyOf ? part.Parts : [part]).ToList() switch
        {
            [] => Never,
            [var only] => only,
            var many => many.Contains(Always) ? Always : new AnyOf(many),
        };

    public static Condition Not(Condition part) => part switch
    {
        _ when part == Always => Never,
        _ when part == Never => Always,
        Negation negation => negation.Operand,
        _ => new Negation(part),
    };

    /// <summary>Every condition within the given ones, each once, and each after those that it is made of.</summary>
    public static IReadOnlyList<Condition> Within(IEnumerable<Condition> roots)
    {
        HashSet<Condition> seen = [];
        List<Condition> ordered = [];
        void Visit(IEnumerable<Condition> conditions)
        {
            foreach (var condition in conditions.Where(seen.Add))
            {
                Visit(condition.Parts);
                ordered.Add(condition);
            }
        }

        Visit(roots);
        return ordered;
    }

    /// <summary>What is left to find out: Always, Never, or a condition on the unknown facts alone.</summary>
    public Condition Given(Situation situation) => Reduce(situation, []);

    /// <summary>Use this in place of a switch over the kinds, so that the build names the place when a kind is added.</summary>
    public abstract T Match<T>(
        Func<FactTest, T> test, Func<NamedCondition, T> named, Func<Negation, T> negation, Func<AllOf, T> all, Func<AnyOf, T> any);

    /// <param name="reduced">What is left of each named condition that has been met so far.</param>
    public abstract Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced);
}
