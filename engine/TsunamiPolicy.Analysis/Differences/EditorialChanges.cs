namespace TsunamiPolicy.Analysis.Differences;

/// <summary>What differs in the text of two versions and changes no plan: citations, readings, comments and examples.</summary>
internal static class EditorialChanges
{
    public static IEnumerable<string> Between(Policy before, Policy after) =>
    [
        .. Turned("The title", before.Title, after.Title),
        .. Turned("The source", before.Source, after.Source),
        .. Notes(before, after),
        .. Listed("section", before, after, policy => policy.Sections.Select(section => $"{section.Number} {section.Title}")),
        .. Listed("accepted gap", before, after, Gaps),
        .. Listed("comment", before, after, Comments),
        .. Listed("example", before, after, policy => policy.Examples.Select(example => example.Title)),
    ];

    /// <summary>Whether anything but the effective date is written otherwise.</summary>
    public static bool AreWrittenOtherwise(Policy before, Policy after) =>
        !before.Files.Select(file => Undated(file.Text, before)).SequenceEqual(after.Files.Select(file => Undated(file.Text, after)));

    private static string Undated(SourceText source, Policy policy) =>
        source.Text.Replace($"effective {policy.Version.Edition}", "", StringComparison.Ordinal);

    private static IEnumerable<string> Turned(string what, string? was, string? now) => (was, now) switch
    {
        _ when was == now => [],
        (null, _) => [$"{what} is new: \"{now}\""],
        (_, null) => [$"{what} is gone: \"{was}\""],
        _ => [$"{what} was \"{was}\" and is now \"{now}\""],
    };

    private static IEnumerable<string> Notes(Policy before, Policy after)
    {
        var shared = NotesOf(before).Join(NotesOf(after), each => each.Name, each => each.Name, (was, now) => (was, now));
        foreach (var (was, now) in shared)
        {
            if (!was.Note.Cite.SequenceEqual(now.Note.Cite))
            {
                yield return $"The {now.Name} now cites {Cited(now.Note)}, and cited {Cited(was.Note)}.";
            }

            foreach (var sentence in Turned($"The reading of the {now.Name}", was.Note.Reading, now.Note.Reading))
            {
                yield return sentence;
            }
        }
    }

    private static string Cited(SourceNote note) => note.Cite.Count == 0 ? "nothing" : Words.List(note.Cite, "and");

    private static IEnumerable<(string Name, SourceNote Note)> NotesOf(Policy policy) =>
    [
        ("policy", policy.Note),
        .. policy.Options.Select(each => ($"option {each.Fact}", each.Note)),
        .. policy.Questions.Select(each => ($"question {each.Fact}", each.Note)),
        .. policy.Terms.Select(each => ($"term {each.Condition.Name}", each.Note)),
        .. policy.Contacts.Select(each => ($"contact {each.Id}", each.Note)),
        .. policy.Channels.Select(each => ($"channel {each.Id}", each.Note)),
        .. policy.Groups.Select(each => ($"group {each.Id}", each.Note)),
        .. policy.Rules.Select(each => ($"rule {each.Name}", each.Note)),
        .. policy.Checklists.Select(each => ($"checklist {each.Id}", each.Note)),
        .. policy.Areas.Select(each => ($"area {each.Condition.Name}", each.Note)),
        .. policy.Tables.Select(each => ($"table {each.Name}", each.Note)),
        .. policy.Guarantees.Select(each => ($"guarantee {each.Name}", each.Note)),
        .. policy.Promises.Select(each => ($"promise {each.Name}", each.Note)),
    ];

    private static IEnumerable<string> Gaps(Policy policy) =>
        policy.AcceptedGaps.Concat(policy.Tables.SelectMany(table => table.AcceptedGaps)).Select(gap => gap.Reason);

    private static IEnumerable<string> Comments(Policy policy) =>
        policy.Files.SelectMany(file => file.Text.Text.Split('\n')).Select(CommentIn).Where(comment => comment.Length > 0);

    private static string CommentIn(string line)
    {
        var isQuoted = false;
        foreach (var (index, character) in line.Index())
        {
            isQuoted ^= character == '"';
            if (character == '#' && !isQuoted)
            {
                return line[(index + 1)..].Trim();
            }
        }

        return "";
    }

    private static IEnumerable<string> Listed(string kind, Policy before, Policy after, Func<Policy, IEnumerable<string>> itemsOf)
    {
        var gone = itemsOf(before).Except(itemsOf(after)).ToList();
        var added = itemsOf(after).Except(itemsOf(before)).ToList();
        foreach (var (items, state) in new[] { (gone, "gone"), (added, "new") }.Where(each => each.Item1.Count > 0))
        {
            var quoted = string.Join("; ", items.Select(item => $"\"{item}\""));
            yield return $"{Words.Count(items.Count, kind)} {(items.Count == 1 ? "is" : "are")} {state}: {quoted}";
        }
    }
}
