namespace TsunamiPolicy.Model.Situations;

/// <summary>What an office is deciding about.</summary>
internal enum Occasion
{
    /// <summary>An alert for the office's zones, or for counties that its transmitters serve.</summary>
    Alert,

    /// <summary>An alert in the same ocean for another office's zones.</summary>
    AlertElsewhere,
    Information,
    SeismicInformation,
    Test,

    /// <summary>Shaking, before any bulletin.</summary>
    FeltQuake,

    /// <summary>No event: the standing duties.</summary>
    Routine,
}

internal enum OfficeKind
{
    ForecastOffice,
    RiverForecastCenter,
    OperationsCenter,
}

internal enum Shaking
{
    Light,
    Moderate,
    Intense,
}

/// <summary>The facts that every policy can test.</summary>
internal static class Facts
{
    public static ChoiceFact Occasion { get; } = Choice("occasion", "what the office is deciding about", All<Occasion>());

    public static ChoiceFact Mode { get; } = Choice("mode", "whether the bulletin is real", All<Mode>());

    public static ChoiceFact Alert { get; } =
        Choice("alert", "the level of the alert here", [Name.Of(Level.Warning), Name.Of(Level.Advisory), Name.Of(Level.Watch), Name.None]);

    public static ChoiceFact Change { get; } = Choice("change", "what happened to the alert here", Changes());

    public static ChoiceFact OwnZones { get; } =
        Choice("own-zones", "the alert covers zones of this office, and not only a neighbour's counties on its transmitters", YesNo());

    public static ChoiceFact Elsewhere { get; } = Choice("elsewhere", "what happened to an alert elsewhere in this ocean", Changes());

    public static ChoiceFact AlertedOffice { get; } =
        new(new("alerted-office"), FactSource.Event, "the office whose zones that other alert covers", [Name.None]) { NamesOffice = true };

    public static ChoiceFact Office { get; } = new(new("office"), FactSource.Event, "the office that is deciding", [])
    {
        NamesOffice = true,
    };

    public static ChoiceFact Role { get; } = Choice("role", "the kind of office that is deciding", All<OfficeKind>());

    public static ChoiceFact Felt { get; } = new(new("felt"), FactSource.Given, "the public felt the quake", YesNo());

    public static ChoiceFact OffAir { get; } = TakenAsNo("off-air", "a transmitter that should carry the message is off the air");

    public static ChoiceFact CommsDown { get; } =
        new(new("comms-down"), FactSource.Given, "the office whose communications are down", [Name.None])
        {
            NamesOffice = true,
            Default = Name.None,
        };

    public static ChoiceFact AfterHours { get; } = TakenAsNo("after-hours", "it is outside business hours");

    public static ChoiceFact MajorImpact { get; } =
        TakenAsNo("major-impact", "the event has a major impact and is drawing national attention");

    public static NumberFact Magnitude { get; } = new(new("magnitude"), "the quake's magnitude", 0.1m, 0, 10);

    public static NumberFact Depth { get; } = new(new("depth"), "the quake's depth", 1, 0, 1000, new Unit("km", 1));

    public static NumberFact Latitude { get; } =
        new(new("latitude"), "the epicenter's latitude", 0.01m, -90, 90, new("N", 1), new("S", -1));

    public static NumberFact Longitude { get; } =
        new(new("longitude"), "the epicenter's longitude", 0.01m, -180, 180, new("E", 1), new("W", -1));

    public static ChoiceFact Shaking { get; } = new(new("shaking"), FactSource.Quake, "how hard the ground shook", All<Shaking>());

    public static NumberFact ShakingTime { get; } = new(
        new("shaking-time"), "how long the ground shook", 1, 0, 3600,
        new("seconds", 1), new("second", 1), new("minutes", 60), new("minute", 60));

    public static NumberFact Mmi { get; } = new(new("mmi"), "the Modified Mercalli intensity at the office", 1, 1, 12);

    public static ChoiceFact StillEvaluating { get; } =
        new(new("center-still-evaluating"), FactSource.Quake, "the bulletin says that the danger is still being evaluated", YesNo())
        {
            Default = Name.No,
        };

    /// <summary>
    /// Those that came after format 1 was released: list each new fact here, and only here. A policy that already uses such a name
    /// keeps its own meaning.
    /// </summary>
    public static IReadOnlyList<Fact> AddedLater { get; } = [StillEvaluating];

    public static IReadOnlyList<Fact> BuiltIn { get; } =
    [
        Occasion, Mode, Alert, Change, OwnZones, Elsewhere, AlertedOffice, Office, Role, Felt, OffAir, CommsDown, AfterHours, MajorImpact,
        Magnitude, Depth, Latitude, Longitude, Shaking, ShakingTime, Mmi,
        .. AddedLater,
    ];

    private static Name[] YesNo() => [Name.Yes, Name.No];

    private static Name[] Changes() =>
    [
        Name.Of(Model.Change.New), Name.Of(Model.Change.Continued), Name.Of(Model.Change.Upgraded), Name.Of(Model.Change.Downgraded),
        Name.Of(Model.Change.Cancelled), Name.None,
    ];

    private static Name[] All<T>()
        where T : struct, Enum => [.. Text.Words.Of<T>().Select(word => new Name(word))];

    private static ChoiceFact Choice(string name, string meaning, Name[] values) => new(new(name), FactSource.Event, meaning, values);

    private static ChoiceFact TakenAsNo(string name, string meaning) =>
        new(new(name), FactSource.Given, meaning, YesNo()) { Default = Name.No };
}
