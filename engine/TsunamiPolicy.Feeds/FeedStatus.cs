using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds;

/// <summary>How one feed has fared since it was turned on.</summary>
internal sealed record FeedStatus(FeedKind Kind)
{
    public bool WasHeard { get; init; }

    /// <summary>Since it was last heard, or else since it was turned on. Setting the clock does not change it.</summary>
    public TimeSpan Quiet { get; init; }

    /// <summary>Why its last try failed. Null once it is heard again.</summary>
    public string? Trouble { get; init; }

    public bool IsUp => WasHeard && Trouble is null;

    /// <summary>Bulletins that this feed was the first to bring.</summary>
    public long Firsts { get; init; }

    public long Copies { get; init; }

    public long Failures { get; init; }

    /// <summary>Products that were sent and never came. On Weather Wire they can be of any kind.</summary>
    public long Missed { get; init; }

    public string Title => Kind switch
    {
        FeedKind.WeatherWire => "Weather Wire",
        FeedKind.WeatherApi => "api.weather.gov",
        FeedKind.TsunamiGov => "tsunami.gov",
        _ => $"{Kind}",
    };
}
