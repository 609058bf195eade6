using System.Security.Cryptography;
using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds.Wire;

/// <summary>NOAA Weather Wire: a chat room through which every NWS product passes.</summary>
/// <param name="lookBack">How much of the room's history the first connection asks for.</param>
internal sealed class WeatherWireFeed(WireSettings settings, TimeSpan lookBack, FeedCredentials credentials, TimeProvider clock) : IFeed
{
    private const int MostHistory = 5000;

    // A test message comes every minute, so two in a row have been missed.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(130);
    private static readonly TimeSpan KeepAliveEvery = TimeSpan.FromSeconds(50);
    private static readonly TimeSpan Overlap = TimeSpan.FromMinutes(10);

    private readonly WireSequence sequence = new();
    private long caughtUpAt = clock.GetTimestamp();
    private TimeSpan margin = lookBack;
    private int nextAddress;

    public Backoff Backoff { get; } = new(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(60));

    public async Task ReceiveAsync(IFeedListener listener, CancellationToken stop)
    {
        var password = credentials.Password(settings.PasswordFile);
        var trust = credentials.Trust(settings.CaFile);
        var address = settings.Addresses[nextAddress];
        nextAddress = (nextAddress + 1) % settings.Addresses.Count;

        // A name of its own, so that neither a second desk nor our last connection stands in this one's way.
        var resource = $"tsupol-{RandomNumberGenerator.GetHexString(8, lowercase: true)}";
        var occupant = $"{settings.Room}/{settings.User}-{resource}";
        using var deadline = new CancellationTokenSource(FeedLimits.Answer, clock);
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(stop, deadline.Token);
        using var connection = new XmppConnection(settings.Domain, cancel.Token);
        var lateness = $"{address.Host} did not answer within {FeedLimits.Answer.TotalSeconds} seconds.";
        try
        {
            await connection.ConnectAsync(address, trust);
            await connection.SignInAsync(settings.User, password, resource);
            lateness = $"{address.Host} sent no product for two minutes.";
            deadline.CancelAfter(LongestSilence);
            await connection.SendAsync(Join(occupant));
            await ListenAsync(connection, occupant, listener, deadline);
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            throw new FeedException(lateness);
        }
    }

    private static bool AreSame(string address, string other) => address.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static void CheckPresence(XElement presence)
    {
        switch ((string?)presence.Attribute("type"))
        {
            case "error":
                throw new FeedException($"The room refused us ({XmppNames.ConditionOf(presence.Element(XmppNames.Client + "error"))}).");
            case "unavailable":
                throw new FeedException("The server put us out of the room.");
        }
    }

    // A server drops a client that leaves a request unanswered.
    private static XElement AnswerTo(XElement request)
    {
        var answer = new XElement(XmppNames.Client + "iq", request.Attribute("id"), new XAttribute("type", "result"));
        answer.SetAttributeValue("to", (string?)request.Attribute("from"));
        if (request.Element(XmppNames.Ping + "ping") is null)
        {
            var condition = new XElement(XmppNames.Errors + "service-unavailable");
            answer.SetAttributeValue("type", "error");
            answer.Add(new XElement(XmppNames.Client + "error", new XAttribute("type", "cancel"), condition));
        }

        return answer;
    }

    // History is asked for by its age and not by a date, so a wrong clock here loses nothing.
    private XElement Join(string occupant)
    {
        var seconds = (long)(clock.GetElapsedTime(caughtUpAt) + margin).TotalSeconds;
        XAttribute[] bounds = [new("maxstanzas", MostHistory), new("seconds", seconds)];
        var history = new XElement(XmppNames.Room + "history", bounds);
        return new XElement(XmppNames.Client + "presence", new XAttribute("to", occupant), new XElement(XmppNames.Room + "x", history));
    }

    private async Task ListenAsync(XmppConnection connection, string occupant, IFeedListener listener, CancellationTokenSource deadline)
    {
        var keptAliveAt = clock.GetTimestamp();
        while (true)
        {
            var stanza = await connection.ReadAsync();
            var from = (string?)stanza.Attribute("from") ?? "";
            switch (stanza.Name.LocalName, (string?)stanza.Attribute("type"))
            {
                // Any account can write to ours, so only what the room itself relays to everyone is believed.
                case ("message", "groupchat") when IsRoom(from) && WireProduct.In(stanza) is { } product:
                    deadline.CancelAfter(LongestSilence);
                    Receive(product, listener);
                    break;
                case ("presence", _) when AreSame(from, occupant) || AreSame(from, settings.Room):
                    CheckPresence(stanza);
                    break;
                case ("iq", "get" or "set"):
                    await connection.SendAsync(AnswerTo(stanza));
                    break;
            }

            if (clock.GetElapsedTime(keptAliveAt) >= KeepAliveEvery)
            {
                await connection.KeepAliveAsync();
                keptAliveAt = clock.GetTimestamp();
            }
        }
    }

    private bool IsRoom(string sender) => AreSame(sender.Split('/')[0], settings.Room);

    private void Receive(WireProduct product, IFeedListener listener)
    {
        if (product.IsBulletin)
        {
            listener.Take(product.ToBulletin());
        }

        if (sequence.Follow(product.Id) is > 0 and var skipped)
        {
            listener.Missed(skipped);
        }

        // History alone does not show that the room is still being fed.
        if (!product.IsHistory)
        {
            (caughtUpAt, margin) = (clock.GetTimestamp(), Overlap);
            listener.Heard();
        }
    }
}
