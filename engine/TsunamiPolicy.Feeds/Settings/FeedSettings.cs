using System.Net;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Feeds.Settings;

internal enum FeedKind
{
    WeatherWire,
    WeatherApi,
    TsunamiGov,
}

/// <summary>How to reach one service. It holds no secret, only the name of the file that does.</summary>
internal abstract record FeedSettings(FeedKind Kind)
{
    /// <summary>A PEM file of the authorities to trust in place of the system's.</summary>
    public string? CaFile { get; init; }
}

/// <param name="Addresses">Tried in turn.</param>
/// <param name="Domain">The XMPP domain, which a backup server shares with the first.</param>
internal sealed record WireSettings(ValueList<DnsEndPoint> Addresses, string Domain, string Room, string User, string PasswordFile)
    : FeedSettings(FeedKind.WeatherWire);

/// <param name="Address">Ends in a slash.</param>
/// <param name="Contact">Goes in the User-Agent, so that the service can reach the office.</param>
internal sealed record PollSettings(FeedKind Kind, Uri Address, TimeSpan Every, string? Contact) : FeedSettings(Kind);
