using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins;

/// <summary>What a forecaster took down when the center called. The journal stores its members by name.</summary>
/// <param name="Level">The level that is set, or that is cancelled.</param>
/// <param name="Coast">The coast in words, to read back to the center.</param>
internal sealed record TelephoneEntry(Level Level, bool IsCancellation, string Coast, ValueList<ZoneId> Zones)
{
    public const int LongestPlace = 200;

    private static readonly TimeSpan OldestQuake = TimeSpan.FromDays(2);
    private static readonly TimeSpan ClocksDiffer = TimeSpan.FromMinutes(5);

    /// <summary>Those of its zones that reach into a county which was not picked. The entry never lowers their level.</summary>
    public ValueList<ZoneId> SharedZones { get; init; } = [];

    public bool IsWholeCoast { get; init; }

    public bool IsDrill { get; init; }

    public decimal? Magnitude { get; init; }

    public DateTimeOffset? Origin { get; init; }

    public decimal? DepthKm { get; init; }

    public string? Place { get; init; }

    /// <summary>Given only for the office's own warning, which rests on no word from the center.</summary>
    public FeltBasis? Basis { get; init; }

    /// <summary>"Tsunami warning for Marin County".</summary>
    public string Summary => $"Tsunami {Level.Word()}{Words.If(IsCancellation, " cancelled")} for {Coast}";

    /// <summary>Null when it can be used.</summary>
    /// <param name="at">When it was entered.</param>
    public string? FaultAt(DateTimeOffset at) => this switch
    {
        { Level: Level.Information } => "The level must be warning, advisory or watch.",
        { Zones.Count: 0 } => "No coast is named.",
        { Magnitude: < 0 or > 10 } => "The magnitude must be from 0 to 10.",
        { DepthKm: < 0 or > 1000 } => "The depth must be from 0 to 1,000 km.",
        { Place.Length: > LongestPlace } => $"The quake's place can have at most {LongestPlace} characters.",
        _ when Origin - at > ClocksDiffer => "The quake's time has not come yet. Check its time zone, or leave it out.",
        _ when at - Origin > OldestQuake => "The quake's time is over two days ago. Check it, or leave it out.",
        _ => null,
    };
}
