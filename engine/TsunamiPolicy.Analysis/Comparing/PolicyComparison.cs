using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Comparing;

/// <param name="Usual">Under the policy's defaults.</param>
/// <param name="Choices">What an office can get instead by changing one option, or in a zone or on a transmitter.</param>
internal sealed record ComparisonCell(
    string Usual, IReadOnlyList<(Name Option, IReadOnlyList<string> Outcomes)> Choices, IReadOnlyList<Citation> Cite)
{
    public IEnumerable<string> Lines =>
        Choices.Select(choice => $"by {choice.Option}: {string.Join(" / ", choice.Outcomes)}").Prepend(Usual);
}

/// <param name="Cells">One for each policy.</param>
internal sealed record ComparisonRow(string Label, Situation Given, IReadOnlyList<ComparisonCell> Cells);

/// <summary>Policies side by side, one row a situation, each as at the first office that it lists.</summary>
internal sealed record PolicyComparison(IReadOnlyList<Policy> Policies, IReadOnlyList<ComparisonRow> Rows)
{
    private enum Aspect
    {
        Radio,
        Products,
        Calls,
    }

    public static PolicyComparison Of(IReadOnlyList<Policy> policies)
    {
        var deciders = policies.Select(policy => new Decider(policy)).ToList();
        return new PolicyComparison(policies, [
            .. from row in Situations()
               select new ComparisonRow(row.Label, row.Given, deciders.ConvertAll(decider => Cell(decider, row.Given, row.Aspect))),
        ]);
    }

    private static IEnumerable<(string Label, Situation Given, Aspect Aspect)> Situations()
    {
        static Situation Alert(Level level, Change change) => Situation.Unknown.With(Facts.Alert, level).With(Facts.Change, change);
        static Situation Shaking(Shaking shaking, int seconds, int mmi) =>
            Situation.Unknown.With(Facts.Shaking, shaking).With(Facts.ShakingTime, seconds).With(Facts.Mmi, mmi);

        var warning = Alert(Level.Warning, Change.New);
        var cancelled = Alert(Level.Warning, Change.Cancelled);
        var information = Situation.Unknown.With(Facts.Occasion, Occasion.Information);
        return
        [
            ("New warning", warning, Aspect.Radio),
            ("New advisory", Alert(Level.Advisory, Change.New), Aspect.Radio),
            ("New watch", Alert(Level.Watch, Change.New), Aspect.Radio),
            ("Continued warning", Alert(Level.Warning, Change.Continued), Aspect.Radio),
            ("Cancellation", cancelled, Aspect.Radio),
            ("Information, felt", information.With(Facts.Felt, Name.Yes), Aspect.Radio),
            ("Information, not felt", information.With(Facts.Felt, Name.No), Aspect.Radio),
            ("Products in a warning", warning, Aspect.Products),
            ("Products in an advisory", Alert(Level.Advisory, Change.New), Aspect.Products),
            ("Long intense shaking", Shaking(Model.Situations.Shaking.Intense, 30, 7), Aspect.Products),
            ("Brief light shaking", Shaking(Model.Situations.Shaking.Light, 5, 3), Aspect.Products),
            ("Test message", Situation.Unknown.With(Facts.Mode, Mode.Test), Aspect.Products),
            ("Calls in a warning", warning, Aspect.Calls),
            ("Calls with the radio off the air", warning.With(Facts.OffAir, Name.Yes), Aspect.Calls),
            ("Calls at a cancellation", cancelled, Aspect.Calls),
        ];
    }

    private static ComparisonCell Cell(Decider decider, Situation given, Aspect aspect)
    {
        var situation = decider.Policy.Complete(given);
        var decision = decider.Decide(situation);
        var usual = Summary(decision, aspect);
        var choices =
            from option in decider.Policy.Options
            let outcomes = option.Fact.Values.Where(value => value != option.Fact.Default)
                .Select(value => (Text: Summary(decider.Decide(situation.With(option.Fact, value)), aspect), Value: value))
                .Where(outcome => outcome.Text != usual)
                .Select(outcome => option.Fact.IsYesNo ? outcome.Text : ValueWords(option, outcome.Value))
                .ToList()
            where outcomes.Count > 0
            select (option.Fact.Name, (IReadOnlyList<string>)outcomes);
        var byPlace =
            from test in decider.Tests.OfType<ChoiceTest>().Where(test => test.Fact.TakesGroups)
            from id in test.Values
            let there = situation.With(test.Fact, id)
            where Occasions.Possible.Given(there) != Condition.Never
            group Summary(decider.Decide(there), aspect) by test.Fact.Name into outcomes
            let others = outcomes.Distinct().Where(outcome => outcome != usual).ToList()
            where others.Count > 0
            select (outcomes.Key, (IReadOnlyList<string>)others);
        var cite = decision.AppliedDuties.Concat(decision.Pending).Where(each => Shows(aspect, each.Duty))
            .SelectMany(each => each.Rule.Note.Cite);
        return new ComparisonCell(usual, [.. choices, .. byPlace], [.. cite.Distinct()]);
    }

    private static string ValueWords(LocalOption option, Name value) =>
        value + Words.If(option.Discouraged.Contains(value), " (discouraged)");

    private static bool Shows(Aspect aspect, Duty duty) => duty.Directive.Part switch
    {
        PlanPart.Script => aspect == Aspect.Radio,
        PlanPart.Code or PlanPart.Tone => aspect == Aspect.Radio && !duty.Strength.Forbids(),
        PlanPart.Product or PlanPart.Post or PlanPart.OwnWarning => aspect == Aspect.Products && !duty.Strength.Forbids(),
        PlanPart.Call => aspect == Aspect.Calls && !duty.Strength.Forbids(),
        PlanPart.Task or PlanPart.Notice => false,
    };

    private static string Summary(Decision decision, Aspect aspect)
    {
        var rulings = Ruling.From(decision.AppliedDuties.Where(applied => Shows(aspect, applied.Duty)));
        var isToned = rulings.Any(ruling => ruling.Directive.Part.IsSignal());

        var parts = rulings.Where(ruling => !(isToned && ruling.Directive is Directive.Broadcast))
            .Select(ruling => Brief(ruling.Strength, ruling.Directive))
            .Concat(decision.Pending.Where(applied => Shows(aspect, applied.Duty))
                .Select(applied => $"{Brief(applied.Duty.Strength, applied.Duty.Directive)} if {decision.Awaits(applied)}"));
        return string.Join(aspect == Aspect.Radio ? "; " : ", ", parts.Distinct().DefaultIfEmpty("nothing"));
    }

    private static string Brief(Strength strength, Directive directive)
    {
        var words = strength.Forbids() ? "not on air" : Brief(directive);
        var times = string.Concat(directive.Timing.TimesInWords().Select(time => $" {time}"));
        return words + times + Words.If(strength.Softness() > 0, $" ({strength.Words()})");
    }

    private static string Brief(Directive directive) => directive.Match(
        broadcast: broadcast => "on air, no tone" + Words.IfGiven(broadcast.Minutes, $", {broadcast.Minutes} min"),
        activate: activate => activate.Tone == true ? $"{activate.Code} with tone" : $"{activate.Code} without tone",
        soundTone: _ => "tone alone",
        issue: Brief,
        notify: notify => $"{notify.Contact}",
        task: task => $"{task}",
        follow: follow => $"{follow}",
        alarm: alarm => $"{alarm}",
        notice: notice => $"{notice}",
        post: post => $"{post.Subject}",
        warn: _ => "own warning");

    private static string Brief(Directive.Issue issue) => issue switch
    {
        { EveryMinutes: { } minutes } => $"{issue.Product} every {minutes} min",
        { BetweenBulletins: true } => $"{issue.Product} between bulletins",
        _ => $"{issue.Product}",
    };
}
