using TsunamiPolicy.Analysis.Regions;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Each class of situation in which the directives differ. Changes that show in the same situations make one statement.</summary>
internal static class DutyChanges
{
    /// <summary>Merging tries every pair, so a subject that changes in more ways than this is left as it is.</summary>
    private const int MostToMerge = 12;

    private static readonly (Scene Scene, Condition When)[] Scenes =
    [
        (Scene.Warnings, Facts.Alert.Is(Level.Warning)),
        (Scene.Advisories, Facts.Alert.Is(Level.Advisory)),
        (Scene.Watches, Facts.Alert.Is(Level.Watch)),
        (Scene.Cancellations, Facts.Change.Is(Change.Cancelled)),
        (Scene.AlertsOfAnyLevel, Facts.Occasion.Is(Occasion.Alert)),
        (Scene.AlertsElsewhere, Facts.Occasion.Is(Occasion.AlertElsewhere)),
        (Scene.InformationStatements, Facts.Occasion.Is(Occasion.Information, Occasion.SeismicInformation)),
        (Scene.FeltQuakes, Facts.Occasion.Is(Occasion.FeltQuake)),
        (Scene.Tests, Facts.Occasion.Is(Occasion.Test)),
        (Scene.StandingDuties, Facts.Occasion.Is(Occasion.Routine)),
        (Scene.SeveralKindsOfEvent, Condition.Always),
    ];

    public static IEnumerable<Statement> In(VersionPair pair)
    {
        DutyMap before = new(pair.Before, pair.Space), after = new(pair.After, pair.Space);
        var changes =
            from subject in after.All.Concat(before.All).Select(duty => duty.Directive.Subject).Distinct()
            let duties = (Before: before.BySubject[subject].ToList(), After: after.BySubject[subject].ToList())
            from steps in Merge([.. Steps(duties.Before, duties.After, pair.Space)], pair)
            let kind = Describe(duties.Before.Concat(duties.After).First().Directive)
            orderby kind.Rank
            select (Region: RegionOf(steps), Shift: ShiftOf(kind.Words, steps, duties.Before, duties.After, pair), Duties: duties);
        return
            from same in changes.GroupBy(change => (change.Region, Weakens: change.Shift.Effect == Effect.Weakened))
            let region = same.Key.Region
            let scene = Scenes.First(each => region.IsWithin(pair.Space.Of(each.When))).Scene
            let involved = same.SelectMany(change => change.Duties.Before.Concat(change.Duties.After)).Select(duty => duty.When).ToList()
            let given = pair.Space.Given(pair.Space.PointIn(region), involved)
            orderby scene
            select new Statement(Topic.Duties, null, pair.Describer.Describe(region), given, [.. same.Select(change => change.Shift)],
                pair.OfficesIn(region))
            {
                Scene = scene,
            };
    }

    private static IEnumerable<Step> Steps(List<PlacedDuty> before, List<PlacedDuty> after, Space space)
    {
        Dictionary<(Strength, Directive), Region> Gather(List<PlacedDuty> duties) => duties.GroupBy(duty => (duty.Strength, duty.Directive))
            .ToDictionary(same => same.Key, same => space.Any(same.Select(duty => duty.Region)));

        // Outcomes can only differ where some duty holds in one version and not in the other.
        var (was, now) = (Gather(before), Gather(after));
        var suspect = space.Any(
            from key in was.Keys.Union(now.Keys)
            let one = was.GetValueOrDefault(key, space.Nowhere)
            let other = now.GetValueOrDefault(key, space.Nowhere)
            select (one - other) | (other - one));
        return suspect.IsEmpty ? [] :
            from earlier in Verdict.Split(suspect, before, space)
            from later in Verdict.Split(earlier.Value, after, space)
            where !earlier.Key.Equals(later.Key)
            select new Step(later.Value, earlier.Key, later.Key, earlier.Key.IsWeakenedBy(later.Key));
    }

    /// <summary>Steps that start or end alike are told as one, where their situations are simpler to name together than apart.</summary>
    private static List<List<Step>> Merge(List<Step> steps, VersionPair pair)
    {
        int Length(IEnumerable<Step> some) => $"{pair.Describer.Describe(RegionOf(some))}".Length;

        List<List<Step>> merged = [];
        foreach (var step in steps)
        {
            var kin = steps.Count > MostToMerge ? null : merged.Find(some => some[0].Weakens == step.Weakens
                && (some.TrueForAll(other => other.Was.Equals(step.Was)) || some.TrueForAll(other => other.Now.Equals(step.Now)))
                && Length([.. some, step]) < Math.Min(Length(some), Length([step])));
            if (kin is null)
            {
                merged.Add(kin = []);
            }

            kin.Add(step);
        }

        return merged;
    }

    private static Region RegionOf(IEnumerable<Step> steps) => steps.Select(step => step.Region).Aggregate((all, one) => all | one);

    private static Shift ShiftOf(string subject, List<Step> steps, List<PlacedDuty> before, List<PlacedDuty> after, VersionPair pair)
    {
        var whole = RegionOf(steps);
        var point = pair.Space.PointIn(whole);

        // The outcome at the statement's own example leads, and the others are its exceptions.
        Outcome Side(Func<Step, Verdict> verdictOf, List<PlacedDuty> duties)
        {
            var parts = steps.GroupBy(verdictOf).Select(same => (Verdict: same.Key, Region: RegionOf(same)))
                .OrderBy(part => !part.Region.Contains(point)).ToList();
            var usual = OutcomeOf(parts[0].Verdict, duties, parts[0].Region);
            return parts.Count == 1 ? usual : usual with
            {
                Exceptions = [.. parts.Skip(1)
                    .Select(part => (pair.Describer.Describe(part.Region, whole), OutcomeOf(part.Verdict, duties, part.Region)))],
            };
        }

        var effect = steps[0].Weakens ? Effect.Weakened
            : steps.TrueForAll(step => step.Was.Rulings.Count == 0) ? Effect.Added
            : Effect.Changed;
        var leading = steps.Find(step => step.Region.Contains(point))!;
        return new Shift(subject, effect, Side(step => step.Was, before), Side(step => step.Now, after))
        {
            Gist = Gist.Of(subject, leading.Was, leading.Now),
        };
    }

    private static Outcome OutcomeOf(Verdict verdict, List<PlacedDuty> duties, Region region) => verdict.Rulings.Count == 0
        ? Outcome.Nothing
        : new Outcome(
            $"{verdict}", [.. duties.Where(duty => duty.Region.Meets(region)).SelectMany(duty => duty.Rule.Basis.Cite).Distinct()]);

    // What the public hears comes first.
    private static (int Rank, string Words) Describe(Directive directive) => directive switch
    {
        Directive.Activate => (0, "EAS code"),
        Directive.SoundTone => (1, "tone"),
        Directive.Broadcast => (2, "broadcast"),
        Directive.Issue issue => (3, $"product {issue.Product}"),
        Directive.Notify notify => (4, $"call to {notify.Contact}"),
        Directive.Follow follow => (5, $"checklist {follow.Checklist}"),
        Directive.Alarm => (6, "alarms"),
        Directive.Do => (7, "task"),
        _ => (8, "notice"),
    };

    /// <summary>One verdict turning into another.</summary>
    private sealed record Step(Region Region, Verdict Was, Verdict Now, bool Weakens);
}
