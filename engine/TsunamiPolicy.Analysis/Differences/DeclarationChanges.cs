using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Changes to what a policy declares: areas, options, contacts, channels, checklists, questions, offices and languages.</summary>
internal static class DeclarationChanges
{
    public static IEnumerable<DiffEntry> In(VersionPair pair) =>
    [
        .. Areas(pair),
        .. Options(pair),
        .. Choices(pair),
        .. Contacts(pair),
        .. Channels(pair),
        .. Checklists(pair),
        .. Scope(pair, "offices", policy => policy.Offices.Select(Name.Of).Order()),
        .. Scope(pair, "languages", policy => policy.Languages),
        .. Questions(pair),
    ];

    public static string Describe(Contact contact) =>
        contact.Title
        + Words.IfGiven(contact.Phone, $", phone {contact.Phone}")
        + Words.If(contact.AfterHours.Count > 0, $"; after hours: {string.Join(", then ", contact.AfterHours)}");

    private static IEnumerable<DiffEntry> Contacts(VersionPair pair) => Compare(
        pair,
        DiffSection.Contacts,
        "contact",
        policy => policy.Contacts,
        contact => (contact.Id, new VersionOutcome(Describe(contact), contact.Note.Cite)));

    private static IEnumerable<DiffEntry> Channels(VersionPair pair)
    {
        var entries = Compare(
            pair,
            DiffSection.Contacts,
            "channel",
            policy => policy.Channels,
            channel => (channel.Id, new VersionOutcome(channel.Description, channel.Note.Cite)));
        return entries.Select(entry => entry with { Sentence = ChannelSentence(entry.OutcomeChanges[0]) });
    }

    private static string ChannelSentence(OutcomeChange change) => change switch
    {
        _ when change.Before == VersionOutcome.Nothing => $"There is a new channel: {change.After.Text}.",
        _ when change.After == VersionOutcome.Nothing => $"This channel is gone: {change.Before.Text}.",
        _ => $"The {change.Subject} is now {change.After.Text}. It was {change.Before.Text}.",
    };

    private static IEnumerable<DiffEntry> Scope<T>(VersionPair pair, string name, Func<Policy, IEnumerable<T>> listOf)
    {
        var before = Listed(listOf(pair.Before));
        var after = Listed(listOf(pair.After));
        if (before.Text == after.Text)
        {
            return [];
        }

        var losesAny = listOf(pair.Before).Except(listOf(pair.After)).Any();
        var change = new OutcomeChange($"the policy's {name}", losesAny ? ChangeKind.Weakened : KindOf(before), before, after);
        return [new DiffEntry(DiffSection.Scope, change.Subject, null, null, [change], pair.Offices)];
    }

    private static VersionOutcome OutcomeOf(LocalOption? option) =>
        option is null ? VersionOutcome.Nothing : new(Describe(option), option.Note.Cite);

    private static VersionOutcome OutcomeOf(PolicyQuestion? question) =>
        question is null ? VersionOutcome.Nothing : new(Describe(question), question.Note.Cite);

    private static VersionOutcome Listed<T>(IEnumerable<T> items) =>
        items.Any() ? new(string.Join(", ", items), []) : VersionOutcome.Nothing;

    private static string Describe(PolicyQuestion question) => $"{question.Fact.Meaning}: {Words.List(question.Fact.Values.Order(), "or")}"
        + (question.Fact.Default is { } assumed ? $"; assumed {assumed}" : "");

    private static string Describe(LocalOption option) => $"{Words.List(option.Fact.Values.Order(), "or")}; default {option.Fact.Default}"
        + Words.If(option.Discouraged.Count > 0, $"; discouraged: {Words.List(option.Discouraged.Order(), "and")}")
        + Words.IfGiven(option.Agreement, $"; agreement: {option.Agreement}");

    private static string Describe(Area area) =>
        string.Join(" and ", area.Boxes) + Words.If(area.Except.Count > 0, $", except {Words.List(area.Except, "and")}");

    /// <summary>An area that covers the same ground as before is no change, however it is named or cut into boxes.</summary>
    private static IEnumerable<DiffEntry> Areas(VersionPair pair)
    {
        SituationSet Ground(Area area) => pair.Space.Of(area.Condition);
        var shared = pair.Before.Areas.Join(pair.After.Areas, Ground, Ground, (was, now) => (Was: was, Now: now)).ToList();
        bool IsDeclaredByBoth(Name name) => pair.Space.Policies.All(policy => policy.Areas.Any(area => area.Condition.Name == name));
        bool IsUnchanged(Area area) => shared.Exists(same => (same.Was == area || same.Now == area)
            && (same.Was.Condition.Name == same.Now.Condition.Name || !IsDeclaredByBoth(area.Condition.Name)));

        return Compare(
            pair,
            DiffSection.Areas,
            "area",
            policy => policy.Areas.Where(area => !IsUnchanged(area)),
            area => (area.Condition.Name, new VersionOutcome(Describe(area), area.Note.Cite)));
    }

    private static IEnumerable<DiffEntry> Options(VersionPair pair) =>
        from options in Match(pair.Before.Options, pair.After.Options, option => option.Fact.Name)
        let before = OutcomeOf(options.Was)
        let after = OutcomeOf(options.Now)
        where before.Text != after.Text
        let offices = pair.Offices.Where(office =>
            Standing(options.Was, pair.ChoiceOf(office, options.Name)) != Standing(options.Now, pair.ChoiceOf(office, options.Name)))
        let change = new OutcomeChange(
            $"option {options.Name}",
            DefaultWeakens(pair, options.Was?.Fact, options.Now?.Fact) ? ChangeKind.Weakened : KindOf(before),
            before,
            after)
        select new DiffEntry(DiffSection.Options, change.Subject, null, null, [change], [.. offices]) { Declared = options.Name };

    private static IEnumerable<DiffEntry> Choices(VersionPair pair) =>
        from office in pair.Offices
        from option in pair.After.Options
        let was = VersionPair.ValueOf(option.Fact, pair.EarlierChoiceOf(office, option.Fact.Name))
        let now = VersionPair.ValueOf(option.Fact, pair.ChoiceOf(office, option.Fact.Name))
        where was != now
        let changeKind = LosesADuty(pair, option.Fact, was, now) ? ChangeKind.Weakened : ChangeKind.Changed
        let change = new OutcomeChange($"{office}'s choice of {option.Fact}", changeKind, new($"{was}", []), new($"{now}", []))
        select new DiffEntry(DiffSection.Profiles, change.Subject, null, null, [change], [office])
        {
            Declared = option.Fact.Name,
            Sentence = $"{office} now chooses \"{now}\", in place of \"{was}\", for this option: {option.Fact.Meaning}.",
        };

    private static IEnumerable<DiffEntry> Questions(VersionPair pair) =>
        from questions in Match(pair.Before.Questions, pair.After.Questions, question => question.Fact.Name)
        let before = OutcomeOf(questions.Was)
        let after = OutcomeOf(questions.Now)
        where before.Text != after.Text
        let changeKind = DefaultWeakens(pair, questions.Was?.Fact, questions.Now?.Fact) ? ChangeKind.Weakened : KindOf(before)
        let change = new OutcomeChange($"question {questions.Name}", changeKind, before, after)
        select new DiffEntry(DiffSection.Questions, change.Subject, null, null, [change], pair.Offices) { Declared = questions.Name };

    /// <summary>The value that an office ends up with, and whether that is frowned on.</summary>
    private static (Name? Value, bool IsDiscouraged) Standing(LocalOption? option, Name? choice) => option switch
    {
        null => default,
        _ when choice is not null && option.Fact.Values.Contains(choice) => (choice, option.Discouraged.Contains(choice)),
        _ => (option.Fact.Default, false),
    };

    /// <summary>Whether an office that says nothing loses a duty because a default or an assumed answer has moved.</summary>
    private static bool DefaultWeakens(VersionPair pair, ChoiceFact? was, ChoiceFact? now)
    {
        if (was?.Default is not { } earlier || now?.Default is not { } later || earlier == later)
        {
            return false;
        }

        return LosesADuty(pair, now, earlier, later);
    }

    private static bool LosesADuty(VersionPair pair, ChoiceFact fact, Name earlier, Name later)
    {
        DutyView Supposing(Name value) =>
            new(pair.After, pair.DutiesAfter, pair.Space, situations => pair.Space.Supposing(situations, [(fact, value)]));

        var steps = new DutySteps(Supposing(earlier), Supposing(later), pair.Space);
        return steps.Subjects.SelectMany(steps.Of).Any(step => step.Weakens);
    }

    private static IEnumerable<DiffEntry> Checklists(VersionPair pair) =>
        from lists in Match(pair.Before.Checklists, pair.After.Checklists, list => list.Id)
        let title = $"checklist {lists.Name}"
        from same in Items(title, lists.Was, lists.Now).GroupBy(outcomeChange => outcomeChange.ChangeKind == ChangeKind.Weakened)
        select new DiffEntry(DiffSection.Checklists, title, null, null, [.. same], pair.Offices) { Declared = lists.Name };

    private static string? HeaderOf(Checklist list) =>
        list.Header.Count == 0 ? null : $"header {string.Join(", ", list.Header.Select(field => field.Word()))}";

    private static IEnumerable<OutcomeChange> Items(string subject, Checklist? was, Checklist? now)
    {
        OutcomeChange Change(ChangeKind changeKind, string? before, string? after) => new(
            subject,
            changeKind,
            before is null ? VersionOutcome.Nothing : new($"\"{before}\"", was!.Note.Cite),
            after is null ? VersionOutcome.Nothing : new($"\"{after}\"", now!.Note.Cite));

        IReadOnlyList<string> earlier = was?.Items ?? [], later = now?.Items ?? [];
        if (was is not null && now is not null && was.Title != now.Title)
        {
            yield return Change(ChangeKind.Changed, was.Title, now.Title);
        }

        if (was is not null && now is not null && !was.Header.Equals(now.Header))
        {
            var losesField = was.Header.Except(now.Header).Any();
            yield return Change(losesField ? ChangeKind.Weakened : ChangeKind.Changed, HeaderOf(was), HeaderOf(now));
        }

        var added = later.Except(earlier).ToList();
        foreach (var item in earlier.Except(later))
        {
            var reworded = added.Find(other => Rewording.IsLikely(item, other));
            added.RemoveAll(other => other == reworded);
            yield return Change(reworded is null ? ChangeKind.Weakened : ChangeKind.Changed, item, reworded);
        }

        foreach (var item in added)
        {
            yield return Change(ChangeKind.Added, null, item);
        }

        if (!earlier.Where(later.Contains).SequenceEqual(later.Where(earlier.Contains)))
        {
            yield return Change(ChangeKind.Changed, string.Join(" / ", earlier), string.Join(" / ", later));
        }
    }

    private static IEnumerable<DiffEntry> Compare<T>(
        VersionPair pair,
        DiffSection section,
        string kind,
        Func<Policy, IEnumerable<T>> declared,
        Func<T, (Name Name, VersionOutcome Outcome)> describe)
    {
        var earlier = declared(pair.Before).Select(describe).ToDictionary();
        var later = declared(pair.After).Select(describe).ToDictionary();
        return
            from name in earlier.Keys.Union(later.Keys)
            let before = earlier.GetValueOrDefault(name, VersionOutcome.Nothing)
            let after = later.GetValueOrDefault(name, VersionOutcome.Nothing)
            where before.Text != after.Text
            select new DiffEntry(
                section, $"{kind} {name}", null, null, [new OutcomeChange($"{kind} {name}", KindOf(before), before, after)], pair.Offices)
            {
                Declared = name,
            };
    }

    private static ChangeKind KindOf(VersionOutcome before) => before == VersionOutcome.Nothing ? ChangeKind.Added : ChangeKind.Changed;

    private static IEnumerable<(Name Name, T? Was, T? Now)> Match<T>(IReadOnlyList<T> before, IReadOnlyList<T> after, Func<T, Name> nameOf)
        where T : class
    {
        var (earlier, later) = (before.ToDictionary(nameOf), after.ToDictionary(nameOf));
        return earlier.Keys.Union(later.Keys).Select(name => (name, earlier.GetValueOrDefault(name), later.GetValueOrDefault(name)));
    }
}
