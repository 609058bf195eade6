namespace TsunamiPolicy.Model.Situations;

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

    /// <summary>How a policy writes the opposite. Null where that takes 'not' and parentheses.</summary>
    public string? NegatedNotation => Kind switch
    {
        NamedKind.Area => $"epicenter not in {Name}",
        NamedKind.Term => $"not {Name}",
        NamedKind.Rule or NamedKind.TableResult => null,
    };

    public override T Match<T>(
        Func<FactTest, T> test, Func<NamedCondition, T> named, Func<Negation, T> negation, Func<AllOf, T> all, Func<AnyOf, T> any) =>
        named(this);

    public override Condition Reduce(Situation situation, Dictionary<NamedCondition, Condition> reduced)
    {
        if (reduced.TryGetValue(this, out var known))
        {
            return known;
        }

        // An area that is still open reads better by its name than as its boxes.
        var rest = Body.Reduce(situation, reduced);
        if (Kind == NamedKind.Area && rest != Always && rest != Never)
        {
            rest = this;
        }

        reduced[this] = rest;
        return rest;
    }

    public override string ToString() => Kind switch
    {
        NamedKind.Area => $"epicenter in {Name}",
        NamedKind.Rule => $"rule {Name} applies",
        NamedKind.Term or NamedKind.TableResult => $"{Name}",
    };
}
