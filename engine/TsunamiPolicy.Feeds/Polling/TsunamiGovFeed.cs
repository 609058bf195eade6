using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>The warning centers' own site, with one Atom file for each center.</summary>
internal sealed class TsunamiGovFeed(PollSettings settings, TimeSpan lookBack, FeedCredentials credentials, TimeProvider clock) : IFeed
{
    private readonly AtomSource[] sources =
    [
        new(new Uri(settings.Address, "events/xml/PAAQAtom.xml"), lookBack),
        new(new Uri(settings.Address, "events/xml/PHEBAtom.xml"), lookBack),
    ];

    public Backoff Backoff { get; } = new(settings.Every, TimeSpan.FromMinutes(2));

    public async Task ReceiveAsync(IFeedListener listener, CancellationToken stop)
    {
        using var client = new FeedClient(settings, credentials.Trust(settings.CaFile), clock, stop);
        List<FeedException> ofLists = [];
        string? ofBulletin = null;
        foreach (var source in sources)
        {
            try
            {
                await source.ListAsync(client, listener);
            }
            catch (FeedException failure) when (failure.Pause is null)
            {
                // One center's broken file must neither hide the other's warning nor slow its polls.
                ofLists.Add(failure);
            }

            ofBulletin = await source.FetchAsync(client, listener) ?? ofBulletin;
        }

        if (ofLists.Count == sources.Length)
        {
            throw ofLists[0];
        }

        var cause = ofLists is [var only] ? $"One center's list could not be read. {only.Message}" : ofBulletin;
        if (cause is not null)
        {
            listener.Failed(cause);
            return;
        }

        listener.Heard();
    }
}
