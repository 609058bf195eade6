using System.Collections.Concurrent;
using System.Linq.Expressions;
using NRules;
using NRules.Extensibility;
using NRules.RuleModel;
using NRules.RuleModel.Builders;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>How long a compiled policy will live.</summary>
internal enum RuleLifetime
{
    /// <summary>A few decisions: the rules are interpreted, which starts fastest.</summary>
    Brief,

    /// <summary>Many decisions: the rules are compiled to machine code.</summary>
    Long,
}

internal enum Truth
{
    False,
    True,

    /// <summary>It hangs on a fact that nobody has given.</summary>
    Unknown,
}

/// <summary>
/// Named conditions as NRules rules: one for each term, area, table result and rule. A rule matches when its condition may hold,
/// and then records whether it must, so that an unknown fact is never taken for a no. Safe to use from several threads.
/// </summary>
internal sealed class RuleNetwork
{
    private static readonly ParameterExpression LayerParameter = Expression.Parameter(typeof(Layer), "layer");
    private static readonly ParameterExpression ContextParameter = Expression.Parameter(typeof(IContext), "context");

    private readonly Dictionary<NamedCondition, int> slots = [];
    private readonly ConcurrentQueue<ISession> idleSessions = [];
    private readonly ISessionFactory factory;
    private readonly int deepest;

    public RuleNetwork(IEnumerable<NamedCondition> roots, RuleLifetime lifetime)
    {
        Dictionary<Condition, int> depths = [];
        List<IRuleDefinition> rules = [];
        foreach (var condition in Condition.Within(roots))
        {
            var depth = condition.Parts.Select(part => depths[part]).DefaultIfEmpty().Max();
            if (condition is NamedCondition named)
            {
                depth++;
                slots[named] = slots.Count;
                rules.Add(Define(named, depth));
                deepest = Math.Max(deepest, depth);
            }

            depths[condition] = depth;
        }

        var compiler = new RuleCompiler();
        if (lifetime == RuleLifetime.Brief)
        {
            compiler.ExpressionCompiler = new Interpreter();
        }

        factory = compiler.Compile(rules);
    }

    /// <summary>Where <see cref="Evaluate"/> puts a root's truth.</summary>
    public int SlotOf(NamedCondition condition) => slots[condition];

    public Truth[] Evaluate(Situation situation)
    {
        var truths = new Truth[slots.Count];
        var session = idleSessions.TryDequeue(out var idle) ? idle : factory.CreateSession();

        // A condition is only matched after all that it names have been decided, so 'not' is safe and firing order means nothing.
        var layers = new Layer[deepest];
        for (var depth = 1; depth <= deepest; depth++)
        {
            layers[depth - 1] = new Layer(depth, situation, truths);
            session.Insert(layers[depth - 1]);
            session.Fire();
        }

        // A retraction walks the whole network, so all go together.
        session.RetractAll(layers);
        idleSessions.Enqueue(session);
        return truths;
    }

    private IRuleDefinition Define(NamedCondition named, int depth)
    {
        var builder = new RuleBuilder();
        builder.Name($"{slots[named]} {named}");
        var pattern = builder.LeftHandSide().Pattern(typeof(Layer), LayerParameter.Name!);
        pattern.Condition(Expression.Lambda<Func<Layer, bool>>(Call(nameof(Layer.IsAt), Expression.Constant(depth)), LayerParameter));
        pattern.Condition(Expression.Lambda<Func<Layer, bool>>(Holds(named.Body, surely: false), LayerParameter));
        var conclude = Call(nameof(Layer.Conclude), Expression.Constant(slots[named]), Holds(named.Body, surely: true));
        builder.RightHandSide().Action(Expression.Lambda<Action<IContext, Layer>>(conclude, ContextParameter, LayerParameter));
        return builder.Build();
    }

    private Expression Holds(Condition condition, bool surely)
    {
        var passes = surely ? nameof(Layer.Passes) : nameof(Layer.MayPass);
        var holds = surely ? nameof(Layer.Holds) : nameof(Layer.MayHold);
        Expression[] Parts() => [.. condition.Parts.Select(part => Holds(part, surely))];

        return condition.Match(
            test: test => Call(passes, Expression.Constant(test, typeof(FactTest))),
            named: named => Call(holds, Expression.Constant(slots[named])),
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
        Expression.Call(LayerParameter, typeof(Layer).GetMethod(method)!, arguments);

    /// <summary>The fact that the rules match: a situation, with what shallower rules have concluded about it.</summary>
    private sealed class Layer(int depth, Situation situation, Truth[] truths)
    {
        public bool IsAt(int wanted) => depth == wanted;

        public bool Passes(FactTest test) => test.Passes(situation) == true;

        public bool MayPass(FactTest test) => test.Passes(situation) != false;

        public bool Holds(int slot) => truths[slot] == Truth.True;

        public bool MayHold(int slot) => truths[slot] != Truth.False;

        public void Conclude(int slot, bool surely) => truths[slot] = surely ? Truth.True : Truth.Unknown;
    }

    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
