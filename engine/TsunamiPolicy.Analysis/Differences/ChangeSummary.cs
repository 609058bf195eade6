namespace TsunamiPolicy.Analysis.Differences;

/// <summary>A change in a few words. Those that differ only in their name are told together: "must notify mic and wcm".</summary>
internal sealed record ChangeSummary(string Lead, string Name, string Tail = "")
{
    private const int MostWordsQuoted = 8;

    /// <param name="subject">Such as "EAS code" or "call to mic".</param>
    public static ChangeSummary Of(string subject, SubjectRulings was, SubjectRulings now) => (was.Rulings, now.Rulings) switch
    {
        ([], [var added, ..]) => Of(added),
        ([var dropped, ..], []) => Of(dropped),
        ([{ Directive: Directive.Worded task }, ..], _) => new("task", Quote(task.Text), Turn(was, now)),
        _ => new("", subject, Turn(was, now)),
    };

    /// <summary>What the later version has in place of what the earlier had, either of which may be nothing.</summary>
    public static string Turn(string was, string now) => (was, now) switch
    {
        ("", "") => "",
        ("", _) => $" (now {now})",
        (_, "") => $" (no longer {was})",
        _ => $" ({was}, now {now})",
    };

    public static string Quote(string text) => Words.OneLine(text).Trim(' ', '.').Split(' ') switch
    {
        [""] => "",
        { Length: > MostWordsQuoted + 2 } words => $"\"{string.Join(' ', words[..MostWordsQuoted])} ...\"",
        var words => $"\"{string.Join(' ', words)}\"",
    };

    private static ChangeSummary Of(Ruling ruling)
    {
        var strength = ruling.Strength.Words();
        return ruling.Directive switch
        {
            Directive.Activate code => new($"{strength} activate", string.Join(' ', DetailsOf(code).OfType<string>())),
            Directive.Broadcast => new(strength, "broadcast"),
            Directive.Issue issue => new($"{strength} issue", $"{issue.Product}"),
            Directive.Notify notify => new($"{strength} notify", $"{notify.Contact}"),
            Directive.Follow follow => new($"{strength} follow checklist", $"{follow.Checklist}"),
            Directive.Alarm => new(strength, "alarm products"),
            Directive.Do task => new($"{strength} do", Quote(task.Text)),
            Directive.Notice => new("", "notice"),
            var other => new(strength, $"{other}"),
        };
    }

    private static string Turn(SubjectRulings was, SubjectRulings now)
    {
        // A changed strength says more than any detail, but an EAS code is never left unsaid.
        var isSameStrength = was.Rulings[0].Strength == now.Rulings[0].Strength;
        List<string> Details(SubjectRulings rulings) =>
        [
            .. rulings.Rulings.SelectMany(ruling => isSameStrength || ruling.Directive is Directive.Activate
                ? DetailsOf(ruling.Directive).OfType<string>().Prepend(ruling.Strength.Words())
                : [ruling.Strength.Words()]),
        ];

        var (earlier, later) = (Details(was), Details(now));
        return Turn(string.Join(' ', earlier.Except(later)), string.Join(' ', later.Except(earlier)));
    }

    private static string?[] DetailsOf(Directive directive) => directive switch
    {
        Directive.Activate each => [each.Code?.ToString(), each.Tone switch { true => "with tone", false => "without tone", _ => null }],
        Directive.Broadcast each =>
            [Say($"script {each.Script}", each.Script), In(each.Languages), Say($"for {each.Minutes} minutes", each.Minutes)],
        Directive.Issue each =>
        [
            In(each.Languages), each.OnAir ? "on air" : null, each.BetweenBulletins ? "between bulletins" : null,
            Say($"every {each.EveryMinutes} minutes", each.EveryMinutes),
        ],
        Directive.Notify each => [Say($"by {each.Means}", each.Means), Say($"backup caller {each.Backup}", each.Backup), Timing(each)],
        Directive.Do each => [Timing(each)],
        Directive.Alarm each => [.. each.Products.Select(product => $"{product}")],
        _ => [],
    };

    private static string? Timing(Directive directive) => directive.IsBeforeRelease ? "before release" : null;

    private static string? Say(string words, object? detail) => detail is null ? null : words;

    private static string? In(ValueList<LanguageCode> languages) =>
        languages.Count == 0 ? null : $"in {string.Join(" and ", languages.Select(each => $"{each}").Order(StringComparer.Ordinal))}";
}
