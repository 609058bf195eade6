using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <param name="offices">The policy's own; empty when it lists none.</param>
internal sealed class ConditionBinder(BindingScope scope, QuantityBinder quantities, IReadOnlyList<OfficeId> offices)
{
    /// <summary>With every term written out. Terms that each use the last twice would double it at every step.</summary>
    public const int MostTests = 20_000;

    private const int DeepestWrittenOut = 200;

    private readonly Dictionary<Condition, (long Size, int Depth)> measures = [];
    private int nesting;

    public static Name Always { get; } = new("always");

    public static Name Epicenter { get; } = new("epicenter");

    public Condition? Bind(ConditionContext syntax) => Join(syntax) is { } condition ? WithinLimits(condition, syntax.Place()) : null;

    public Condition? WithinLimits(Condition condition, SourcePlace place) => Measure(condition) switch
    {
        { Size: > MostTests } =>
            scope.Fail<Condition>(BindingErrors.PastLimit(place, $"{MostTests:N0} tests in one condition, with its terms written out")),
        { Depth: > DeepestWrittenOut } => TooDeep(place),
        _ => condition,
    };

    /// <summary>The test that a fact, term or table has one of these values.</summary>
    public Condition? IsOneOf(object subject, IReadOnlyList<NameContext> words, SourcePlace place) => subject switch
    {
        ChoiceFact { TakesGroups: true } fact => IsAnyMember(fact, words),
        ChoiceFact fact => IsAnyValue(fact, words),
        Table table => GivesAnyResult(table, words),
        Term term when words is [var word] && word.ToName() == Name.Yes => term.Condition,
        Term term when words is [var word] && word.ToName() == Name.No => Condition.Not(term.Condition),
        _ => WrongTest(subject, place),
    };

    public Condition? InAreas(IEnumerable<NameContext> words) =>
        words.Each(word => scope.Find<Area>(SymbolKind.Area, word)?.Condition) is { } areas ? Condition.Any(areas) : null;

    public Name? Value(ChoiceFact fact, NameContext word)
    {
        var value = fact.Find(word.GetText());
        if (value is not null && fact == Facts.Office && offices.Count > 0 && !offices.Select(Name.Of).Contains(value))
        {
            scope.Report(BindingErrors.UnlistedOffice(word.Place(), offices));
        }

        return value ?? scope.Fail<Name>(fact.Names switch
        {
            IdKind.Office => BindingErrors.Malformed(word.Place(), "an office id", fact.IdExample),
            IdKind.Zone => BindingErrors.Malformed(word.Place(), "a zone's code", fact.IdExample),
            IdKind.Transmitter => BindingErrors.Malformed(word.Place(), "a call sign", fact.IdExample),
            null => BindingErrors.NotAValue(word.Place(), fact.Name, fact.Values),
        });
    }

    public Condition? WrongTest(object subject, SourcePlace place)
    {
        var (name, kind, example) = subject switch
        {
            Fact fact => fact.Match(choice: HowToTest, number: HowToTest),
            Table table => (table.Name, "a table", $"{table.Name} is {table.Rows[0].Result}"),
            Area area => (area.Condition.Name, "an area", $"{area.Condition}"),
            Term term => (term.Condition.Name, "a term", $"not {term.Condition}"),
            _ => throw new ArgumentException("Not something that a condition can test.", nameof(subject)),
        };
        return scope.Fail<Condition>(BindingErrors.WrongKindOfTest(place, name, kind, example));
    }

    private static (Name Name, string Kind, string Example) HowToTest(NumberFact fact) =>
        (fact.Name, "a number", $"{fact} >= {fact.Format(fact.StepsOf(7))}");

    private static (Name Name, string Kind, string Example) HowToTest(ChoiceFact fact) => fact switch
    {
        { IsYesNo: true } => (fact.Name, "yes or no", $"not {fact}"),
        { Names: not null } => (fact.Name, "a choice", $"{fact} is {fact.IdExample}"),
        _ => (fact.Name, "a choice", $"{fact} is {fact.Values[0]}"),
    };

    private ChoiceTest? IsAnyMember(ChoiceFact fact, IReadOnlyList<NameContext> words)
    {
        if (words.Each(word => Members(fact, word)) is not { } members)
        {
            return null;
        }

        return fact.Is([.. members.SelectMany(some => some).Distinct()]);
    }

    private ChoiceTest? IsAnyValue(ChoiceFact fact, IReadOnlyList<NameContext> words)
    {
        if (words.Each(word => Value(fact, word)) is not { } values)
        {
            return null;
        }

        return fact.Is([.. values.Distinct()]);
    }

    private Condition? GivesAnyResult(Table table, IReadOnlyList<NameContext> words)
    {
        if (words.Each(word => Result(table, word)) is not { } results)
        {
            return null;
        }

        return Condition.Any(results);
    }

    /// <summary>Those of a group, or the one id that the word is.</summary>
    private IReadOnlyList<Name>? Members(ChoiceFact fact, NameContext word)
    {
        if (!scope.Has(SymbolKind.Group, word.ToName()) && fact.Find(word.GetText()) is { } id)
        {
            return [id];
        }

        var members = scope.Find<PlaceGroup>(SymbolKind.Group, word)?.MembersFor(fact);
        return members is [] ? scope.Fail<Name[]>(BindingErrors.NoSuchMembers(word.Place(), fact)) : members;
    }

    private NamedCondition? Result(Table table, NameContext word) =>
        table.Results.GetValueOrDefault(word.ToName())
        ?? scope.Fail<NamedCondition>(BindingErrors.NotAValue(word.Place(), table.Name, table.Results.Keys));

    private Condition? Join(ConditionContext syntax)
    {
        var parts = syntax.operand().Each(Operand);
        if (syntax._joins.FirstOrDefault(join => join.Type != syntax._joins[0].Type) is { } other)
        {
            return scope.Fail<Condition>(BindingErrors.MixedJoins(other.Place()));
        }

        if (parts is null)
        {
            return null;
        }

        return syntax._joins is [var first, ..] && first.Is("or") ? Condition.Any(parts) : Condition.All(parts);
    }

    // A term is bound at its first use, so the nesting of one line adds to that of the lines that use it.
    private Condition? Operand(OperandContext syntax)
    {
        nesting++;
        var bound = syntax switch
        {
            _ when nesting > DeepestWrittenOut => TooDeep(syntax.Place()),
            NotOperandContext negation => Negate(Operand(negation.operand()), true),
            GroupOperandContext group => Join(group.condition()),
            _ => Test((TestOperandContext)syntax),
        };
        nesting--;
        return bound;
    }

    private Condition? TooDeep(SourcePlace place) =>
        scope.FailOnce<Condition>(BindingErrors.PastLimit(place, $"{DeepestWrittenOut} levels, with its terms written out"));

    private Condition? Test(TestOperandContext syntax)
    {
        var name = syntax.name().ToName();
        if (name == Always && syntax.test() is null)
        {
            return Condition.Always;
        }

        if (name == Epicenter)
        {
            return syntax.test() is InTestContext inside
                ? Negate(InAreas([inside.name()]), inside.negated is not null)
                : scope.Fail<Condition>(BindingErrors.WrongKindOfTest(syntax.Place(), name, "a place", "epicenter in my-area"));
        }

        return (scope.FindTestable(syntax.name()), syntax.test()) switch
        {
            (null, _) => null,
            (ChoiceFact { IsYesNo: true } fact, null) => fact.Is(Name.Yes),
            (Term term, null) => term.Condition,
            (Fact { CanBeUnknown: true } fact, IsTestContext test) when test.name()?.ToName() == Fact.KnownWord =>
                fact.IsKnown.Is(Name.Of(test.negated is null)),
            (ChoiceFact { TakesGroups: true } fact, InTestContext test) =>
                Negate(IsOneOf(fact, [test.name()], syntax.Place()), test.negated is not null),
            (NumberFact fact, CompareTestContext test) => quantities.Compare(fact, test.comparison()),
            (NumberFact fact, IsTestContext test) when test.range() is { } range =>
                Negate(quantities.Range(fact, range), test.negated is not null),
            (var subject, IsTestContext test) when test.range() is null =>
                Negate(IsOneOf(subject, test.names()?.name() ?? [test.name()], syntax.Place()), test.negated is not null),
            (var subject, _) => WrongTest(subject, syntax.Place()),
        };
    }

    private static Condition? Negate(Condition? condition, bool negate) =>
        condition is not null && negate ? Condition.Not(condition) : condition;

    private (long Size, int Depth) Measure(Condition condition)
    {
        if (!measures.TryGetValue(condition, out var measure))
        {
            measure = (condition is FactTest ? 1 : 0, 1);
            foreach (var part in condition.Parts)
            {
                var (size, depth) = Measure(part);
                measure = (measure.Size + size, Math.Max(measure.Depth, depth + 1));
            }

            measures[condition] = measure;
        }

        return measure;
    }
}
