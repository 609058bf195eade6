using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <summary>Any part can be missing. A placeholder, such as a volcano's magnitude 1.0, is read as missing.</summary>
internal sealed record Quake
{
    public Magnitude? Magnitude { get; init; }

    public DateTimeOffset? Origin { get; init; }

    public Epicenter? Epicenter { get; init; }

    public decimal? DepthKm { get; init; }

    public QuakeLocation? Location { get; init; }

    /// <summary>Takes each fact from the first that gives it.</summary>
    public static Quake? Merge(Quake? first, Quake? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        return new Quake
        {
            Magnitude = first.Magnitude ?? second.Magnitude,
            Origin = first.Origin ?? second.Origin,
            Epicenter = first.Epicenter ?? second.Epicenter,
            DepthKm = first.DepthKm ?? second.DepthKm,
            Location = first.Location ?? second.Location,
        };
    }
}

/// <summary>Degrees north and east.</summary>
internal sealed record Epicenter(decimal Latitude, decimal Longitude);

internal abstract record QuakeLocation
{
    /// <summary>"45 miles southwest of Eureka, California".</summary>
    internal sealed record Offset(int Miles, Bearing Bearing, PlaceName From) : QuakeLocation;

    /// <summary>
    /// English that can follow "an earthquake occurred", with its preposition and with only the names capitalised:
    /// "in the North Atlantic Ocean", "north of Honduras", "near the coast of central Chile".
    /// </summary>
    internal sealed record Described(string Phrase) : QuakeLocation;
}
