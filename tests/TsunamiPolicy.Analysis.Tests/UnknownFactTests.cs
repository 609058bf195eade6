using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Tests;

/// <summary>Decisions, guarantees and differences while facts are unknown, held against every answer put to the runtime.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class UnknownFactTests
{
    private const string WholeCall = "rule call\n cite \"1\"\n when occasion is alert\n must notify region\n";

    private const string SplitCall = "rule if-felt\n cite \"1\"\n when occasion is alert and felt\n must notify region\n"
        + "rule if-not\n cite \"1\"\n when occasion is alert and not felt\n must notify region\n";

    private const string SplitStatement = "rule big\n cite \"1\"\n when magnitude >= 6.5\n must issue SPS\n"
        + "rule small\n cite \"1\"\n when magnitude < 6.5\n must issue SPS using other\n"
        + "guarantee told\n always must issue SPS when occasion is information\n";

    /// <summary>Each is about one subject.</summary>
    private static readonly string[] Patterns =
    [
        "notify region", "notify region by phone", "notify region, \"Say so.\"", "issue SPS using sps", "issue SPS using other, on air",
        "issue SPS using sps in es", "broadcast script warning", "broadcast in es", "activate TSW", "do \"Log it\"",
        "do \"Log it\", before release",
    ];

    private static readonly IReadOnlyList<Directive> Directives =
    [
        .. SplitPolicies.Compile(Guarantees([.. Patterns, "sound tone"], "always")).Guarantees.Select(guarantee => guarantee.Pattern),
    ];

    private static IEnumerable<int> Seeds => Enumerable.Range(1, 20);

    [TestCaseSource(nameof(Seeds))]
    public void A_duty_is_held_exactly_when_it_holds_under_every_answer_and_asked_when_under_some(int seed)
    {
        var rules = new SplitPolicies(seed).Rules("r");
        var decider = new Decider(SplitPolicies.Compile(rules));
        foreach (var (known, answered) in SplitPolicies.Situations(decider.Policy))
        {
            var decision = decider.Decide(known);
            var ifAnswered = answered.ConvertAll(each => Met(decider.Decide(each).Rulings));
            var withQuestions = Ruling.From([.. decision.AppliedDuties, .. decision.Pending]);
            var always = ifAnswered.Aggregate((one, other) => [.. one.Intersect(other)]);
            Assert.That(Met(decision.Rulings), Is.EqualTo(always), $"{known}\n{rules}");
            Assert.That(ifAnswered.SelectMany(each => each).Except(Met(withQuestions)), Is.Empty, $"{known}\n{rules}");
            Assert.That(decision.Pending.Count > 0, Is.EqualTo(ifAnswered.Exists(each => each.Count > always.Count)), $"{known}\n{rules}");
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void A_guarantee_is_broken_exactly_where_a_plan_lacks_the_duty(int seed)
    {
        var rules = new SplitPolicies(seed).Rules("r");
        var policy = SplitPolicies.Compile(rules + Guarantees(["issue SPS", "do \"Log\"", "notify region", "broadcast"], "always"));
        var findings = Proof.Of(policy).Findings.Where(finding => finding.Diagnostic.Code.Number is 4007 or 4017).ToList();
        var decider = new Decider(policy);
        foreach (var (known, answered) in SplitPolicies.Situations(policy))
        {
            var planned = Planned(decider, known);
            foreach (var guarantee in policy.Guarantees)
            {
                bool Keeps(IEnumerable<Ruling> rulings) =>
                    rulings.Any(ruling => ruling.Strength.IsDue() && guarantee.Pattern.Matches(ruling.Directive, Mode.Live));

                var own = findings.Where(finding => finding.Rules[0] == guarantee.Name);
                var isReported = answered.Exists(Condition.Any(own.SelectMany(finding => finding.When!.Alternatives)).Holds);
                var isKept = Keeps(planned) && answered.TrueForAll(each => Keeps(decider.Decide(each).Rulings));
                Assert.That(isReported, Is.Not.EqualTo(isKept), $"{guarantee} given {known}\n{rules}");
            }
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void A_diff_states_each_situation_in_which_the_plans_differ(int seed)
    {
        var generator = new SplitPolicies(seed);
        var (was, now) = (generator.Rules("r"), generator.Rules("s"));
        Decider before = new(SplitPolicies.Compile(was)), after = new(SplitPolicies.Compile(now));
        var entries = Samples.Diff(before.Policy, after.Policy).Entries.Where(each => each.Section == DiffSection.Duties);
        var stated = Condition.Any(entries.SelectMany(each => each.When!.Alternatives));
        foreach (var (known, answered) in SplitPolicies.Situations(before.Policy))
        {
            bool Differs(Situation situation) =>
                BruteForce.Outcome(Planned(before, situation)) != BruteForce.Outcome(Planned(after, situation));

            var context = $"{known}\n{stated}\n{was}\n{now}";
            Assert.That(answered.TrueForAll(stated.Holds) || !Differs(known), context);
            Assert.That(answered.TrueForAll(each => !stated.Holds(each) || Differs(known) || Differs(each)), context);
        }
    }

    [Test]
    public void A_call_split_over_felt_and_not_felt_is_no_change_and_is_still_made()
    {
        var split = SplitPolicies.Compile(SplitCall);
        var decision = new Decider(split).Decide(split.Complete(Situation.Unknown.With(Facts.Alert, Level.Warning)));
        Assert.That(Samples.Diff(SplitPolicies.Compile(WholeCall), split).IsEmpty);
        Assert.That(decision.Rulings.Select(ruling => $"{ruling}"), Is.EqualTo(["must notify region"]));
        Assert.That(decision.Pending, Is.Empty);
    }

    [TestCase("alert and not felt", "alert and not felt and after-hours")]
    [TestCase("alert and ", "alert and felt is known and ")]
    public void A_call_that_is_lost_while_felt_is_unknown_is_a_weakening(string old, string replacement)
    {
        var edited = SplitPolicies.Compile(SplitCall.Edit(old, replacement));
        var entry = Samples.Diff(SplitPolicies.Compile(WholeCall), edited).Entries.Single();
        Assert.That(entry.Weakens);
        Assert.That($"{entry.When}", Does.Contain("felt is not known"));
    }

    [Test]
    public void A_guarantee_that_each_answer_keeps_in_its_own_way_is_broken_and_its_example_fails()
    {
        var text = Samples.Heading + SplitStatement;
        var finding = Samples.Findings(text).Single(each => each.Diagnostic.Code.Number == 4017);
        Assert.That(finding.Diagnostic.IsError);
        Assert.That(finding.Diagnostic.Message, Does.Contain("only a question").And.Contain("magnitude is not known"));
        Assert.That(Samples.Paste(text, [finding]), Is.EqualTo([false]));
    }

    [Test]
    public void The_stronger_proof_fails_neither_a_sealed_version_nor_a_desks_load()
    {
        var policy = Samples.Compile(Samples.Heading + SplitStatement);
        var ofSealed = Proof.Of(policy with { Published = new AsPresent() }).Findings.Single(each => each.Diagnostic.Code.Number == 4017);
        Assert.That(ofSealed.Diagnostic.Severity, Is.EqualTo(Severity.Warning));
        Assert.That(Proof.ForLoading(policy).Findings.Select(each => each.Diagnostic.Code.Number), Does.Not.Contain(4017));
    }

    [Test]
    public void A_duty_split_over_a_table_of_areas_and_magnitudes_is_held_with_no_quake_at_all()
    {
        const string Rules = "rule here\n cite \"1\"\n when expected is warning\n must do \"Log it.\"\n"
            + "rule there\n cite \"1\"\n when expected is not warning\n must do \"Log it.\"\n";
        var text = Samples.TextOf("sr-sju@2011-11-14");
        var tables = Samples.Compile(text).Tables;
        var table = tables.Where(each => each.Results.ContainsKey(Name.Of(Level.Warning))).MaxBy(each => each.Rows.Count)!;
        var policy = Samples.Compile(text + Rules.Replace("expected", $"{table.Name}"));
        var decision = new Decider(policy).Decide(policy.Complete(Situation.Unknown.With(Facts.Alert, Level.Warning)));
        Assert.That(decision.Rulings.Select(ruling => $"{ruling}"), Does.Contain("must do \"Log it.\""));
    }

    [Test]
    public void A_duty_with_too_many_answers_to_try_stays_a_question()
    {
        static string Parity(int each) =>
            each % 6 == 1 ? $"q{each}" : $"(q{each} and not odd{each - 1}) or (odd{each - 1} and not q{each})";

        var declarations = Enumerable.Range(1, 24)
            .Select(each => $"question q{each}: yes | no\n about \"it\"\nterm odd{each}\n means {Parity(each)}\n");
        const string Rules = "term all\n means odd6 or odd12 or odd18 or odd24\n"
            + "rule if-so\n cite \"1\"\n when all\n must notify region\nrule if-not\n cite \"1\"\n when not all\n must notify region\n";
        var policy = SplitPolicies.Compile(string.Concat(declarations) + Rules);
        var decision = new Decider(policy).Decide(policy.Complete(Situation.Unknown));
        Assert.That(decision.AppliedDuties, Is.Empty);
        Assert.That(decision.Pending, Has.Count.EqualTo(2));
    }

    private static string Guarantees(string[] patterns, string when) =>
        string.Concat(patterns.Select((pattern, index) => $"guarantee g{index}\n always {pattern} when {when}\n"));

    private static IReadOnlyList<Ruling> Planned(Decider decider, Situation situation)
    {
        var decision = decider.Decide(situation);
        return Ruling.From([.. decision.AppliedDuties, .. UrgentDuties.AssumedIn(decision)]);
    }

    /// <summary>Each pattern that the rulings match, at each strength that they reach.</summary>
    private static List<string> Met(IReadOnlyList<Ruling> rulings) =>
    [
        .. from pattern in Directives
           from strength in Enum.GetValues<Strength>()
           where rulings.Any(ruling => ruling.Strength.IsAsFirmAs(strength) && pattern.Matches(ruling.Directive, Mode.Live))
           select $"{strength} {pattern}",
    ];

    private sealed class AsPresent : IPublishedFiles
    {
        public SourceText? PolicyFile(string path, SourceText? present) => present;

        public SourceText? Template(string key, SourceText? present) => present;
    }
}
