using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Analysis.Sentences;

/// <summary>The changes to duties as sentences. What is alike for several offices, events or contacts is said once.</summary>
internal static class DutySentences
{
    public static IEnumerable<ChangeSentence> Of(PolicyDifference difference)
    {
        var changes = difference.LocalChanges.Value.Where(change => change.Was is not null || change.Now is not null).ToList();
        var drafts = changes.Select(change => DraftOf(change, difference));
        drafts = Join(drafts, draft => draft with { Offices = [] });
        drafts = Join(drafts, draft => draft with { Events = [] });
        drafts = Join(drafts, draft => draft with { Objects = [] });
        var ordered = drafts.OrderBy(draft => draft.Gravity).ThenBy(draft => draft.Events.Min(events => events.Rank));
        var sentences = ordered.Select(draft => new ChangeSentence(TextOf(draft), draft.Gravity, draft.Offices, [.. draft.Entries]));
        return sentences.Concat(Untold(difference, changes));
    }

    private static Draft DraftOf(LocalDutyChange change, PolicyDifference difference)
    {
        var phrase = DutyPhrase.Of(change.Was, change.Now, difference);
        return new Draft(
            phrase with { Object = "" },
            [phrase.Object],
            [change.Events],
            ConditionWords.Of(change.When),
            GravityOf(change),
            [.. change.Offices],
            [.. change.Entries]);
    }

    private static Gravity GravityOf(LocalDutyChange change)
    {
        var ruling = (change.Now ?? change.Was)!;
        var isOptional = change.Was?.Strength is null or Strength.May && change.Now?.Strength is null or Strength.May;
        var (lost, changed) = ruling.Directive.Part switch
        {
            PlanPart.Code or PlanPart.Tone or PlanPart.OwnWarning => (Gravity.RadioLoss, Gravity.Signal),
            PlanPart.Script => (Gravity.RadioLoss, isOptional ? Gravity.Task : Gravity.Broadcast),
            PlanPart.Product or PlanPart.Call or PlanPart.Post => (Gravity.DutyLoss, isOptional ? Gravity.Task : Gravity.Duty),
            PlanPart.Task => (Gravity.LesserLoss, Gravity.Task),
            PlanPart.Notice => (Gravity.LesserLoss, Gravity.Detail),
        };
        if (change.Weakens)
        {
            return lost;
        }

        // What took the prohibition's place has a sentence of its own.
        return change.Now is null && ruling.Strength.Forbids() ? Gravity.Detail : changed;
    }

    /// <param name="without">Clears the one part in which drafts may differ and still be told together.</param>
    private static IEnumerable<Draft> Join(IEnumerable<Draft> drafts, Func<Draft, Draft> without) =>
        drafts.GroupBy(draft => without(draft) with { Entries = [] }).Select(alike => alike.First() with
        {
            Objects = [.. alike.SelectMany(each => each.Objects).Distinct()],
            Events = [.. alike.SelectMany(each => each.Events).Distinct().OrderBy(events => events.Rank)],
            Offices = [.. alike.SelectMany(each => each.Offices).Distinct().OrderBy(Name.Of)],
            Entries = [.. alike.SelectMany(each => each.Entries)],
        });

    private static string TextOf(Draft draft)
    {
        var events = EventClass.Named(draft.Events);
        var what = $"{draft.Phrase.Lead} {Words.List(draft.Objects, draft.Phrase.Conjunction)}".TrimEnd() + draft.Phrase.Tail;
        if (draft.Phrase.IsPassive)
        {
            return $"{Words.Capitalise(events)} {what}{Words.If(draft.When.Length > 0, $" {draft.When}")}.";
        }

        if (draft.Events is [var only] && only == EventClass.Routine)
        {
            return $"As a standing duty,{Words.If(draft.When.Length > 0, $" {draft.When},")} the office {what}.";
        }

        if (draft.When == ConditionWords.Sometimes)
        {
            return $"For some {events.Replace("all ", "")}, the office {what}.";
        }

        return $"For {events},{Words.If(draft.When.Length > 0, $" {draft.When},")} the office {what}.";
    }

    // An entry that no office meets today is still a change, and the opening must not hide it.
    private static IEnumerable<ChangeSentence> Untold(PolicyDifference difference, List<LocalDutyChange> changes)
    {
        var told = changes.SelectMany(change => change.Entries).ToHashSet(ReferenceEqualityComparer.Instance);
        var untold = difference.Entries.Where(entry => entry.Section == DiffSection.Duties && !told.Contains(entry));
        foreach (var alike in untold.GroupBy(entry => (entry.Weakens, IsMet: entry.Offices.Count > 0)))
        {
            var subjects = alike.SelectMany(entry => entry.OutcomeChanges).Select(change => $"the {change.Subject}").Distinct();
            var where = alike.Key.IsMet ? "In the cases that the details give" : "Under local choices that no office has made";
            yield return new ChangeSentence(
                $"{where}, the rules on {Words.List(subjects, "and")} {(alike.Key.Weakens ? "ask less" : "differ")}.",
                alike.Key.Weakens ? Gravity.LesserLoss : Gravity.Detail,
                [.. alike.SelectMany(entry => entry.Offices).Distinct()],
                [.. alike]);
        }
    }

    private sealed record Draft(
        DutyPhrase Phrase,
        ValueList<string> Objects,
        ValueList<EventClass> Events,
        string When,
        Gravity Gravity,
        ValueList<OfficeId> Offices,
        ValueList<DiffEntry> Entries);
}
