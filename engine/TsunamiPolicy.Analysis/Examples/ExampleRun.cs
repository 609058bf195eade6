using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Examples;

/// <summary>An expectation that was not met, beside what the policy gave.</summary>
internal sealed record UnmetExpectation(SourcePlace Place, string Expected, string Actual);

internal sealed record ExampleResult(Example Example, IReadOnlyList<UnmetExpectation> Misses)
{
    public bool Passed => Misses.Count == 0;
}

/// <summary>A policy's own examples, decided by the same rules as a real bulletin.</summary>
/// <param name="Unreached">The policy's own rules that apply in no example.</param>
internal sealed record ExampleRun(Policy Policy, IReadOnlyList<ExampleResult> Results, IReadOnlyList<Rule> Unreached)
{
    public bool Passed => Results.All(result => result.Passed);

    public IReadOnlyList<Diagnostic> Diagnostics =>
    [
        .. Results.SelectMany(result => result.Misses.Select(miss => Diagnostic.Error(
            4101, miss.Place, $"example \"{result.Example.Title}\" fails", $"expected: {miss.Expected}\nactual:   {miss.Actual}"))),
        .. Unreached.Select(rule => Diagnostic.Warning(
            4102, rule.Note.Place, $"no example reaches rule '{rule.Name}'", $"add an example in which {rule.When}")),
    ];

    public static ExampleRun Of(Policy policy)
    {
        var decider = new Decider(policy);
        var decided = policy.Examples.Where(example => policy.Declares(example.Place))
            .Select(example => (Example: example, Decision: decider.Decide(policy.Complete(example.Given))))
            .ToList();
        var reached = decided.SelectMany(each => each.Decision.AppliedDuties).Select(applied => applied.Rule).ToHashSet();
        return new ExampleRun(
            policy,
            decided.ConvertAll(each => Judge(each.Example, each.Decision, policy)),
            [.. policy.Rules.Where(rule => !rule.IsFallback && policy.Declares(rule.Note.Place) && !reached.Contains(rule))]);
    }

    private static ExampleResult Judge(Example example, Decision decision, Policy policy) =>
        new(example, [.. example.Expectations.Select(expectation => Judge(expectation, decision, policy)).OfType<UnmetExpectation>()]);

    private static UnmetExpectation? Judge(Expectation expectation, Decision decision, Policy policy) => expectation switch
    {
        Expectation.OfDuty duty => Judge(duty, decision),
        _ => Judge((Expectation.OfCondition)expectation, decision.Situation, policy),
    };

    private static UnmetExpectation? Judge(Expectation.OfDuty wanted, Decision decision)
    {
        var mode = Words.Parse<Mode>($"{decision.Situation[Facts.Mode]}")!.Value;
        bool Fits(Strength strength, Directive directive) =>
            (wanted.Strength is { } exactly ? strength == exactly : !strength.Forbids()) && wanted.Pattern.Matches(directive, mode);

        var found = decision.Rulings.Where(ruling => Fits(ruling.Strength, ruling.Directive)).ToList();
        var pending = decision.Pending.Where(applied => Fits(applied.Duty.Strength, applied.Duty.Directive)).ToList();

        // Unknown is not no: a duty that hangs on a fact is neither present nor absent.
        if (wanted.IsAbsent ? found.Count + pending.Count == 0 : found.Count > 0)
        {
            return null;
        }

        var shown = wanted.IsAbsent ? found : decision.Rulings.Where(ruling => IsAkin(wanted.Pattern, ruling.Directive));
        List<string> actual =
        [
            .. shown.Select(ruling => $"{ruling} (rule {Words.List(ruling.Rules, "and")})"),
            .. pending.Select(applied => $"{applied.Duty} only if {decision.Awaits(applied)}, which the example does not give"),
        ];
        var expected = Words.If(wanted.IsAbsent, "no ") + Words.IfGiven(wanted.Strength, $"{wanted.Strength?.Words()} ") + wanted.Pattern;
        return new UnmetExpectation(wanted.Place, expected, actual.Count > 0 ? string.Join("; ", actual) : "nothing of the kind");
    }

    private static UnmetExpectation? Judge(Expectation.OfCondition wanted, Situation situation, Policy policy)
    {
        var left = wanted.Condition.Given(situation);
        if (left == Condition.Always)
        {
            return null;
        }

        var parts = Condition.Within([wanted.Condition]);
        var results = policy.Tables
            .Where(table => table.Results.Values.Any(parts.Contains))
            .Select(table => ResultOf(table, situation))
            .DefaultIfEmpty("it is not so");
        var actual = left == Condition.Never ? string.Join("; ", results) : $"only if {left}, which the example does not give";
        return new UnmetExpectation(wanted.Place, $"{wanted.Condition}", actual);
    }

    private static string ResultOf(Table table, Situation situation)
    {
        var given = table.Results.Values.Where(result => result.Given(situation) == Condition.Always).ToList();
        return given.Count > 0 ? Words.List(given, "and") : $"no row of {table.Name} applies";
    }

    private static bool IsAkin(Directive pattern, Directive actual) => pattern.Match(
        broadcast: _ => actual is Directive.Broadcast,
        activate: _ => actual is Directive.Activate,
        soundTone: _ => actual is Directive.SoundTone,
        issue: issue => actual is Directive.Issue other && issue.Product == other.Product,
        notify: notify => actual is Directive.Notify other && notify.Contact == other.Contact,
        task: _ => actual is Directive.Do,
        follow: _ => actual is Directive.Follow,
        alarm: _ => actual is Directive.Alarm,
        notice: _ => actual is Directive.Notice,
        post: _ => actual is Directive.Post,
        warn: _ => actual is Directive.Warn);
}
