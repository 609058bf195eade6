using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Receiving;

internal static class FeedLimits
{
    /// <summary>Of a reply or a stanza.</summary>
    public const int MostBytes = 4 * 1024 * 1024;

    /// <summary>For one request with its whole body, or for connecting and signing in.</summary>
    public static TimeSpan Answer { get; } = TimeSpan.FromSeconds(15);

    /// <summary>The kinds of product that the warning centers issue about quakes.</summary>
    public static IReadOnlyList<string> ProductKinds { get; } = ["TSU", "TIB", "EQI"];

    /// <summary>Makes a service's own words safe to show and to log.</summary>
    public static string Shown(string text) => Words.OneLine(text[..Math.Min(text.Length, 200)]);
}
