using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>One thing that some offices are asked to do otherwise, for one class of event, under their own choices.</summary>
/// <param name="Was">Null where nothing was said, or where it was not the same throughout.</param>
/// <param name="When">In facts alone, with the class of event taken for granted.</param>
/// <param name="Entries">Those that say it exactly.</param>
internal sealed record LocalDutyChange(
    EventClass Events,
    Ruling? Was,
    Ruling? Now,
    bool Weakens,
    SetDescription When,
    IReadOnlyList<OfficeId> Offices,
    IReadOnlyList<DiffEntry> Entries);

/// <summary>Compares what each office did, under its earlier choices, with what it does under its later ones.</summary>
internal sealed class LocalDutyChanges(VersionPair pair, IReadOnlyList<DiffEntry> entries)
{
    private const int MostAlternatives = 3;

    private readonly SituationSpace space = pair.Space;
    private readonly SetDescriber describer = new(pair.Space) { UsesTerms = false };

    /// <summary>Empty for versions that are too large for this. The entries still say everything.</summary>
    public IReadOnlyList<LocalDutyChange> Find()
    {
        try
        {
            return [.. AlikeOffices().SelectMany(At)];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private static Ruling? Leading(SubjectRulings rulings, SubjectRulings other)
    {
        var own = rulings.Rulings.Where(ruling => !other.Rulings.Any(each => $"{each}" == $"{ruling}"));
        return own.MinBy(ruling => ruling.Strength);
    }

    // A call that is new is one change, whatever notes go with it in one case or another.
    private static string Gist(DutyStep step) => (step.Was.Rulings, step.Now.Rulings) is ([], [{ Directive: Directive.Notify call } ruling])
        ? $"new {ruling with { Directive = call with { Remarks = [] } }}"
        : $"{step.Now}";

    private IEnumerable<IReadOnlyList<OfficeId>> AlikeOffices()
    {
        if (pair.Offices.Count == 0)
        {
            return [[]];
        }

        var conditions = Condition.Within(pair.DutiesBefore.All.Concat(pair.DutiesAfter.All).Select(duty => duty.When));
        var named = conditions.OfType<ChoiceTest>().Where(test => test.Fact.Equals(Facts.Office)).SelectMany(test => test.Values).ToList();
        string KeyOf(OfficeId office) => string.Join(
            ' ', [named.Find(name => name == Name.Of(office)), pair.RoleOf(office), .. ChoicesBefore(office), .. ChoicesAfter(office)]);

        return pair.Offices.GroupBy(KeyOf).Select(alike => alike.ToList());
    }

    private IEnumerable<(ChoiceFact Fact, Name Value)> ChoicesBefore(OfficeId? office) =>
        from option in pair.Before.Options
        select (option.Fact, VersionPair.ValueOf(option.Fact, office is null ? null : pair.EarlierChoiceOf(office, option.Fact.Name)));

    private IEnumerable<(ChoiceFact Fact, Name Value)> ChoicesAfter(OfficeId? office) =>
        from option in pair.After.Options
        select (option.Fact, VersionPair.ValueOf(option.Fact, office is null ? null : pair.ChoiceOf(office, option.Fact.Name)));

    private SituationSet Here(OfficeId? office)
    {
        if (office is null)
        {
            return space.Everywhere;
        }

        var here = space.Of(Facts.Office.Is(pair.NameOf(office)));
        return pair.RoleOf(office) is { } role ? here & space.Of(Facts.Role.Is(role)) : here;
    }

    private IEnumerable<LocalDutyChange> At(IReadOnlyList<OfficeId> offices)
    {
        var office = offices.Count > 0 ? offices[0] : null;
        var here = Here(office);
        DutyView Under(Policy policy, DutyMap duties, List<(ChoiceFact, Name)> choices) =>
            new(policy, duties, space, situations => space.Supposing(situations, choices) & here);

        var before = Under(pair.Before, pair.DutiesBefore, [.. ChoicesBefore(office)]);
        var after = Under(pair.After, pair.DutiesAfter, [.. ChoicesAfter(office)]);
        var all = new DutySteps(before, after, space);
        return
            from subject in all.Subjects
            let steps = all.Of(subject)
            from events in EventClass.All
            let among = here & space.Of(events.When)
            from step in steps
            where step.SituationSet.Meets(among)
            let dropped = step.Now.Rulings.Count == 0 ? step.Was : null
            group step by (subject, events, among, step.Weakens, Gist(step), dropped) into alike
            select ChangeOf([.. alike], alike.Key.subject, alike.Key.events, alike.Key.among, offices);
    }

    private LocalDutyChange ChangeOf(
        List<DutyStep> steps, Subject subject, EventClass events, SituationSet among, IReadOnlyList<OfficeId> offices)
    {
        var first = steps[0];
        var situations = space.Any(steps.Select(step => step.SituationSet)) & among;
        var was = first.Weakens || steps.TrueForAll(step => step.Was.Equals(first.Was)) ? Leading(first.Was, first.Now) : null;
        var when = describer.Describe(situations, among, MostAlternatives);
        var exact = EntriesOn(subject, situations, offices);
        return new LocalDutyChange(events, was, Leading(first.Now, first.Was), first.Weakens, when, offices, exact);
    }

    // A change that no entry on duties has comes from a default or a choice that moved.
    private List<DiffEntry> EntriesOn(Subject subject, SituationSet situations, IReadOnlyList<OfficeId> offices)
    {
        var chosen = offices.Count > 0 ? situations & pair.SituationsAt(offices[0]) : situations;
        var onDuties = entries.Where(entry => entry.OutcomeChanges.Any(change => change.DutySubject == subject))
            .Where(entry => entry.Situations!.Value.Meets(chosen))
            .ToList();
        if (onDuties.Count > 0)
        {
            return onDuties;
        }

        var duties = pair.DutiesBefore.BySubject[subject].Concat(pair.DutiesAfter.BySubject[subject]);
        var conditions = Condition.Within(duties.Select(duty => duty.When));
        var tested = conditions.OfType<ChoiceTest>().Select(test => test.Fact.Name).ToList();
        var onOptions = entries.Where(entry => entry.Section is DiffSection.Options or DiffSection.Profiles);
        return [.. onOptions.Where(entry => tested.Contains(entry.Declared!) && entry.Offices.Intersect(offices).Any())];
    }
}
