using BenchmarkDotNet.Attributes;
using RulesEngine.Models;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Deciding;
using PeerRule = RulesEngine.Models.Rule;

namespace TsunamiPolicy.Benchmarks;

/// <summary>One warm decision on the largest policy, beside Microsoft RulesEngine on the same rules with every fact known.</summary>
public class DecisionBenchmark
{
    private const string Workflow = "policy";

    private readonly Policy policy = Library.OfShippedFiles().Compile("sr-sju@2011-11-14", DateTimeOffset.UnixEpoch).Require();
    private readonly List<Fact> facts;
    private readonly Decider decider;
    private readonly RulesEngine.RulesEngine peer;
    private readonly Situation situation;
    private readonly RuleParameter input;

    public DecisionBenchmark()
    {
        facts = [.. policy.AllFacts];
        decider = new Decider(policy, RuleLifetime.Long);
        var rules = policy.Rules.Select(rule => new PeerRule { RuleName = $"{rule.Name}", Expression = Expression(rule.Applies) });
        peer = new RulesEngine.RulesEngine([new Workflow { WorkflowName = Workflow, Rules = [.. rules] }]);
        situation = Known(Level.Warning, Change.New);
        input = InputOf(situation);
    }

    [GlobalSetup]
    public void CheckThatTheAnswersAgree()
    {
        foreach (var each in new[] { Level.Warning, Level.Advisory, Level.Watch }.SelectMany(
            level => Enum.GetValues<Change>().Select(change => Known(level, change))))
        {
            var ours = decider.Decide(each).AppliedDuties.Select(applied => $"{applied.Rule.Name}").ToHashSet();
            if (ours.Count == 0
                || !ours.SetEquals(Ask(InputOf(each)).Where(result => result.IsSuccess).Select(result => result.Rule.RuleName)))
            {
                throw new InvalidOperationException($"The two engines disagree on: {each}");
            }
        }
    }

    [Benchmark(Baseline = true)]
    public int MicrosoftRulesEngine() => Ask(input).Count(result => result.IsSuccess);

    [Benchmark]
    public int ThroughNRules() => decider.Decide(situation).AppliedDuties.Count;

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
}

public sealed record PeerFacts(string[] Choices, int[] Steps);
