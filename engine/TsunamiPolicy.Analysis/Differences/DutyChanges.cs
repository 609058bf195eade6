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
        var (before, after) = (pair.DutiesBefore, pair.DutiesAfter);
        var all = new DutySteps(new DutyView(pair.Before, before, pair.Space), new DutyView(pair.After, after, pair.Space), pair.Space);
        var changes =
            from subject in all.Subjects
            let duties = (Before: before.BySubject[subject].ToList(), After: after.BySubject[subject].ToList())
            from steps in Merge(all.Of(subject), pair)
            let kind = Describe(duties.Before.Concat(duties.After).First().Directive)
            orderby kind.Rank
            select (
                SituationSet: SituationsOf(steps),
                OutcomeChange: ChangeOf(kind.Words, steps, duties.Before, duties.After, pair) with { DutySubject = subject },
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
                Situations = situations,
            };
    }

    /// <summary>Steps that start or end alike are told as one, where their situations are simpler to name together than apart.</summary>
    private static List<List<DutyStep>> Merge(List<DutyStep> steps, VersionPair pair)
    {
        int Length(IEnumerable<DutyStep> some) => $"{pair.Describer.Describe(SituationsOf(some))}".Length;

        bool CanJoin(List<DutyStep> some, DutyStep step) =>
            some[0].Weakens == step.Weakens
            && (some.TrueForAll(other => other.Was.Equals(step.Was)) || some.TrueForAll(other => other.Now.Equals(step.Now)))
            && Length([.. some, step]) < Math.Min(Length(some), Length([step]));

        List<List<DutyStep>> merged = [];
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

    private static SituationSet SituationsOf(IEnumerable<DutyStep> steps) =>
        steps.Select(step => step.SituationSet).Aggregate((all, one) => all | one);

    private static OutcomeChange ChangeOf(
        string subject, List<DutyStep> steps, List<PlacedDuty> before, List<PlacedDuty> after, VersionPair pair)
    {
        var whole = SituationsOf(steps);
        var point = pair.Space.PointIn(whole);

        // The outcome at the entry's own example leads, and the others are its exceptions.
        VersionOutcome Side(Func<DutyStep, SubjectRulings> rulingsOf, List<PlacedDuty> duties)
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
        return new OutcomeChange(subject, changeKind, Side(step => step.Was, before), Side(step => step.Now, after));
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
        notice: _ => (8, "notice"),
        post: post => (4, $"{post.Subject}"),
        warn: _ => (0, "warning on a felt quake"));
}
