using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Trials;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Replays;

/// <summary>A made-up event, with the facts that lead a policy to one of its texts.</summary>
internal sealed record SampleEvent(TrialScenario Scenario, Situation Given)
{
    private const int ShakingSeconds = 30;

    /// <summary>Fixed, so that the same two sides always give the same report.</summary>
    private static readonly DateTimeOffset Start = new(2030, 1, 15, 18, 0, 0, TimeSpan.Zero);

    public IReadOnlyList<Bulletin> BulletinsFor(OfficeArea coast) =>
        Scenario == TrialScenario.Felt ? [] : [.. Scenario.BulletinsFor(coast, Start, null)];

    public PlanContent PlanBy(Planner planner, IReadOnlyList<Bulletin> bulletins)
    {
        var request = new PlanRequest { Given = Given };
        var session = new PlanningSession(planner, isDrill: Scenario != TrialScenario.Test && Scenario != TrialScenario.Felt);
        if (Scenario != TrialScenario.Felt)
        {
            return PlanContent.Of(session.PreviewAsLive(bulletins, request), planner.Library.Atlas);
        }

        var shaking = Words.Parse<Shaking>($"{Given[Facts.Shaking]}") ?? Shaking.Intense;
        var felt = new FeltQuake(shaking, Given[Facts.ShakingTime] ?? ShakingSeconds);
        return PlanContent.Of(session.Take(felt, Start, request), planner.Library.Atlas);
    }
}

/// <summary>Chooses events that between them bring out each script and product of a version.</summary>
internal static class SampleEvents
{
    public static IReadOnlyList<SampleEvent> For(Policy before, Policy after)
    {
        var space = new SituationSpace(before, after);
        var earlier = new DutyMap(before, space);
        var worded = new DutyMap(after, space).All
            .Where(duty => !duty.Strength.Forbids() && duty.Directive.Part is PlanPart.Script or PlanPart.Product)
            .ToList();
        List<SampleEvent> samples = [];
        foreach (var scenario in TrialScenario.All.Where(each => each != TrialScenario.Pasted))
        {
            var among = space.Of(ConditionOf(scenario));
            foreach (var duty in worded.Where(each => each.SituationSet.Meets(among)))
            {
                // Where both versions ask for the text, there is a before to show.
                var counterparts = earlier.BySubject[duty.Directive.Subject].Where(each => !each.Strength.Forbids()).ToList();
                var own = duty.SituationSet & among;
                var shared = own & space.Any(counterparts.Select(each => each.SituationSet));
                var conditions = shared.IsEmpty ? [duty.When] : counterparts.Select(each => each.When).Append(duty.When).ToList();
                samples.Add(new SampleEvent(scenario, GivenAt(space.Given(space.PointIn(shared.IsEmpty ? own : shared), conditions))));
            }
        }

        return [.. samples.DistinctBy(sample => (sample.Scenario.Id, $"{sample.Given}"))];
    }

    // The made-up bulletins give the event's facts. Only the occasion tells the two kinds of information statement apart.
    private static Situation GivenAt(Situation witness) => witness.Choices.Keys
        .Where(fact => fact.Source == FactSource.Event && !fact.Equals(Facts.Occasion))
        .Aggregate(witness, (rest, fact) => rest.Without(fact));

    private static Condition ConditionOf(TrialScenario scenario)
    {
        if (scenario == TrialScenario.Test)
        {
            return Facts.Occasion.Is(Occasion.Test);
        }

        var isLive = Facts.Mode.Is(Mode.Live);
        if (scenario == TrialScenario.Felt)
        {
            return Condition.All(isLive, Facts.Occasion.Is(Occasion.FeltQuake));
        }

        if (scenario == TrialScenario.Information)
        {
            return Condition.All(isLive, Facts.Occasion.Is(Occasion.Information, Occasion.SeismicInformation));
        }

        var (level, change) = scenario.Steps switch
        {
            [var was, DrillStep.Cancellation] => (was, Change.Cancelled),
            [var was, var now] when now > was => (now, Change.Upgraded),
            [var was, var now] when now < was => (now, Change.Downgraded),
            [_, var now] => (now, Change.Continued),
            var steps => (steps[0], Change.New),
        };
        return Condition.All(isLive, Facts.Alert.Is(level), Facts.Change.Is(change), Facts.OwnZones.Is(Name.Yes));
    }
}
