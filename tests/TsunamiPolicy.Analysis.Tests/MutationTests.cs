using System.Globalization;
using System.Text.RegularExpressions;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Tests;

/// <summary>The shipped policies with one small edit each: the diff reports just those that brute force shows to differ.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class MutationTests
{
    private static readonly string[] Versions =
        ["er@2011-10-31", "sr-conus@2019-03-26", "sr-sju@2007-09-18", "sr-sju@2011-11-14", "wr@2020-04-08"];

    private static readonly (string Kind, string Pattern, MatchEvaluator Edit)[] Mutations =
    [
        ("code", @"^  must activate TS([WA])", match => $"  must activate TS{(match.Groups[1].Value == "W" ? "A" : "W")}"),
        ("bound", @"^(  when .*(?:magnitude|mmi) >= )(\d)", match => match.Groups[1].Value + (Number(match.Groups[2]) + 1)),
        ("row", @"^(  \| \d\.\d to \d\.)(\d)", match => match.Groups[1].Value + (Number(match.Groups[2]) - 1)),
        ("longer row", @"^(  \| \d\.\d to \d\.)([0-8])", match => match.Groups[1].Value + (Number(match.Groups[2]) + 1)),
        ("strength", @"^  (must|should) (?!not)", match => match.Groups[1].Value == "must" ? "  should " : "  must "),
        ("negation", @"^  when (.*) and ([a-z-]+)$", match => $"  when {match.Groups[1]} and not {match.Groups[2]}"),
        ("dropped rule", @"^rule .*\n(  .*\n)+", _ => ""),
        ("interval", @"^(  (?:must|should) .*(?:every|for) )(\d+)", match => match.Groups[1].Value + (Number(match.Groups[2]) + 15)),
        ("contact", @"^(  (?:must|should) notify )[a-z-]+", match => match.Groups[1].Value + "mic"),
        ("narrower", @"^  when (.*)(?<!,| and| or)$(?!\n    )", match => $"  when ({match.Groups[1]}) and mode is not test"),
    ];

    [TestCaseSource(nameof(Versions))]
    public void Diff_reports_exactly_the_mutants_that_differ(string version)
    {
        var perKind = int.TryParse(Environment.GetEnvironmentVariable("TSUPOL_MUTANTS"), out var wanted) ? wanted : 2;
        var text = Samples.TextOf(version);
        var original = Samples.Compile(text);
        var decider = new Decider(original);
        var random = new Random(1);
        List<bool> verdicts = [];

        // The later San Juan tables make some 400,000 situations for each mutant, so only the long run edits their rows.
        var skipsRows = version == "sr-sju@2011-11-14" && wanted == 0;
        foreach (var (kind, pattern, edit) in Mutations.Where(each => !skipsRows || !each.Kind.EndsWith("row", StringComparison.Ordinal)))
        {
            var matches = Regex.Matches(text, pattern, RegexOptions.Multiline, TimeSpan.FromSeconds(30)).ToArray();
            random.Shuffle(matches);
            foreach (var match in matches.Take(perKind))
            {
                if (Samples.Read(text[..match.Index] + edit(match) + text[(match.Index + match.Length)..]).Policy is not { } mutant)
                {
                    continue;
                }

                var difference = Samples.Diff(original, mutant);
                var mutated = new Lazy<Decider>(() => new Decider(mutant));
                verdicts.Add(DutiesDiffer(original, mutant) || CriteriaDiffer(original, mutant));
                Assert.That(!difference.IsEmpty, Is.EqualTo(verdicts[^1]), $"{kind}: {match.Value}");
                foreach (var entry in difference.Entries.Where(each => each.Section == DiffSection.Duties))
                {
                    AgreementTests.Reproduces(entry, decider, mutated.Value);
                }
            }
        }

        TestContext.Out.WriteLine($"{version}: {verdicts.Count(each => each)} mutants differ, {verdicts.Count(each => !each)} do not");
        Assert.That(verdicts, Does.Contain(true).And.Contain(false));
    }

    // An outcome can only change on a subject whose duties read otherwise, and hangs only on the facts that those duties test.
    private static bool DutiesDiffer(Policy before, Policy after)
    {
        static IEnumerable<(Subject Subject, string Text, Condition When)> Duties(Policy policy) =>
            from rule in policy.Rules
            from duty in rule.Duties
            let condition = Condition.All(rule.Applies, duty.Guard)
            select (duty.Directive.Subject, $"{duty} {WrittenOut(condition)}", condition);

        var (was, now) = (Duties(before).ToLookup(each => each.Subject), Duties(after).ToLookup(each => each.Subject));
        return was.Concat(now).Select(same => same.Key).Distinct()
            .Where(subject => !was[subject].Select(each => each.Text).SequenceEqual(now[subject].Select(each => each.Text)))
            .Any(subject => DiffersOn(subject, before, after, was[subject].Concat(now[subject]).Select(each => each.When)));
    }

    // A rule's condition already holds what others override, so the runtime needs only the rules on the subject.
    private static bool DiffersOn(Subject subject, Policy before, Policy after, IEnumerable<Condition> conditions)
    {
        Decider Of(Policy policy) =>
            new(policy with { Rules = [.. policy.Rules.Where(rule => rule.Duties.Any(duty => duty.Directive.Subject == subject))] });
        string Outcome(Decider decider, Situation situation) =>
            BruteForce.Outcome(decider.Decide(situation).Rulings.Where(ruling => ruling.Directive.Subject == subject));

        var (was, now) = (Of(before), Of(after));
        return BruteForce.Situations(before, conditions).Any(each => Outcome(was, each) != Outcome(now, each));
    }

    private static bool CriteriaDiffer(Policy before, Policy after)
    {
        static List<Condition> Results(Policy policy) =>
            [.. policy.Tables.Where(table => table.IsCriteria).SelectMany(table => table.Results.Values)];

        if (Results(before).Select(WrittenOut).SequenceEqual(Results(after).Select(WrittenOut)))
        {
            return false;
        }

        var (was, now) = (BruteForce.Criteria(before), BruteForce.Criteria(after));
        return BruteForce.Situations(before, [.. Results(before), .. Results(after)]).Any(each => was(each) != now(each));
    }

    private static string WrittenOut(Condition condition) =>
        condition is FactTest ? $"{condition}" : $"{condition.GetType().Name}({string.Join(", ", condition.Parts.Select(WrittenOut))})";

    private static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
}
