using System.Diagnostics;
using RulesEngine.Models;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Deciding;
using PeerRule = RulesEngine.Models.Rule;

namespace TsunamiPolicy.Benchmarks;

/// <summary>
/// Warm decisions on the largest policy, beside Microsoft RulesEngine on the same rules with every fact known. Each takes the next of
/// every alert and change in turn. A first decision runs the rules, which both engines have compiled to machine code by the end of the
/// warm-up. For a repeated one, both keep answers in the same way.
/// </summary>
internal sealed class DecisionBenchmark
{
    private const string Workflow = "policy";
    private const int WarmUpRounds = 100;
    private const int Rounds = 300;
    private const int DecisionsInARound = 600;

    private readonly Policy policy = Library.OfShippedFiles().Compile("sr-sju@2011-11-14", DateTimeOffset.UnixEpoch).Require();
    private readonly BoundedCache<SituationClass, List<RuleResultTree>> keptForPeer = new(Decider.MostKept);
    private readonly List<Fact> facts;
    private readonly Decider decider;
    private readonly RulesEngine.RulesEngine peer;
    private readonly List<Case> cases;
    private int turn;

    public DecisionBenchmark()
    {
        facts = [.. policy.AllFacts];
        decider = new Decider(policy);
        var rules = policy.Rules.Select(rule => new PeerRule { RuleName = $"{rule.Name}", Expression = Expression(rule.Applies) });
        peer = new RulesEngine.RulesEngine([new Workflow { WorkflowName = Workflow, Rules = [.. rules] }]);
        cases =
        [
            .. from level in new[] { Level.Warning, Level.Advisory, Level.Watch }
            from change in Enum.GetValues<Change>()
            let situation = Known(level, change)
            select new Case(situation, InputOf(situation)),
        ];
    }

    public void Measure()
    {
        CheckThatTheAnswersAgree();
        Compare("A first decision", FirstThroughNRules, FirstByRulesEngine);
        Compare("A repeated decision", RepeatedThroughNRules, RepeatedByRulesEngine);
    }

    // The machine's speed drifts by more than the engines differ, so they take short turns, which BenchmarkDotNet cannot arrange.
    private static void Compare(string work, Func<int> ours, Func<int> theirs)
    {
        var rounds = Enumerable.Range(0, WarmUpRounds + Rounds).Select(_ => (Ours: MicrosecondsOf(ours), Theirs: MicrosecondsOf(theirs)))
            .ToList()[WarmUpRounds..];
        double Median(Func<(double Ours, double Theirs), double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
        var times = $"{Median(round => round.Ours):0.0} µs against {Median(round => round.Theirs):0.0}";
        Console.WriteLine($"{work}: {times}, and a median ratio of {Median(round => round.Ours / round.Theirs):0.00}");
    }

    private static double MicrosecondsOf(Func<int> decide)
    {
        var start = Stopwatch.GetTimestamp();
        for (var count = 0; count < DecisionsInARound; count++)
        {
            decide();
        }

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / DecisionsInARound;
    }

    private int FirstByRulesEngine() => Ask(Next().Input).Count(result => result.IsSuccess);

    private int FirstThroughNRules() => decider.DecideAfresh(Next().Situation).AppliedDuties.Count;

    private int RepeatedByRulesEngine()
    {
        var next = Next();
        var results = keptForPeer.GetOrAdd(decider.ClassOf(next.Situation), _ => Ask(next.Input));
        return results.Count(result => result.IsSuccess);
    }

    private int RepeatedThroughNRules() => decider.Decide(Next().Situation).AppliedDuties.Count;

    private void CheckThatTheAnswersAgree()
    {
        foreach (var each in cases)
        {
            var ours = decider.Decide(each.Situation).AppliedDuties.Select(applied => $"{applied.Rule.Name}").ToHashSet();
            var theirs = Ask(each.Input).Where(result => result.IsSuccess).Select(result => result.Rule.RuleName);
            if (ours.Count == 0 || !ours.SetEquals(theirs))
            {
                throw new InvalidOperationException($"The two engines disagree on: {each.Situation}");
            }
        }
    }

    private Case Next()
    {
        turn = (turn + 1) % cases.Count;
        return cases[turn];
    }

    private List<RuleResultTree> Ask(RuleParameter parameter) =>
        peer.ExecuteAllRulesAsync(Workflow, parameter).AsTask().GetAwaiter().GetResult();

    private Situation Known(Level level, Change change) => facts.Aggregate(
        policy.Complete(Situation.Unknown.With(Facts.Alert, level).With(Facts.Change, change)),
        (known, fact) => fact switch
        {
            ChoiceFact choice when known[choice] is null => known.With(choice, choice.Values[0]),
            NumberFact number => known.With(number, 8),
            _ => known,
        });

    private RuleParameter InputOf(Situation known) => new("f", new PeerFacts(
        [.. facts.Select(fact => fact is ChoiceFact choice ? $"{known[choice]}" : "")],
        [.. facts.Select(fact => fact is NumberFact number ? known[number]!.Value : 0)]));

    private string Expression(Condition condition) => condition switch
    {
        ChoiceTest test => $"({string.Join(" || ", test.Values.Select(value => $"f.Choices[{facts.IndexOf(test.Fact)}] == \"{value}\""))})",
        RangeTest test =>
            $"(f.Steps[{facts.IndexOf(test.Fact)}] >= {test.Lowest} && f.Steps[{facts.IndexOf(test.Fact)}] <= {test.Highest})",
        Negation negation => $"!{Expression(negation.Operand)}",
        { Parts: [] } => condition is AllOf ? "true" : "false",
        _ => $"({string.Join(condition is AnyOf ? " || " : " && ", condition.Parts.Select(Expression))})",
    };

    private sealed record Case(Situation Situation, RuleParameter Input);
}

public sealed record PeerFacts(string[] Choices, int[] Steps);
