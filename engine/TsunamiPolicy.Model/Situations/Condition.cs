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

    public static Condition Not(Condition part) =>
        part == Always ? Never : part == Never ? Always : part is Negation negation ? negation.Operand : new Negation(part);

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

    private Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced)
    {
        switch (this)
        {
            case FactTest test:
                return test.Passes(situation) switch { true => Always, false => Never, null => test };
            case NamedCondition named:
                if (!reduced.TryGetValue(named, out var rest))
                {
                    rest = named.Body.Reduce(situation, reduced);
                    reduced[named] = rest = named.Kind == NamedKind.Area && rest != Always && rest != Never ? named : rest;
                }

                return rest;
            case Negation negation:
                return Not(negation.Operand.Reduce(situation, reduced));
            default:
                var parts = Parts.Select(part => part.Reduce(situation, reduced)).Distinct();
                return this is AllOf ? All(parts) : Any(parts);
        }
    }
}

internal sealed class AllOf(IReadOnlyList<Condition> parts) : Condition
{
    public override IReadOnlyList<Condition> Parts { get; } = parts;

    public override string ToString() =>
        Parts.Count == 0 ? "always" : string.Join(" and ", Parts.Select(part => part is AnyOf ? $"({part})" : $"{part}"));
}

internal sealed class AnyOf(IReadOnlyList<Condition> parts) : Condition
{
    public override IReadOnlyList<Condition> Parts { get; } = parts;

    public override string ToString() =>
        Parts.Count == 0 ? "never" : string.Join(" or ", Parts.Select(part => part is AllOf ? $"({part})" : $"{part}"));
}

internal sealed class Negation(Condition operand) : Condition
{
    public Condition Operand { get; } = operand;

    public override IReadOnlyList<Condition> Parts => [Operand];

    public override string ToString() => Operand switch
    {
        ChoiceTest { Fact.IsYesNo: true, Values: [var value] } test => test.Fact.Is(Name.Of(value == Name.No)).ToString(),
        ChoiceTest test => $"{test.Fact} is not {(test.Values.Count > 1 ? "one of " : "")}{test.Values}",
        RangeTest { IsOpenAbove: true } test => $"{test.Fact} < {test.Fact.Format(test.Lowest)}",
        RangeTest { IsOpenBelow: true } test => $"{test.Fact} > {test.Fact.Format(test.Highest)}",
        NamedCondition { Kind: NamedKind.Area } area => $"epicenter not in {area.Name}",
        NamedCondition { Kind: NamedKind.Term } term => $"not {term}",
        _ => $"not ({Operand})",
    };
}

internal enum NamedKind
{
    Term,
    Area,

    /// <summary>Holds where a rule applies, after any rule that overrides it has had its say.</summary>
    Rule,

    /// <summary>Holds where a table gives some result; the name reads "quake-strength is strong".</summary>
    TableResult,
}

/// <summary>A condition that is declared once and used by its name.</summary>
internal sealed class NamedCondition(NamedKind kind, Name name, Condition body) : Condition
{
    public NamedKind Kind { get; } = kind;

    public Name Name { get; } = name;

    public Condition Body { get; } = body;

    public override IReadOnlyList<Condition> Parts => [Body];

    public override string ToString() => Kind switch
    {
        NamedKind.Area => $"epicenter in {Name}",
        NamedKind.Rule => $"rule {Name} applies",
        _ => $"{Name}",
    };
}
