using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Each class of situation in which the directives differ. Changes that show in the same situations make one entry.</summary>
internal static class DutyChanges
{
    /// <summary>Merging tries every pair, so a subject that changes in more ways than this is left as it is.</summary>
    private const int MostToMerge = 12;

    private static readonly (EventKind EventKind, Condition When)[] EventKinds =
    [
        (EventKind.Warnings, Facts.Alert.Is(Level.Warning)),
        (EventKind.Advisories, Facts.Alert.Is(Level.Advisory)),
        (EventKind.Watches, Facts.Alert.Is(Level.Watch)),
        (EventKind.Cancellations, Facts.Change.Is(Change.Cancelled)),
        (EventKind.AlertsOfAnyLevel, Facts.Occasion.Is(Occasion.Alert)),
        (EventKind.AlertsElsewhere, Facts.Occasion.Is(Occasion.AlertElsewhere)),
        (EventKind.InformationStatements, Facts.Occasion.Is(Occasion.Information, Occasion.SeismicInformation)),
        (EventKind.FeltQuakes, Facts.Occasion.Is(Occasion.FeltQuake)),
        (EventKind.Tests, Facts.Occasion.Is(Occasion.Test)),
        (EventKind.StandingDuties, Facts.Occasion.Is(Occasion.Routine)),
        (EventKind.SeveralKindsOfEvent, Condition.Always),
    ];

    public static IEnumerable<DiffEntry> In(VersionPair pair)
    {
        DutyMap before = new(pair.Before, pair.Space), after = new(pair.After, pair.Space);
        var changes =
            from subject in after.All.Concat(before.All).Select(duty => duty.Directive.Subject).Distinct()
            let duties = (Before: before.BySubject[subject].ToList(), After: after.BySubject[subject].ToList())
            from steps in Merge(StepsWithUnknowns(duties.Before, duties.After, pair), pair)
            let kind = Describe(duties.Before.Concat(duties.After).First().Directive)
            orderby kind.Rank
            select (
                SituationSet: SituationsOf(steps),
                OutcomeChange: ChangeOf(kind.Words, steps, duties.Before, duties.After, pair),
                Duties: duties);
        return
            from change in changes
            group change by (change.SituationSet, Weakens: change.OutcomeChange.ChangeKind == ChangeKind.Weakened) into same
            let situations = same.Key.SituationSet
            let eventKind = EventKinds.First(each => situations.IsWithin(pair.Space.Of(each.When))).EventKind
            let involved = same.SelectMany(change => change.Duties.Before.Concat(change.Duties.After)).Select(duty => duty.When).ToList()
            let given = pair.Space.Given(pair.Space.PointIn(situations), involved)
            orderby eventKind
            let outcomeChanges = same.Select(change => change.OutcomeChange).ToList()
            let description = pair.Describer.Describe(situations)
            select new DiffEntry(DiffSection.Duties, null, description, given, outcomeChanges, pair.OfficesIn(situations))
            {
                EventKind = eventKind,
            };
    }

    /// <summary>While a fact is unknown, a plan can differ in a way of its own: a duty turns into a question, or back.</summary>
    private static List<Step> StepsWithUnknowns(List<PlacedDuty> before, List<PlacedDuty> after, VersionPair pair)
    {
        var space = pair.Space;
        var steps = Steps(before, after, space).ToList();
        if (steps.Count == 0 || !PlannedDuties.HangOnUnknowns([.. before, .. after], space))
        {
            return steps;
        }

        var untold = space.Reachable() - space.Any(steps.Select(step => space.UnderEveryAnswer(step.SituationSet)));
        List<PlacedDuty> Planned(List<PlacedDuty> duties, Policy policy) =>
            PlannedDuties.Of(duties, policy, space).ConvertAll(duty => duty with { SituationSet = duty.SituationSet & untold });

        var whileUnknown = Steps(Planned(before, pair.Before), Planned(after, pair.After), space);
        var alike = steps.Concat(whileUnknown).GroupBy(step => (step.Was, step.Now));
        return [.. alike.Select(same => same.First() with { SituationSet = SituationsOf(same) })];
    }

    private static IEnumerable<Step> Steps(List<PlacedDuty> before, List<PlacedDuty> after, SituationSpace space)
    {
        Dictionary<(Strength, Directive), SituationSet> Gather(List<PlacedDuty> duties) => duties
            .GroupBy(duty => (duty.Strength, duty.Directive))
            .ToDictionary(same => same.Key, same => space.Any(same.Select(duty => duty.SituationSet)));

        // Outcomes can only differ where some duty holds in one version and not in the other.
        var (was, now) = (Gather(before), Gather(after));
        var suspect = space.Any(
            from key in was.Keys.Union(now.Keys)
            let one = was.GetValueOrDefault(key, space.Nowhere)
            let other = now.GetValueOrDefault(key, space.Nowhere)
            select (one - other) | (other - one));
        if (suspect.IsEmpty)
        {
            return [];
        }

        return
            from earlier in SubjectRulings.Split(suspect, before, space)
            from later in SubjectRulings.Split(earlier.Value, after, space)
            where !earlier.Key.Equals(later.Key)
            select new Step(later.Value, earlier.Key, later.Key, earlier.Key.IsWeakenedBy(later.Key));
    }

    /// <summary>Steps that start or end alike are told as one, where their situations are simpler to name together than apart.</summary>
    private static List<List<Step>> Merge(List<Step> steps, VersionPair pair)
    {
        int Length(IEnumerable<Step> some) => $"{pair.Describer.Describe(SituationsOf(some))}".Length;

        bool CanJoin(List<Step> some, Step step) =>
            some[0].Weakens == step.Weakens
            && (some.TrueForAll(other => other.Was.Equals(step.Was)) || some.TrueForAll(other => other.Now.Equals(step.Now)))
            && Length([.. some, step]) < Math.Min(Length(some), Length([step]));

        List<List<Step>> merged = [];
        foreach (var step in steps)
        {
            var alike = steps.Count > MostToMerge ? null : merged.Find(some => CanJoin(some, step));
            if (alike is null)
            {
                alike = [];
                merged.Add(alike);
            }

            alike.Add(step);
        }

        return merged;
    }

    private static SituationSet SituationsOf(IEnumerable<Step> steps) =>
        steps.Select(step => step.SituationSet).Aggregate((all, one) => all | one);

    private static OutcomeChange ChangeOf(
        string subject, List<Step> steps, List<PlacedDuty> before, List<PlacedDuty> after, VersionPair pair)
    {
        var whole = SituationsOf(steps);
        var point = pair.Space.PointIn(whole);

        // The outcome at the entry's own example leads, and the others are its exceptions.
        VersionOutcome Side(Func<Step, SubjectRulings> rulingsOf, List<PlacedDuty> duties)
        {
            var parts = steps.GroupBy(rulingsOf).Select(same => (Rulings: same.Key, SituationSet: SituationsOf(same)))
                .OrderBy(part => !part.SituationSet.Contains(point)).ToList();
            var usual = OutcomeOf(parts[0].Rulings, duties, parts[0].SituationSet);
            return parts.Count == 1 ? usual : usual with
            {
                Exceptions =
                [
                    .. from part in parts.Skip(1)
                       select (pair.Describer.Describe(part.SituationSet, whole), OutcomeOf(part.Rulings, duties, part.SituationSet)),
                ],
            };
        }

        var changeKind = steps switch
        {
            [{ Weakens: true }, ..] => ChangeKind.Weakened,
            _ when steps.TrueForAll(step => step.Was.Rulings.Count == 0) => ChangeKind.Added,
            _ => ChangeKind.Changed,
        };
        var leading = steps.Find(step => step.SituationSet.Contains(point))!;
        return new OutcomeChange(subject, changeKind, Side(step => step.Was, before), Side(step => step.Now, after))
        {
            Summary = ChangeSummary.Of(subject, leading.Was, leading.Now),
        };
    }

    private static VersionOutcome OutcomeOf(SubjectRulings rulings, List<PlacedDuty> duties, SituationSet situationSet)
    {
        if (rulings.Rulings.Count == 0)
        {
            return VersionOutcome.Nothing;
        }

        var cited = duties.Where(duty => duty.SituationSet.Meets(situationSet)).SelectMany(duty => duty.Rule.Note.Cite);
        return new VersionOutcome($"{rulings}", [.. cited.Distinct()]);
    }

    // What the public hears ranks first.
    private static (int Rank, string Words) Describe(Directive directive) => directive.Match(
        broadcast: _ => (2, "broadcast"),
        activate: _ => (0, "EAS code"),
        soundTone: _ => (1, "tone"),
        issue: issue => (3, $"product {issue.Product}"),
        notify: notify => (4, $"call to {notify.Contact}"),
        task: _ => (7, "task"),
        follow: follow => (5, $"checklist {follow.Checklist}"),
        alarm: _ => (6, "alarms"),
        notice: _ => (8, "notice"));

    /// <summary>One subject's rulings turning into others.</summary>
    private sealed record Step(SituationSet SituationSet, SubjectRulings Was, SubjectRulings Now, bool Weakens);
}
