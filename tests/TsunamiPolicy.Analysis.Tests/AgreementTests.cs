using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Tests;

/// <summary>On generated policies, the analysis says just what brute force through the runtime finds.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class AgreementTests
{
    private static readonly Condition LiveAlert =
        Condition.All(Facts.Occasion.Is(Occasion.Alert), Facts.Mode.Is(Mode.Live, Mode.Uncertain));

    private static IEnumerable<int> Seeds => Enumerable.Range(1, 36);

    [Test]
    public void The_seeds_use_every_fact_and_duty_that_the_generator_has()
    {
        var texts = Seeds.Select(seed => new PolicyGenerator(seed)).Select(generator => generator.Text(generator.Rules())).ToList();

        Assert.That(PolicyGenerator.Phrases.Where(phrase => !texts.Exists(text => text.Contains(phrase))), Is.Empty);
    }

    [TestCaseSource(nameof(Seeds))]
    public void The_proof_finds_exactly_the_faults_that_brute_force_finds(int seed)
    {
        var generator = new PolicyGenerator(seed);
        var rules = generator.Rules();
        var text = generator.Text(rules);
        var policy = Samples.Compile(text);
        var (table, promise, decider) = (policy.Tables[0], policy.Guarantees[0], new Decider(policy));
        var findings = Proof.Of(policy).Findings;
        var conditions = BruteForce.Conditions(policy.Rules).Concat([LiveAlert, promise.When, .. table.Results.Values]);
        var decisions = BruteForce.Situations(policy, conditions).Select(decider.Decide).ToList();

        void Agree(int code, Condition among, Func<Decision, bool> isFaulty)
        {
            var ofCode = findings.Where(finding => finding.Diagnostic.Code.Number == code);
            var reported = Condition.All(among, Condition.Any(ofCode.SelectMany(finding => finding.When!.Alternatives)));
            var wrong = decisions.Find(decision => isFaulty(decision) != reported.Holds(decision.Situation));
            Assert.That(wrong?.Situation, Is.Null, $"TP{code} when {reported}\n{text}");
        }

        int RowsAt(Decision decision) => table.Rows.Count(row => row.When.Holds(decision.Situation));
        Agree(4001, Condition.Always, Clashes);
        Agree(4002, LiveAlert, each => LiveAlert.Holds(each.Situation)
            && !each.AppliedDuties.Any(one => one is { Rule.IsFallback: false, Duty.Directive: Directive.Broadcast }));
        Agree(4003, table.Covers, each => table.Covers.Holds(each.Situation) && RowsAt(each) == 0);
        Agree(4004, table.Covers, each => RowsAt(each) > 1);

        // What a clashing pair merges into is not defined, and it is an error already.
        decisions.RemoveAll(each => Clashes(each) && each.Rulings.Any(ruling => ruling.Directive.GetType() == promise.Pattern.GetType()));
        Agree(4007, Condition.Always, each =>
            promise.When.Holds(each.Situation) && promise.IsNever == each.Rulings.Any(ruling => Meets(promise, ruling, each)));

        var shown = findings.Where(finding => finding.Example is not null && finding.Diagnostic.Code.Number is not (4002 or 4007)).ToList();
        Assert.That(Samples.Paste(text, shown), Is.EqualTo(shown.Select(finding => finding.Diagnostic.Code.Number == 4006)), text);
        foreach (var finding in findings.Where(finding => finding.Given is not null))
        {
            Assert.That(Condition.Any(finding.When!.Alternatives).Given(policy.Complete(finding.Given!)), Is.Not.SameAs(Condition.Never),
                finding.Example);
        }

        var broken = findings
            .Where(finding => finding.Diagnostic.Code.Number == 4007 && !Clashes(decider.Decide(policy.Complete(finding.Given!))))
            .ToList();
        Assert.That(Samples.Paste(text, broken), Has.None.True, text);
    }

    [TestCaseSource(nameof(Seeds))]
    public void A_rule_is_called_idle_exactly_when_removing_it_changes_nothing(int seed)
    {
        var generator = new PolicyGenerator(seed);
        var rules = generator.Rules();
        var policy = Samples.Compile(generator.Text(rules));
        var idle = Proof.Of(policy).Findings
            .Where(finding => finding.Diagnostic.Code.Number is 4005 or 4006)
            .Select(finding => finding.Rules[0])
            .ToList();
        var decisions = BruteForce.Situations(policy, BruteForce.Conditions(policy.Rules)).Select(new Decider(policy).Decide).ToList();
        bool ChangesNothing(IEnumerable<Name> removed)
        {
            var kept = rules.Where((_, index) => !removed.Contains(policy.Rules[index].Name))
                .Select(rule => removed.Aggregate(rule, (rest, name) => rest.Replace($"  overrides {name}\n", "")));
            var without = new Decider(Samples.Compile(generator.Text(kept)));
            return decisions.TrueForAll(each => BruteForce.Outcome(each) == BruteForce.Outcome(without.Decide(each.Situation)));
        }

        Assert.That(ChangesNothing(idle), generator.Text(rules));
        foreach (var rule in policy.Rules.Where(rule => rule is { IsFallback: false, Overrides: [] } && !idle.Contains(rule.Name)))
        {
            Assert.That(ChangesNothing([.. idle, rule.Name]), Is.False, $"{rule}\n{generator.Text(rules)}");
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void The_statements_of_a_diff_cover_exactly_the_situations_that_differ(int seed)
    {
        var generator = new PolicyGenerator(seed);
        var rules = generator.Rules();
        var (before, after) =
            (Samples.Compile(generator.Text(rules)), Samples.Compile(generator.Text([.. rules[..^1], generator.Rule(4)])));
        var entries = Samples.Diff(before, after).Entries.Where(each => each.Section == DiffSection.Duties).ToList();
        var stated = Condition.Any(entries.SelectMany(each => each.When!.Alternatives));
        Decider earlier = new(before), later = new(after);
        var wrong = BruteForce.Situations(before, BruteForce.Conditions([.. before.Rules, .. after.Rules]).Append(stated))
            .Where(each => !each.Choices.Any(choice => choice.Key.TellsOf is not null && choice.Value == Name.No))
            .FirstOrDefault(each =>
                stated.Holds(each) == (BruteForce.Outcome(earlier.Decide(each)) == BruteForce.Outcome(later.Decide(each))));
        Assert.That(wrong, Is.Null, $"{stated}\n{before.Files[0].Text.Text}\n{after.Rules[^1].When}");
        entries.ForEach(entry => Reproduces(entry, earlier, later));
    }

    public static void Reproduces(DiffEntry entry, Decider before, Decider after)
    {
        static IEnumerable<string> Said(Decider decider, Situation given) => decider.Decide(decider.Policy.Complete(given)).Rulings
            .GroupBy(ruling => ruling.Directive.Subject).Select(same => Letters(string.Join("; ", same)));
        static string Letters(string text) => string.Concat(text.Order());

        // While a fact is unknown, the difference may lie in what the plan asks.
        if (Condition.Within(entry.When!.Alternatives).Any(part => part is ChoiceTest { Fact.TellsOf: not null }))
        {
            Assert.That(WithQuestions(after, entry.Given!), Is.Not.EqualTo(WithQuestions(before, entry.Given!)), $"given {entry.Given}");
            return;
        }

        foreach (var change in entry.OutcomeChanges)
        {
            var (was, now) = (Said(before, entry.Given!).ToList(), Said(after, entry.Given!).ToList());
            Assert.That(change.Before.Text == VersionOutcome.Nothing.Text || was.Except(now).Contains(Letters(change.Before.Text)),
                $"{change} given {entry.Given}");
            Assert.That(change.After.Text == VersionOutcome.Nothing.Text || now.Except(was).Contains(Letters(change.After.Text)),
                $"{change} given {entry.Given}");
        }
    }

    private static string WithQuestions(Decider decider, Situation given)
    {
        var decision = decider.Decide(decider.Policy.Complete(given));
        var questions = decision.Pending.Select(pending => $"{pending.Duty} if {decision.Awaits(pending)}");
        return string.Join('\n', questions.Prepend(BruteForce.Outcome(decision)));
    }

    private static bool Clashes(Decision decision) => decision.Rulings.Any(one => decision.Rulings.Any(other =>
        one != other && !other.Strength.Forbids() && (one.Strength.Forbids()
            ? one.Directive.Matches(other.Directive, BruteForce.ModeOf(decision.Situation))
            : one.Directive.Subject == other.Directive.Subject && one.Directive.Merge(other.Directive) is null)));

    private static bool Meets(Guarantee promise, Ruling ruling, Decision decision) =>
        ruling.Strength <= (promise.Strength ?? (promise.IsNever ? Strength.May : Strength.Should))
        && promise.Pattern.Matches(ruling.Directive, BruteForce.ModeOf(decision.Situation));
}
