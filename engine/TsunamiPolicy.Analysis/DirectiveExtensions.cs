namespace TsunamiPolicy.Analysis;

internal static class DirectiveExtensions
{
    /// <summary>
    /// Patterns of one detail each. Directives that merge match the whole exactly when they match every piece among them.
    /// </summary>
    public static IReadOnlyList<Directive> Pieces(this Directive directive) => directive switch
    {
        Directive.Broadcast broadcast =>
        [
            broadcast with { Languages = [] },
            .. broadcast.Languages.Select(language => broadcast with { Languages = [language], Minutes = null }),
        ],
        Directive.Issue issue when new Directive.Issue(issue.Product, issue.Template, [], false, false, null) is var bare =>
        [
            bare with { OnAir = issue.OnAir },
            bare with { BetweenBulletins = issue.BetweenBulletins },
            bare with { EveryMinutes = issue.EveryMinutes },
            .. issue.Languages.Select(language => bare with { Languages = [language] }),
        ],
        Directive.Notify notify when new Directive.Notify(notify.Contact, null, null, []) is var bare =>
        [
            bare with { Means = notify.Means },
            bare with { Backup = notify.Backup },
            bare with { IsBeforeRelease = notify.IsBeforeRelease },
            .. notify.Remarks.Select(remark => bare with { Remarks = [remark] }),
        ],
        Directive.Alarm alarm => [.. alarm.Products.Select(product => new Directive.Alarm([product]))],
        _ => [directive],
    };

    /// <summary>The same directive with its lists in one order, since the order in which rules merge means nothing.</summary>
    public static Directive Sorted(this Directive directive) => directive switch
    {
        Directive.Broadcast broadcast => broadcast with { Languages = Sort(broadcast.Languages) },
        Directive.Issue issue => issue with { Languages = Sort(issue.Languages) },
        Directive.Notify notify => notify with { Remarks = Sort(notify.Remarks) },
        Directive.Alarm alarm => new Directive.Alarm(Sort(alarm.Products)),
        _ => directive,
    };

    public static bool IsAsFirmAs(this Strength strength, Strength other) =>
        strength.Forbids() == other.Forbids() && strength.Softness() <= other.Softness();

    private static ValueList<T> Sort<T>(ValueList<T> items) => [.. items.Distinct().OrderBy(item => $"{item}", StringComparer.Ordinal)];
}
