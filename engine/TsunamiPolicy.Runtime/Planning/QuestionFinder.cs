using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Finds the duties that hang on a fact that nobody has given, so that unknown is never a silent no.</summary>
internal static class QuestionFinder
{
    /// <param name="given">What has been answered, and so is not asked.</param>
    /// <param name="withUrgent">Also the scripts and codes that a plan takes to be due without asking, as a manual must list them.</param>
    public static IReadOnlyList<Question> Of(IReadOnlyList<DecidedCase> cases, Decider decider, Situation given, bool withUrgent = false)
    {
        var held = Ruling.From(cases.SelectMany(one => one.Decision.AppliedDuties));
        var isDrill = cases.Any(one => one.Decision.Situation[Facts.Mode] == Name.Of(Mode.Drill));
        var unknown =
            from one in cases
            from pending in one.Decision.Pending
            where withUrgent || !UrgentDuties.CannotWait(one.Decision, pending)
            from answer in Answers(one.Decision.Awaits(pending))
            select new Consequence(answer, pending);
        var assumed =
            from other in OtherAnswers(decider, given)
            from one in cases
            let otherwise = decider.Decide(one.Decision.Situation.With(other.Fact, other.Value))
            from applied in otherwise.AppliedDuties.Except(one.Decision.AppliedDuties)
            select new Consequence(new Answer(other.Fact, $"{other.Value}"), applied);
        return
        [
            .. from consequence in unknown.Concat(assumed)
               where AddsTo(held, consequence.Duty)
               group consequence.Duty by consequence.Answer into duties
               from ruling in Ruling.From(duties.Distinct())
               let fact = duties.Key.Fact
               select new Question(fact.Name, duties.Key.Value, Then(ruling, decider.Policy, isDrill), ruling.Cite, fact.Meaning)
            {
                InWords = duties.Key.InWords,
            },
        ];
    }

    private static bool AddsTo(IReadOnlyList<Ruling> held, AppliedDuty applied) =>
        !applied.Rule.IsFallback
        && !held.Any(ruling => ruling.Strength == applied.Duty.Strength && applied.Duty.Directive.Matches(ruling.Directive, Mode.Live));

    private static string Then(Ruling ruling, Policy policy, bool isDrill)
    {
        var duty = DutyWords.WithStrength(ruling, policy);
        return isDrill && ruling.Directive is Directive.Notify && !ruling.Strength.Forbids() ? $"{DutyWords.Simulated} {duty}" : duty;
    }

    private static IEnumerable<Setting> OtherAnswers(Decider decider, Situation given) => decider.Tests.OfType<ChoiceTest>()
        .Where(test => test.Fact is { Source: FactSource.Given, Default: not null } && !given.Choices.ContainsKey(test.Fact))
        .SelectMany(test =>
            test.Fact.Values.Concat(test.Values).Where(value => value != test.Fact.Default).Select(value => new Setting(test.Fact, value)))
        .Distinct();

    // Where one choice settles it, each value that does; otherwise the whole condition, under the first fact that it needs.
    private static IEnumerable<Answer> Answers(Condition awaited)
    {
        if (awaited is RangeTest { Fact.IsAddedLater: true } range)
        {
            return [new Answer(range.Fact, $"{range}", $"{range.Fact.Meaning} is {range.InWords}")];
        }

        var facts = Condition.Within([awaited]).OfType<FactTest>().Select(test => test.Fact).Distinct().ToList();
        return facts is [ChoiceFact only]
            ? only.Values.Where(value => awaited.Given(Situation.Unknown.With(only, value)) == Condition.Always)
                .Select(value => new Answer(only, $"{value}"))
            : [new Answer(facts[0], $"{awaited}")];
    }

    private sealed record Setting(ChoiceFact Fact, Name Value);

    private sealed record Answer(Fact Fact, string Value, string? InWords = null);

    private sealed record Consequence(Answer Answer, AppliedDuty Duty);
}
