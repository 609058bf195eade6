namespace TsunamiPolicy.Analysis.Sampling;

/// <summary>What a script may or may not have to tell. Each is present or missing in a sample.</summary>
[Flags]
internal enum SampleFacts
{
    None = 0,
    Magnitude = 1 << 0,
    QuakeTime = 1 << 1,
    QuakePlace = 1 << 2,
    Depth = 1 << 3,
    Arrivals = 1 << 4,
    ForecastHeights = 1 << 5,
    TimesThatHavePassed = 1 << 6,
    ArrivalsOfOtherCoasts = 1 << 7,
    Observations = 1 << 8,
    Onset = 1 << 9,
    WrittenBulletin = 1 << 10,
    TimeOfNextUpdate = 1 << 11,
    BreakPoints = 1 << 12,
    ManyCounties = 1 << 13,
    SeveralTimeZones = 1 << 14,
    WarningNearby = 1 << 15,
    AdvisoryNearby = 1 << 16,
    WatchNearby = 1 << 17,
    AlertsOnOtherCoasts = 1 << 18,
    ChangeOfTwoLevels = 1 << 19,
    DangerRuledOut = 1 << 20,
    CenterStillEvaluating = 1 << 21,
    FeltReport = 1 << 22,
    LocalDetails = 1 << 23,
}

/// <summary>A few sets of facts among which every two facts are both present, both missing, and each present without the other.</summary>
internal static class FactMixes
{
    private const int Mixed = 7;

    public static IReadOnlyList<SampleFacts> Each { get; } = [.. Enum.GetValues<SampleFacts>().Skip(1)];

    public static SampleFacts All { get; } = Each.Aggregate((all, one) => all | one);

    /// <summary>Each fact is in a different three of the mixed sets, so no fact is always with another.</summary>
    private static readonly int[] Threes = [.. Enumerable.Range(0, 1 << Mixed).Where(sets => int.PopCount(sets) == 3)];

    /// <summary>None and all come first.</summary>
    /// <param name="turn">Each turn mixes them in another way, so that more threes of facts meet across the classes.</param>
    public static IEnumerable<SampleFacts> For(int turn) =>
        [SampleFacts.None, All, .. Enumerable.Range(0, Mixed).Select(set => Mix(set, turn))];

    private static SampleFacts Mix(int set, int turn)
    {
        // The step shares no factor with the count, so no two facts get the same three.
        const int Step = 11;
        var present = Each.Where((_, index) => (Threes[(turn + (index * Step)) % Threes.Length] & (1 << set)) != 0);
        return present.Aggregate(SampleFacts.None, (all, one) => all | one);
    }
}
