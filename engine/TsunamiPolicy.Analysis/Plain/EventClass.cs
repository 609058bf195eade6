namespace TsunamiPolicy.Analysis.Plain;

/// <summary>A kind of event as the supplements name it. No situation is in two of them.</summary>
/// <param name="Plural">In lower case, as "warnings".</param>
internal sealed record EventClass(string Plural, Condition When)
{
    public static EventClass Routine { get; } = new("standing duties", Facts.Occasion.Is(Occasion.Routine));

    /// <summary>The three levels, while they stand.</summary>
    public static IReadOnlyList<EventClass> Alerts { get; } =
        [Standing("warnings", Level.Warning), Standing("advisories", Level.Advisory), Standing("watches", Level.Watch)];

    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<EventClass> All { get; } =
    [
        .. Alerts,
        new("cancellations", Facts.Change.Is(Change.Cancelled)),
        new("test messages", Facts.Occasion.Is(Occasion.Test)),
        new("felt earthquakes", Facts.Occasion.Is(Occasion.FeltQuake)),
        new("information statements", Facts.Occasion.Is(Occasion.Information)),
        new("seismic information statements", Facts.Occasion.Is(Occasion.SeismicInformation)),
        new("alerts on other coasts", Facts.Occasion.Is(Occasion.AlertElsewhere)),
        Routine,
    ];

    public int Rank => All.TakeWhile(other => other != this).Count();

    /// <summary>Such as "warnings, advisories and watches".</summary>
    public static string Named(IReadOnlyList<EventClass> classes)
    {
        var events = classes.Where(each => each != Routine).ToList();
        return events.Count == All.Count - 1 ? "all events" : Words.List(classes.Select(each => each.Plural), "and");
    }

    private static EventClass Standing(string plural, Level level) =>
        new(plural, Condition.All(Facts.Alert.Is(level), Condition.Not(Facts.Change.Is(Change.Cancelled))));
}
