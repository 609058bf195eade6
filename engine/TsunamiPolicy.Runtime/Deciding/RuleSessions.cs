using System.Collections.Concurrent;
using System.Linq.Expressions;
using NRules;
using NRules.Extensibility;
using NRules.RuleModel;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>Runs a network's rules in NRules, with a session for each thread that decides. Safe to use from several threads.</summary>
internal sealed class RuleSessions
{
    private readonly ConcurrentQueue<Worker> idle = [];
    private readonly Action<Findings> findNamedParts;
    private readonly Func<Findings> newFindings;
    private readonly ISessionFactory factory;

    /// <param name="isInterpreted">Starts far sooner than machine code, and takes about twice as long over a decision.</param>
    public RuleSessions(
        Expression<Action<Findings>> namedParts, IEnumerable<IRuleDefinition> rules, Func<Findings> newFindings, bool isInterpreted)
    {
        var compiler = new RuleCompiler();
        if (isInterpreted)
        {
            compiler.ExpressionCompiler = new Interpreter();
        }

        this.newFindings = newFindings;
        findNamedParts = compiler.ExpressionCompiler.Compile(namedParts);
        factory = compiler.Compile(rules);
    }

    public Truth[] Run(SituationClass situation)
    {
        var worker = idle.TryDequeue(out var used) ? used : new Worker(factory.CreateSession(), newFindings());
        worker.Findings.Begin(situation);

        // All that a rule names is found before any rule is matched, so 'not' is safe and firing order means nothing.
        findNamedParts(worker.Findings);
        if (used is null)
        {
            worker.Session.Insert(worker.Findings);
        }
        else
        {
            worker.Session.Update(worker.Findings);
        }

        worker.Session.Fire();
        var truths = worker.Findings.Roots;
        idle.Enqueue(worker);
        return truths;
    }

    /// <summary>A session holds its one fact for good: to update it costs far less than to retract it and insert another.</summary>
    private sealed record Worker(ISession Session, Findings Findings);

    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
