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
        return ruling.Directive.Match<ChangeSummary>(
            broadcast: _ => new(strength, "broadcast"),
            activate: activate => new($"{strength} activate", string.Join(' ', DetailsOf(activate))),
            soundTone: tone => new(strength, $"{tone}"),
            issue: issue => new($"{strength} issue", $"{issue.Product}"),
            notify: notify => new($"{strength} notify", $"{notify.Contact}"),
            task: task => new($"{strength} do", Quote(task.Text)),
            follow: follow => new($"{strength} follow checklist", $"{follow.Checklist}"),
            alarm: _ => new(strength, "alarm products"),
            notice: _ => new("", "notice"));
    }

    private static string Turn(SubjectRulings was, SubjectRulings now)
    {
        // A changed strength says more than any detail, but an EAS code is never left unsaid.
        var isSameStrength = was.Rulings[0].Strength == now.Rulings[0].Strength;
        IEnumerable<string> WordsOf(Ruling ruling) => isSameStrength || ruling.Directive is Directive.Activate
            ? DetailsOf(ruling.Directive).Prepend(ruling.Strength.Words())
            : [ruling.Strength.Words()];

        var (earlier, later) = (was.Rulings.SelectMany(WordsOf).ToList(), now.Rulings.SelectMany(WordsOf).ToList());
        return Turn(string.Join(' ', earlier.Except(later)), string.Join(' ', later.Except(earlier)));
    }

    private static IEnumerable<string> DetailsOf(Directive directive)
    {
        var timing = Words.If(directive.IsBeforeRelease, "before release");
        var details = directive.Match<string[]>(
            broadcast: each =>
            [
                Words.IfGiven(each.Script, $"script {each.Script}"),
                In(each.Languages),
                Words.IfGiven(each.Minutes, $"for {each.Minutes} minutes"),
            ],
            activate: each => [$"{each.Code}", each.Tone switch { true => "with tone", false => "without tone", null => "" }],
            soundTone: _ => [],
            issue: each =>
            [
                In(each.Languages),
                Words.If(each.OnAir, "on air"),
                Words.If(each.BetweenBulletins, "between bulletins"),
                Words.IfGiven(each.EveryMinutes, $"every {each.EveryMinutes} minutes"),
            ],
            notify: each =>
                [Words.IfGiven(each.Means, $"by {each.Means}"), Words.IfGiven(each.Backup, $"backup caller {each.Backup}"), timing],
            task: _ => [timing],
            follow: _ => [],
            alarm: each => [.. each.Products.Select(product => $"{product}")],
            notice: _ => []);
        return details.Where(detail => detail.Length > 0);
    }

    private static string In(ValueList<LanguageCode> languages) =>
        languages.Count == 0 ? "" : $"in {string.Join(" and ", languages.Select(each => $"{each}").Order(StringComparer.Ordinal))}";
}
