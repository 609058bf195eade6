using System.Net.Http.Headers;
using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>One center's Atom file, which lists only its latest bulletin. Not thread-safe.</summary>
internal sealed class AtomSource(Uri address, TimeSpan lookBack)
{
    private readonly Backlog backlog = new(lookBack);
    private EntityTagHeaderValue? tag;

    /// <exception cref="FeedException">The file could not be read.</exception>
    public async Task ListAsync(FeedClient client, IFeedListener listener)
    {
        var reply = await client.GetAsync(address, "application/atom+xml, */*", tag);
        if (reply.Body is null)
        {
            return;
        }

        var entries = AtomList.Parse(reply.Body, address);
        var news = backlog.Add(entries, reply.At);
        tag = reply.Tag;
        foreach (var entry in entries)
        {
            backlog.Remember($"{entry.Text}");
        }

        await FillGapAsync(client, [.. news.SelectMany(AtomList.Before).Where(earlier => backlog.Remember(earlier.Key))], listener);
    }

    /// <returns>Why a bulletin could not be fetched, or null when all were.</returns>
    public Task<string?> FetchAsync(FeedClient client, IFeedListener listener) =>
        backlog.FetchAsync(listed => FetchAsync(client, listed, listener), listener);

    // These links are only inferred, so each gets one try, and a service that is failing gets none before the latest bulletin.
    private static async Task FillGapAsync(FeedClient client, IReadOnlyList<ListedBulletin> skipped, IFeedListener listener)
    {
        for (var index = 0; index < skipped.Count; index++)
        {
            try
            {
                await FetchAsync(client, skipped[index], listener);
            }
            catch (FeedException failure) when (failure.IsNotFound)
            {
                listener.Missed(1);
            }
            catch (FeedException failure) when (failure.Pause is null)
            {
                listener.Missed(skipped.Count - index);
                return;
            }
        }
    }

    // Either form is passed on without the other, and both are asked for again until both have come.
    private static async Task FetchAsync(FeedClient client, ListedBulletin listed, IFeedListener listener)
    {
        var link = listed.Text ?? listed.Cap ?? throw new FeedException("Its entry has no link to the text or the CAP.");
        FeedException? failure = null;
        async Task<byte[]?> TryAsync(Uri? form)
        {
            if (form is null || failure?.Pause is not null)
            {
                return null;
            }

            try
            {
                return (await client.GetAsync(form, "*/*")).Body;
            }
            catch (FeedException latest)
            {
                failure = latest;
                return null;
            }
        }

        var bulletin = new FeedBulletin(FeedLimits.Shown(link.AbsolutePath), await TryAsync(listed.Text), await TryAsync(listed.Cap));
        if ((bulletin.Text ?? bulletin.Cap) is not null)
        {
            listener.Take(bulletin);
        }

        if (failure is not null)
        {
            throw failure;
        }
    }
}
