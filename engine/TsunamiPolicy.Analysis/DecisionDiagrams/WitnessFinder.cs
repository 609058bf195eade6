namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>Turns a point into the few facts that an example or a command must give to reach it.</summary>
internal static class WitnessFinder
{
    private static readonly ChoiceFact[] Events = [.. Facts.BuiltIn.OfType<ChoiceFact>().Where(fact => fact.Source == FactSource.Event)];

    /// <summary>For a set that is about a table, and so may need no event at all.</summary>
    public static Situation Given(this SituationSpace space, SituationSet situationSet, IEnumerable<Condition> conditions)
    {
        var routine = situationSet & space.Of(Facts.Occasion.Is(Occasion.Routine));
        var given = space.Given(space.PointIn(routine.IsEmpty ? situationSet : routine), conditions);
        var brief = given.Without(Facts.Occasion);
        var saysTheSame = Occasions.Complete(brief)[Facts.Occasion] == Occasions.Complete(given)[Facts.Occasion];
        return saysTheSame && brief.Choices.Count + brief.Steps.Count > 0 ? brief : given;
    }

    /// <param name="conditions">All that must be settled, except by a fact that is unknown at the point.</param>
    public static Situation Given(this SituationSpace space, IReadOnlyList<int> point, IEnumerable<Condition> conditions)
    {
        Situation ValueOf(Fact fact) => space.Axes[space.AxisOf(fact)].Samples[point[space.AxisOf(fact)]];

        var given = Events.Aggregate(Situation.Unknown, (all, fact) => all.With(ValueOf(fact)));
        foreach (var fact in Condition.Within(conditions).OfType<ChoiceTest>().Select(test => test.Fact))
        {
            if (fact.TellsOf is { } other && ValueOf(fact)[fact] == Name.Yes)
            {
                given = given.With(ValueOf(other));
            }

            if (fact.Default is not null && ValueOf(fact)[fact] != fact.Default)
            {
                given = given.With(ValueOf(fact));
            }
        }

        while (FirstUnknown(conditions, given, fact => !space.IsUnknownAt(point, fact)) is { } unknown)
        {
            given = given.With(ValueOf(unknown));
        }

        // Of the event's facts, one names the occasion, and the others are given only where an example would assume otherwise.
        var anchor = given[Facts.Alert] == Name.None ? Facts.Occasion : Facts.Alert;
        var brief = Events.Aggregate(given, (rest, fact) => rest.Without(fact));
        for (var fact = anchor; fact is not null;)
        {
            brief = brief.With(ValueOf(fact));
            var meant = space.Policies.Select(policy => policy.Complete(brief)).ToList();
            fact = Array.Find(Events, each => meant.Exists(situation => situation[each] != given[each]));
        }

        return Events.Where(brief.Choices.ContainsKey).Aggregate(Situation.Unknown, (all, fact) => all.With(ValueOf(fact))).With(brief);
    }

    /// <summary>A fact on which one of the conditions still hangs, judged as the runtime judges it.</summary>
    private static Fact? FirstUnknown(IEnumerable<Condition> conditions, Situation given, Func<Fact, bool> canGive)
    {
        var evaluator = new Evaluator(given, canGive);
        return conditions.Select(condition => evaluator.Of(condition).Awaits).FirstOrDefault(fact => fact is not null);
    }

    /// <param name="Holds">Null while it awaits a fact.</param>
    /// <param name="Awaits">Null also where it awaits only facts that are to stay unknown.</param>
    private readonly record struct Outcome(bool? Holds, Fact? Awaits);

    private sealed class Evaluator(Situation given, Func<Fact, bool> canGive)
    {
        private readonly Dictionary<NamedCondition, Outcome> known = [];

        public Outcome Of(Condition condition) => condition.Match(
            test: OfTest,
            named: OfNamed,
            negation: OfNegation,
            all: all => OfParts(all.Parts, settledBy: false),
            any: any => OfParts(any.Parts, settledBy: true));

        private Outcome OfTest(FactTest test)
        {
            var passes = test.Passes(given);
            return new(passes, passes is null && canGive(test.Fact) ? test.Fact : null);
        }

        private Outcome OfNamed(NamedCondition named)
        {
            if (!known.TryGetValue(named, out var outcome))
            {
                outcome = Of(named.Body);
                known[named] = outcome;
            }

            return outcome;
        }

        private Outcome OfNegation(Negation negation)
        {
            var inner = Of(negation.Operand);
            return inner with { Holds = !inner.Holds };
        }

        private Outcome OfParts(IReadOnlyList<Condition> parts, bool settledBy)
        {
            Fact? first = null;
            var isOpen = false;
            foreach (var part in parts)
            {
                var (holds, awaits) = Of(part);
                if (holds == settledBy)
                {
                    return new(settledBy, null);
                }

                first ??= awaits;
                isOpen |= holds is null;
            }

            return isOpen ? new(null, first) : new(!settledBy, null);
        }
    }
}
