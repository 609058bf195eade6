using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Trials;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Replays;

/// <summary>Renders the scripts and products of made-up events on both sides. Each change of words is shown once.</summary>
internal sealed class ScriptChanges(SidePlanners before, SidePlanners after)
{
    private readonly List<ScriptChange> found = [];

    // Most texts recur, on another transmitter or in another event.
    private readonly Dictionary<(string? Before, string After), TextComparison> comparisons = [];

    public IReadOnlyList<ScriptChange> Found => found;

    /// <summary>Shows what the version's edited templates do.</summary>
    public void AddWording(PolicyDifference difference)
    {
        var added = difference.Wording.Where(change => change.Before is null).Select(change => new Name(change.Template)).ToList();
        var samples = SampleEvents.For(difference.Before, difference.After);
        foreach (var office in OfficesToHear(difference))
        {
            var earlier = before.For(before.Side.ProfileOf(office.Id) ?? office, difference.Before);
            Add(Compare(earlier, after.For(office, difference.After), samples, added), difference.AllOffices);
        }
    }

    /// <summary>Shows what an edit to its profile or its geography does to one office's new warning and its cancellation.</summary>
    public void AddOffice(Office was, Policy earlier, Office now, Policy later)
    {
        var samples = TrialScenario.All
            .Where(scenario => scenario.Steps is [DrillStep.Warning] or [DrillStep.Warning, DrillStep.Cancellation])
            .Where(scenario => scenario != TrialScenario.Test)
            .Select(scenario => new SampleEvent(scenario, Situation.Unknown));
        Add(Compare(before.For(was, earlier), after.For(now, later), [.. samples], []), [now.Id]);
    }

    /// <summary>Whether templates with the same words still come out otherwise, as they do when a paragraph is split.</summary>
    public bool IsLaidOutOtherwise(PolicyDifference difference)
    {
        var templates = new TemplateSet(difference.Before, before.Side.Library.TemplateFiles);
        var samples = SampleEvents.For(difference.After, difference.After);
        var twin = new SidePlanners(after.Side);
        return OfficesToHear(difference)
            .Any(office => Compare(twin.For(office, difference.After, templates), after.For(office, difference.After), samples, []).Any());
    }

    /// <param name="earlier">Runs on another thread, so it shares no library with the later one.</param>
    private static IEnumerable<ScriptChange> Compare(Planner earlier, Planner later, IReadOnlyList<SampleEvent> samples, List<Name> added)
    {
        var composed = samples.DistinctBy(sample => sample.Scenario.Id)
            .ToDictionary(sample => sample.Scenario.Id, sample => sample.BulletinsFor(earlier.Area));
        List<PlanContent> PlansBy(Planner planner) => [.. samples.Select(sample => sample.PlanBy(planner, composed[sample.Scenario.Id]))];

        // These plans take half of a report's time.
        var earlierPlans = Task.Run(() => PlansBy(earlier));
        var laterPlans = PlansBy(later);
        foreach (var (sample, was, now) in samples.Zip(earlierPlans.GetAwaiter().GetResult(), laterPlans))
        {
            var occasion = $"{char.ToLowerInvariant(sample.Scenario.Title[0])}{sample.Scenario.Title[1..]}, at {later.Office.Id}";

            // The report is in English, so its reader meets the English text first.
            foreach (var text in now.Texts.OrderBy(text => text.Language != LanguageCode.English))
            {
                var counterpart = was.Texts.FirstOrDefault(each => each.Key == text.Key);
                var isShown = counterpart is null ? text.Template is { } name && added.Contains(name) : counterpart.Text != text.Text;
                if (isShown)
                {
                    yield return new ScriptChange(text, counterpart?.Text) { Occasion = occasion };
                }
            }
        }
    }

    private void Add(IEnumerable<ScriptChange> changes, IReadOnlyList<OfficeId> offices)
    {
        foreach (var change in changes.Select(SharingItsComparison))
        {
            if (IsNews(change))
            {
                found.Add(change with { Offices = offices });
                continue;
            }

            var edits = change.Comparison.Edits;
            var index = change.Before is null ? -1 : found.FindIndex(each => each.Comparison.Edits.Intersect(edits).Any());
            if (index >= 0)
            {
                var shown = found[index];
                var titles = shown.AlsoIn.Append(change.After.Title).Except([shown.After.Title]);
                found[index] = shown with { Offices = [.. shown.Offices.Union(offices)], AlsoIn = [.. titles] };
            }
        }
    }

    private ScriptChange SharingItsComparison(ScriptChange change)
    {
        var texts = (change.Before, change.After.Text);
        comparisons.TryAdd(texts, change.Comparison);
        return change with { Comparison = comparisons[texts] };
    }

    private bool IsNews(ScriptChange change)
    {
        if (change.Before is null)
        {
            return !found.Exists(each => each.After.Key == change.After.Key);
        }

        bool HasNew(Func<TextComparison, IEnumerable<string>> parts) =>
            parts(change.Comparison).Except(found.SelectMany(each => parts(each.Comparison))).Any();

        var hasNewEdit = HasNew(texts => texts.Edits);
        var isOnlyLayout = change.Comparison is { Said: [], Unsaid: [] };
        var hasNewSentence = HasNew(texts => texts.Said) || HasNew(texts => texts.Unsaid);
        return hasNewEdit && (hasNewSentence || isOnlyLayout);
    }

    /// <summary>A few offices whose transmitters have every language between them.</summary>
    private List<Office> OfficesToHear(PolicyDifference difference)
    {
        var profiles = difference.AllOffices.Select(after.Side.ProfileOf).OfType<Office>().ToList();
        if (profiles.Count == 0)
        {
            profiles.AddRange(after.Side.Library.Offices.Ids.Take(1).Select(after.Side.ProfileOf).OfType<Office>());
        }

        var byLanguage =
            from office in profiles
            from language in office.Transmitters.SelectMany(transmitter => transmitter.Languages)
            group office by language;
        var heard = byLanguage.Select(offices => offices.First()).Distinct().ToList();
        return heard.Count > 0 ? heard : [.. profiles.Take(1)];
    }
}
