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

internal enum IssuingCenter
{
    Ntwc,
    Ptwc,
}

/// <summary>The facts that every policy can test.</summary>
internal static class Facts
{
    private const decimal FeetInMeter = 3.28084m;

    public static ChoiceFact Occasion { get; } = Choice("occasion", "what the office is deciding about", All<Occasion>());

    public static ChoiceFact Mode { get; } = Choice("mode", "whether the bulletin is real", All<Mode>());

    public static ChoiceFact Alert { get; } =
        Choice("alert", "the level of the alert here", [Name.Of(Level.Warning), Name.Of(Level.Advisory), Name.Of(Level.Watch), Name.None]);

    public static ChoiceFact Change { get; } = Choice("change", "what happened to the alert here", Changes());

    public static ChoiceFact OwnZones { get; } =
        Choice("own-zones", "the alert covers zones of this office, and not only a neighbour's counties on its transmitters", YesNo());

    public static ChoiceFact Elsewhere { get; } = Choice("elsewhere", "what happened to an alert elsewhere in this ocean", Changes());

    public static ChoiceFact AlertedOffice { get; } =
        new(new("alerted-office"), FactSource.Event, "the office whose zones that other alert covers", [Name.None])
        {
            Names = IdKind.Office,
        };

    public static ChoiceFact Office { get; } = new(new("office"), FactSource.Event, "the office that is deciding", [])
    {
        Names = IdKind.Office,
    };

    public static ChoiceFact Role { get; } = Choice("role", "the kind of office that is deciding", All<OfficeKind>());

    public static ChoiceFact Felt { get; } = new(new("felt"), FactSource.Given, "the public felt the quake", YesNo());

    public static ChoiceFact OffAir { get; } = TakenAsNo("off-air", "a transmitter that should carry the message is off the air");

    public static ChoiceFact CommsDown { get; } =
        new(new("comms-down"), FactSource.Given, "the office whose communications are down", [Name.None])
        {
            Names = IdKind.Office,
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
            IsAddedLater = true,
        };

    public static NumberFact ForecastHeight { get; } = Height("forecast-height", "the highest wave that is forecast on this coast");

    public static NumberFact ObservedHeight { get; } = Height("observed-height", "the highest wave that has been observed on this coast");

    public static NumberFact TimeToFirstWave { get; } = Duration("time-to-first-wave", "the time until the first wave on this coast");

    public static NumberFact AlertAge { get; } = Duration("alert-age", "the time for which the alert has stood at this level");

    public static ChoiceFact Center { get; } =
        new(new("center"), FactSource.Quake, "the center that issued the bulletin", All<IssuingCenter>()) { IsAddedLater = true };

    public static NumberFact MessageNumber { get; } =
        new(new("message-number"), "the bulletin's number in its event", 1, 1, 999) { IsAddedLater = true };

    public static ChoiceFact Night { get; } =
        new(new("night"), FactSource.Quake, "it is night at the office", YesNo()) { IsAddedLater = true };

    /// <summary>Stands for every zone or transmitter that a policy does not name.</summary>
    public static Name Other { get; } = new("other");

    public static ChoiceFact Zone { get; } = Member("zone", "the zone under the alert", IdKind.Zone);

    public static ChoiceFact Transmitter { get; } = Member("transmitter", "the transmitter", IdKind.Transmitter);

    /// <summary>Those whose values change with no new bulletin.</summary>
    public static IReadOnlyList<Fact> OfTheClock { get; } = [TimeToFirstWave, AlertAge, Night];

    /// <summary>
    /// Those that came after format 1 was released: list each new fact here, and only here. A policy that already uses such a name
    /// keeps its own meaning.
    /// </summary>
    public static IReadOnlyList<Fact> AddedLater { get; } =
        [StillEvaluating, ForecastHeight, ObservedHeight, TimeToFirstWave, AlertAge, Center, MessageNumber, Night, Zone, Transmitter];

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

    private static NumberFact Height(string name, string meaning)
    {
        Unit[] feet = [new("feet", 1), new("foot", 1), new("ft", 1)];
        var meters = Array.ConvertAll(["meters", "meter", "m"], word => new Unit(word, FeetInMeter) { IsRounded = true });
        return new(new(name), meaning, 0.1m, 0, 200, [.. feet, .. meters]) { IsAddedLater = true };
    }

    private static NumberFact Duration(string name, string meaning) =>
        new(new(name), meaning, 1, 0, 72 * 60, new("minutes", 1), new("minute", 1), new("hours", 60), new("hour", 60))
        {
            IsAddedLater = true,
        };

    private static ChoiceFact Member(string name, string meaning, IdKind kind) =>
        new(new(name), FactSource.Event, meaning, [Other]) { Names = kind, Default = Other, IsAddedLater = true };
}
