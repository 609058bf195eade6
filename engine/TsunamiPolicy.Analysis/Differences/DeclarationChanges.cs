namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Changes to what a policy declares: areas, options, contacts, checklists, questions, offices and languages.</summary>
internal static class DeclarationChanges
{
    public static IEnumerable<Statement> In(VersionPair pair) =>
    [
        .. Areas(pair),
        .. Options(pair),
        .. Compare(pair, Topic.Contacts, "contact", policy => policy.Contacts, each =>
            (each.Id, new Outcome(Describe(each), each.Basis.Cite))),
        .. Checklists(pair),
        .. Compare<Policy>(pair, Topic.Scope, "the policy's", policy => [policy], policy =>
            (new("offices"), Listed(policy.Offices.Select(Name.Of).Order()))),
        .. Compare<Policy>(pair, Topic.Scope, "the policy's", policy => [policy], policy => (new("languages"), Listed(policy.Languages))),
        .. Questions(pair),
    ];

    public static string Describe(Contact contact) => $"{contact.Title}{(contact.Phone is null ? "" : $", phone {contact.Phone}")}"
        + (contact.AfterHours.Count > 0 ? $"; after hours: {string.Join(", then ", contact.AfterHours)}" : "");

    private static Outcome Listed<T>(IEnumerable<T> items) => items.Any() ? new(string.Join(", ", items), []) : Outcome.Nothing;

    private static string Describe(PolicyQuestion question) => $"{question.Fact.Meaning}: {Words.List(question.Fact.Values.Order(), "or")}"
        + (question.Fact.Default is { } assumed ? $"; assumed {assumed}" : "");

    private static string Describe(LocalOption option) => $"{Words.List(option.Fact.Values.Order(), "or")}; default {option.Fact.Default}"
        + (option.Discouraged.Count > 0 ? $"; discouraged: {Words.List(option.Discouraged.Order(), "and")}" : "");

    private static string Describe(Area area) =>
        string.Join(" and ", area.Boxes) + (area.Except.Count > 0 ? $", except {Words.List(area.Except, "and")}" : "");

    /// <summary>An area that covers the same ground as before is no change, however it is named or cut into boxes.</summary>
    private static IEnumerable<Statement> Areas(VersionPair pair)
    {
        var shared = pair.Before.Areas.Join(
            pair.After.Areas, area => pair.Space.Of(area.Condition), area => pair.Space.Of(area.Condition), (was, now) =>
                (Was: was, Now: now)).ToList();
        bool IsDeclaredByBoth(Name name) => pair.Space.Policies.All(policy => policy.Areas.Any(area => area.Condition.Name == name));
        bool IsUnchanged(Area area) => shared.Exists(same => (same.Was == area || same.Now == area)
            && (same.Was.Condition.Name == same.Now.Condition.Name || !IsDeclaredByBoth(area.Condition.Name)));

        return Compare(
            pair,
            Topic.Areas,
            "area",
            policy => policy.Areas.Where(area => !IsUnchanged(area)),
            area => (area.Condition.Name, new Outcome(Describe(area), area.Basis.Cite)));
    }

    private static IEnumerable<Statement> Options(VersionPair pair) =>
        from options in Match(pair.Before.Options, pair.After.Options, option => option.Fact.Name)
        let before = options.Was is { } was ? new Outcome(Describe(was), was.Basis.Cite) : Outcome.Nothing
        let after = options.Now is { } now ? new Outcome(Describe(now), now.Basis.Cite) : Outcome.Nothing
        where before.Text != after.Text
        let offices = pair.Offices.Where(office =>
            Standing(options.Was, pair.ChoiceOf(office, options.Name)) != Standing(options.Now, pair.ChoiceOf(office, options.Name)))
        let shift = new Shift(
            $"option {options.Name}",
            DefaultWeakens(pair, options.Was?.Fact, options.Now?.Fact) ? Effect.Weakened : EffectOf(before),
            before,
            after)
        select new Statement(Topic.Options, shift.Subject, null, null, [shift], [.. offices]);

    private static IEnumerable<Statement> Questions(VersionPair pair) =>
        from questions in Match(pair.Before.Questions, pair.After.Questions, question => question.Fact.Name)
        let before = questions.Was is { } was ? new Outcome(Describe(was), was.Basis.Cite) : Outcome.Nothing
        let after = questions.Now is { } now ? new Outcome(Describe(now), now.Basis.Cite) : Outcome.Nothing
        where before.Text != after.Text
        let effect = DefaultWeakens(pair, questions.Was?.Fact, questions.Now?.Fact) ? Effect.Weakened : EffectOf(before)
        let shift = new Shift($"question {questions.Name}", effect, before, after)
        select new Statement(Topic.Questions, shift.Subject, null, null, [shift], pair.Offices);

    /// <summary>The value that an office ends up with, and whether that is frowned on.</summary>
    private static (Name? Value, bool IsDiscouraged) Standing(LocalOption? option, Name? choice) =>
        option is null ? default
        : choice is not null && option.Fact.Values.Contains(choice) ? (choice, option.Discouraged.Contains(choice))
        : (option.Fact.Default, false);

    /// <summary>Whether an office that says nothing loses a duty because a default or an assumed answer has moved.</summary>
    private static bool DefaultWeakens(VersionPair pair, ChoiceFact? was, ChoiceFact? now)
    {
        if (was?.Default is not { } earlier || now?.Default is not { } later || earlier == later)
        {
            return false;
        }

        var space = pair.Space;
        return new DutyMap(pair.After, space).All.Where(duty => duty.Strength != Strength.May && duty.Directive is not Directive.Notice)
            .GroupBy(duty => (duty.Strength, duty.Directive))
            .Select(same => space.Any(same.Select(duty => duty.Region)))
            .Any(region => !space.Supposing(region, [(now, earlier)]).IsWithin(space.Supposing(region, [(now, later)])));
    }

    private static IEnumerable<Statement> Checklists(VersionPair pair) =>
        from lists in Match(pair.Before.Checklists, pair.After.Checklists, list => list.Id)
        let title = $"checklist {lists.Name}"
        from same in Items(title, lists.Was, lists.Now).GroupBy(shift => shift.Effect == Effect.Weakened)
        select new Statement(Topic.Checklists, title, null, null, [.. same], pair.Offices);

    private static string? HeaderOf(Checklist list) =>
        list.Header.Count == 0 ? null : $"header {string.Join(", ", list.Header.Select(field => field.Word()))}";

    private static IEnumerable<Shift> Items(string subject, Checklist? was, Checklist? now)
    {
        Shift Change(Effect effect, string? before, string? after) => new(
            subject,
            effect,
            before is null ? Outcome.Nothing : new($"\"{before}\"", was!.Basis.Cite),
            after is null ? Outcome.Nothing : new($"\"{after}\"", now!.Basis.Cite));

        IReadOnlyList<string> earlier = was?.Items ?? [], later = now?.Items ?? [];
        if (was is not null && now is not null && was.Title != now.Title)
        {
            yield return Change(Effect.Changed, was.Title, now.Title);
        }

        if (was is not null && now is not null && !was.Header.Equals(now.Header))
        {
            yield return Change(was.Header.Except(now.Header).Any() ? Effect.Weakened : Effect.Changed, HeaderOf(was), HeaderOf(now));
        }

        var added = later.Except(earlier).ToList();
        foreach (var item in earlier.Except(later))
        {
            var words = item.Split(' ').Distinct().ToList();
            var reworded = added.Find(other => other.Split(' ').Intersect(words).Count() * 2 > words.Count);
            added.RemoveAll(other => other == reworded);
            yield return Change(reworded is null ? Effect.Weakened : Effect.Changed, item, reworded);
        }

        foreach (var item in added)
        {
            yield return Change(Effect.Added, null, item);
        }

        if (!earlier.Where(later.Contains).SequenceEqual(later.Where(earlier.Contains)))
        {
            yield return Change(Effect.Changed, string.Join(" / ", earlier), string.Join(" / ", later));
        }
    }

    private static IEnumerable<Statement> Compare<T>(
        VersionPair pair, Topic topic, string kind, Func<Policy, IEnumerable<T>> declared, Func<T, (Name Name, Outcome Outcome)> describe)
    {
        var (earlier, later) =
            (declared(pair.Before).Select(describe).ToDictionary(), declared(pair.After).Select(describe).ToDictionary());
        return
            from name in earlier.Keys.Union(later.Keys)
            let before = earlier.GetValueOrDefault(name, Outcome.Nothing)
            let after = later.GetValueOrDefault(name, Outcome.Nothing)
            where before.Text != after.Text
            select new Statement(
                topic, $"{kind} {name}", null, null, [new Shift($"{kind} {name}", EffectOf(before), before, after)], pair.Offices);
    }

    private static Effect EffectOf(Outcome before) => before == Outcome.Nothing ? Effect.Added : Effect.Changed;

    private static IEnumerable<(Name Name, T? Was, T? Now)> Match<T>(IReadOnlyList<T> before, IReadOnlyList<T> after, Func<T, Name> nameOf)
        where T : class
    {
        var (earlier, later) = (before.ToDictionary(nameOf), after.ToDictionary(nameOf));
        return earlier.Keys.Union(later.Keys).Select(name => (name, earlier.GetValueOrDefault(name), later.GetValueOrDefault(name)));
    }
}
