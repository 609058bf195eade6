using System.Linq.Expressions;
using NRules.RuleModel;
using NRules.RuleModel.Builders;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>
/// Conditions as NRules rules. A rule matches when its condition may hold, and then records whether it must, so that an unknown fact is
/// never taken for a no. Safe to use from several threads.
/// </summary>
internal sealed class RuleNetwork
{
    /// <summary>Compiling the rules to machine code costs about what it saves in this many evaluations.</summary>
    public const int EvaluationsBeforeCompiling = 2000;

    private static readonly ParameterExpression FindingsParameter = Expression.Parameter(typeof(Findings), "findings");
    private static readonly ParameterExpression ContextParameter = Expression.Parameter(typeof(IContext), "context");

    private readonly FactTest[] distinctTests;
    private readonly Dictionary<Condition, int> partSlots = [];
    private readonly Dictionary<NamedCondition, int> rootSlots = [];
    private readonly List<NamedCondition> namedParts;
    private volatile RuleSessions sessions;
    private long evaluations;
    private int partCount;

    public RuleNetwork(IEnumerable<NamedCondition> roots)
    {
        foreach (var root in roots)
        {
            rootSlots.TryAdd(root, rootSlots.Count);
        }

        var parts = Condition.Within(rootSlots.Keys.Select(root => root.Body));
        namedParts = [.. parts.OfType<NamedCondition>()];
        Tests = [.. parts.OfType<FactTest>()];
        var sameTests = Tests.GroupBy(MeaningOf).ToList();
        distinctTests = [.. sameTests.Select(same => same.First())];
        foreach (var same in sameTests)
        {
            AddSlotFor(same);
        }

        foreach (var part in namedParts)
        {
            AddSlotFor([part]);
        }

        sessions = Prepare(isInterpreted: true);
    }

    /// <summary>Every test of a fact on which some root depends.</summary>
    public IReadOnlyList<FactTest> Tests { get; }

    /// <summary>Where <see cref="Evaluate(Situation)"/> puts a root's truth.</summary>
    public int SlotOf(NamedCondition root) => rootSlots[root];

    public SituationClass ClassOf(Situation situation) => new(distinctTests, situation);

    public Truth[] Evaluate(Situation situation) => Evaluate(ClassOf(situation));

    public Truth[] Evaluate(SituationClass situation)
    {
        if (Interlocked.Increment(ref evaluations) == EvaluationsBeforeCompiling)
        {
            // No decision waits for it.
            Task.Run(CompileToMachineCode);
        }

        return sessions.Run(situation);
    }

    public void CompileToMachineCode() => sessions = Prepare(isInterpreted: false);

    // A policy writes the same test many times over.
    private static object MeaningOf(FactTest test) => test switch
    {
        ChoiceTest choice => (choice.Fact, choice.Values),
        RangeTest range => (range.Fact, range.Lowest, range.Highest),
        _ => test,
    };

    private void AddSlotFor(IEnumerable<Condition> alike)
    {
        foreach (var part in alike)
        {
            partSlots[part] = partCount;
        }

        partCount++;
    }

    private RuleSessions Prepare(bool isInterpreted) =>
        new(FindNamedParts(), rootSlots.Keys.Select(Define), () => new Findings(partCount, rootSlots.Count), isInterpreted);

    // Each comes after those that it names.
    private Expression<Action<Findings>> FindNamedParts()
    {
        var steps = namedParts.Select(part => Expression.IfThen(
            Holds(part.Body, surely: false),
            Call(nameof(Findings.Note), Expression.Constant(partSlots[part]), Holds(part.Body, surely: true))));
        return Expression.Lambda<Action<Findings>>(Expression.Block(steps), FindingsParameter);
    }

    private IRuleDefinition Define(NamedCondition root)
    {
        var builder = new RuleBuilder();
        builder.Name($"{rootSlots[root]} {root}");
        var pattern = builder.LeftHandSide().Pattern(typeof(Findings), FindingsParameter.Name!);
        pattern.Condition(Expression.Lambda<Func<Findings, bool>>(Holds(root.Body, surely: false), FindingsParameter));
        var conclude = Call(nameof(Findings.Conclude), Expression.Constant(rootSlots[root]), Holds(root.Body, surely: true));
        builder.RightHandSide().Action(Expression.Lambda<Action<IContext, Findings>>(conclude, ContextParameter, FindingsParameter));
        return builder.Build();
    }

    private Expression Holds(Condition condition, bool surely)
    {
        var holds = surely ? nameof(Findings.Holds) : nameof(Findings.MayHold);
        Expression Found(Condition part) => Call(holds, Expression.Constant(partSlots[part]));
        Expression[] Parts() => [.. condition.Parts.Select(part => Holds(part, surely))];

        return condition.Match(
            test: Found,
            named: Found,
            negation: negation => Expression.Not(Holds(negation.Operand, !surely)),
            all: _ => Join(Parts(), all: true),
            any: _ => Join(Parts(), all: false));
    }

    // Halving keeps the tree shallow however many parts there are.
    private static Expression Join(ReadOnlySpan<Expression> parts, bool all) => parts switch
    {
        [] => Expression.Constant(all),
        [var only] => only,
        _ =>
            Expression.MakeBinary(
                all ? ExpressionType.AndAlso : ExpressionType.OrElse,
                Join(parts[..(parts.Length / 2)], all),
                Join(parts[(parts.Length / 2)..], all)),
    };

    private static MethodCallExpression Call(string method, params Expression[] arguments) =>
        Expression.Call(FindingsParameter, typeof(Findings).GetMethod(method)!, arguments);
}
