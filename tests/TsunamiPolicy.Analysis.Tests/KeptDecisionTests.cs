using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Tests;

internal sealed class KeptDecisionTests
{
    [TestCase(1)]
    [TestCase(2)]
    [TestCase(3)]
    public void A_kept_decision_is_what_unused_rules_give_whichever_thread_asks(int seed)
    {
        var policy = SplitPolicies.Compile(new SplitPolicies(seed).Rules("r"));
        var situations = SituationsOf(policy);
        var expected = situations.ConvertAll(situation => Describe(new Decider(policy).Decide(situation)));
        var shared = new Decider(policy);

        var given = situations.Concat(situations).AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(shared.Decide).ToList();

        Assert.That(given.Select(Describe), Is.EqualTo(expected.Concat(expected)));
        Assert.That(expected.Distinct().Count(), Is.GreaterThan(1));
    }

    [Test]
    public void Situations_that_no_test_tells_apart_share_their_duties_and_keep_their_own_facts()
    {
        var policy = Samples.Compile($"{Samples.Heading}rule large\n  cite \"1\"\n  when magnitude >= 7.5\n  must do \"Log it\"\n");
        var decider = new Decider(policy);
        Decision At(decimal? magnitude) => decider.Decide(Situation.Unknown.With(Facts.Magnitude, magnitude));

        var first = At(7.5m);
        var second = At(9.0m);

        Assert.That(second.AppliedDuties, Is.SameAs(first.AppliedDuties).And.Not.Empty);
        Assert.That(second.Situation[Facts.Magnitude], Is.EqualTo(Facts.Magnitude.StepsOf(9.0m)));
        Assert.That(At(7.4m).AppliedDuties.Concat(At(7.4m).Pending), Is.Empty);
        Assert.That(At(null).Pending, Is.Not.Empty);
    }

    [Test]
    public void Machine_code_gives_what_the_interpreter_gives()
    {
        var policy = Samples.Compile(Samples.TextOf("wr@2020-04-08"));
        var roots = policy.Rules.Select(rule => rule.Applies).ToList();
        var situations = BruteForce.Situations(policy, roots).Take(300).Append(Situation.Unknown).ToList();
        var network = new RuleNetwork(roots);
        var interpreted = situations.ConvertAll(situation => string.Join(' ', network.Evaluate(situation)));

        network.CompileToMachineCode();

        Assert.That(situations.Select(situation => string.Join(' ', network.Evaluate(situation))), Is.EqualTo(interpreted));
        Assert.That(interpreted.Distinct().Count(), Is.GreaterThan(1));
    }

    private static List<Situation> SituationsOf(Policy policy)
    {
        var all = SplitPolicies.Situations(policy).Select(each => each.Known).ToList();
        return [.. all.Chunk(Math.Max(1, all.Count / 80)).Select(chunk => chunk[^1])];
    }

    private static string Describe(Decision decision) =>
        $"{BruteForce.Outcome(decision)} / {string.Join(", ", decision.Pending.Select(pending => pending.Duty))}";
}
