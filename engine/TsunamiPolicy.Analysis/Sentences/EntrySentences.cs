using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Sentences;

/// <summary>Changes to promises, settings, criteria and declarations, as sentences.</summary>
internal static class EntrySentences
{
    public static IEnumerable<ChangeSentence> Of(PolicyDifference difference)
    {
        var others =
            from entry in difference.Entries
            where entry.Section is not (DiffSection.Duties or DiffSection.Criteria or DiffSection.Answers) && !IsNewContact(entry)
            from text in TextsOf(entry, difference)
            select new ChangeSentence(text, GravityOf(entry), entry.Offices, [entry]);
        return CriteriaSentences.Of(difference).Concat(others).Concat(NewContacts(difference));
    }

    public static ChangeSentence OfSetting(DiffEntry entry) => new(entry.Sentence!, GravityOf(entry), entry.Offices, [entry]);

    private static bool IsNewContact(DiffEntry entry) =>
        entry is { Section: DiffSection.Contacts, Sentence: null } && entry.OutcomeChanges[0].ChangeKind == ChangeKind.Added;

    private static IEnumerable<ChangeSentence> NewContacts(PolicyDifference difference)
    {
        var added = difference.Entries.Where(IsNewContact).ToList();
        var titles = added.Select(entry => $"the {difference.After.Contacts.First(contact => contact.Id == entry.Declared).Title}");
        var text = $"The list of contacts now has {Words.List(titles, "and")}.";
        return added.Count == 0 ? [] : [new ChangeSentence(text, Gravity.Detail, added[0].Offices, added)];
    }

    private static Gravity GravityOf(DiffEntry entry) => entry switch
    {
        { Weakens: true, IsAboutReach: true } or { Weakens: true, Section: DiffSection.Scope } => Gravity.RadioLoss,
        { Weakens: true, Section: DiffSection.Promises } => Gravity.DutyLoss,
        { Weakens: true } => Gravity.LesserLoss,
        { IsAboutReach: true } => Gravity.Signal,
        { Section: DiffSection.Profiles or DiffSection.Geography or DiffSection.Options or DiffSection.Scope } => Gravity.Criteria,
        { Section: DiffSection.Checklists } => Gravity.Task,
        _ => Gravity.Detail,
    };

    private static IEnumerable<string> TextsOf(DiffEntry entry, PolicyDifference difference)
    {
        var change = entry.OutcomeChanges[0];
        return entry.Section switch
        {
            _ when entry.Sentence is { } sentence => [sentence],
            DiffSection.Checklists => Checklist(entry, difference),
            DiffSection.Options => [Option(entry.Declared!, difference)],
            DiffSection.Questions => [Question(entry.Declared!, difference)],
            DiffSection.Areas => [Turn(ConditionWords.AreaName(entry.Declared!), change, "has other edges")],
            DiffSection.Contacts => [Contact(change)],
            _ => [$"{Words.Capitalise(change.Subject)} are now {change.After.Text}, and were {change.Before.Text}."],
        };
    }

    private static string Turn(string subject, OutcomeChange change, string otherwise) => change switch
    {
        _ when change.Before == VersionOutcome.Nothing => $"{Words.Capitalise(subject)} is new.",
        _ when change.After == VersionOutcome.Nothing => $"{Words.Capitalise(subject)} is gone.",
        _ => $"{Words.Capitalise(subject)} {otherwise}.",
    };

    private static string Contact(OutcomeChange change)
    {
        var known = change.Before == VersionOutcome.Nothing ? change.After : change.Before;
        return Turn($"the contact \"{known.Text}\"", change, $"is now \"{change.After.Text}\"");
    }

    private static IEnumerable<string> Checklist(DiffEntry entry, PolicyDifference difference)
    {
        var isNew = difference.Before.Checklists.All(list => list.Id != entry.Declared);
        var isGone = difference.After.Checklists.All(list => list.Id != entry.Declared);
        var name = Words.Capitalise(ActionWords.ChecklistOf(entry.Declared!, isGone ? difference.Before : difference.After));
        if (isNew || isGone)
        {
            return [$"{name} is {(isNew ? "new" : "gone")}."];
        }

        if (entry.Weakens)
        {
            return entry.OutcomeChanges.Select(change => $"{name} no longer has this line: {change.Before.Text}");
        }

        var added = entry.OutcomeChanges.Count(change => change.ChangeKind == ChangeKind.Added);
        string[] parts =
        [
            Words.If(added > 0, $"has {Words.Count(added, "new item")}"),
            Words.If(added < entry.OutcomeChanges.Count, "is worded or ordered otherwise"),
        ];
        return [$"{name} {Words.List(parts.Where(part => part.Length > 0), "and")}."];
    }

    private static string Option(Name name, PolicyDifference difference)
    {
        var (earlier, later) = (LocalChoices.Find(difference.Before, name), LocalChoices.Find(difference.After, name));
        var (was, now) = (earlier?.Fact, later?.Fact);
        if (was is null || now is null)
        {
            return $"Offices {(now is null ? "no longer have" : "now have")} this local option: {(now ?? was)!.Meaning}.";
        }

        string[] parts =
        [
            Words.If(now.Values.Except(was.Values).Any(), $"may now also be {Quoted(now.Values.Except(was.Values))}"),
            Words.If(was.Values.Except(now.Values).Any(), $"may no longer be {Quoted(was.Values.Except(now.Values))}"),
            Words.If(was.Default != now.Default, $"is now \"{now.Default}\", and not \"{was.Default}\", at an office that has not chosen"),
            Words.If(earlier!.Agreement != later!.Agreement, $"now names this agreement: {later.Agreement ?? "none"}"),
        ];
        var said = parts.Where(part => part.Length > 0).DefaultIfEmpty("discourages other values");
        return $"The local option \"{now.Meaning}\" {string.Join(", and ", said)}.";
    }

    private static string Question(Name name, PolicyDifference difference)
    {
        var was = difference.Before.Questions.FirstOrDefault(question => question.Fact.Name == name)?.Fact;
        var now = difference.After.Questions.FirstOrDefault(question => question.Fact.Name == name)?.Fact;
        var fact = (now ?? was)!;
        var asked = fact.IsYesNo ? $"whether {fact.Meaning}" : $"\"{fact.Meaning}\"";
        return (was, now) switch
        {
            (null, _) => $"The forecaster is now asked {asked}.",
            (_, null) => $"The forecaster is no longer asked {asked}.",
            _ when was.Default != now.Default =>
                $"Until the forecaster answers, \"{now.Meaning}\" is now taken as {Answer(now)}, and was taken as {Answer(was)}.",
            _ => $"The question \"{now.Meaning}\" has other words or other answers.",
        };
    }

    private static string Answer(ChoiceFact question) => question.Default is { } assumed ? $"\"{assumed}\"" : "unknown";

    private static string Quoted(IEnumerable<Name> values) => Words.List(values.Select(value => $"\"{value}\""), "or");
}
