using System.Text;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>The text products of api.weather.gov. They are whole, whereas its alerts split a bulletin over several.</summary>
internal sealed class WeatherApiFeed(PollSettings settings, TimeSpan lookBack, FeedCredentials credentials, TimeProvider clock) : IFeed
{
    private const int MostPages = 10;
    private const string MediaType = "application/ld+json";

    private readonly Backlog backlog = new(lookBack);
    private Uri? unreadPage;

    public Backoff Backoff { get; } = new(settings.Every, TimeSpan.FromMinutes(2));

    public async Task ReceiveAsync(IFeedListener listener, CancellationToken stop)
    {
        using var client = new FeedClient(settings, credentials.Trust(settings.CaFile), clock, stop);
        var ofList = await ListAsync(client);
        var ofProduct = await backlog.FetchAsync(listed => FetchAsync(client, listed, listener), listener);
        if ((ofList ?? ofProduct) is { } cause)
        {
            listener.Failed(cause);
            return;
        }

        listener.Heard();
    }

    private static async Task FetchAsync(FeedClient client, ListedBulletin listed, IFeedListener listener)
    {
        var reply = await client.GetAsync(listed.Text!, MediaType);
        var text = ProductList.TextOfProduct(reply.Body!);
        listener.Take(new FeedBulletin(FeedLimits.Shown(listed.Key), Encoding.UTF8.GetBytes(text)));
    }

    /// <returns>Why a later page failed. The first page's bulletins are the newest, and must not wait for it.</returns>
    private async Task<string?> ListAsync(FeedClient client)
    {
        var list = new Uri(settings.Address, $"products?type={string.Join(',', FeedLimits.ProductKinds)}");
        var reply = await client.GetAsync(list, MediaType);
        var page = ProductList.Parse(reply.Body!, settings.Address);
        var next = NextPage(page, reply.At) ?? unreadPage;
        List<ListedBulletin> listed = [.. page.Products];
        try
        {
            for (var pages = 1; next is not null && pages < MostPages; pages++)
            {
                unreadPage = next;
                page = ProductList.Parse((await client.GetAsync(next, MediaType)).Body!, settings.Address);
                listed.AddRange(page.Products.Where(product => !backlog.IsOld(product, reply.At)));
                next = NextPage(page, reply.At);
            }

            unreadPage = null;
            return null;
        }
        catch (FeedException failure) when (failure.Pause is null)
        {
            unreadPage = failure.IsNotFound ? null : unreadPage;
            return $"A later page of the list could not be fetched. {failure.Message}";
        }
        finally
        {
            backlog.Add(listed, reply.At);
        }
    }

    // The newest come first, so a page that ends in one which is not wanted is the last that matters.
    private Uri? NextPage(ProductList page, DateTimeOffset serviceTime) =>
        page.Products is [.., var last] && backlog.IsWanted(last, serviceTime) && !backlog.IsOld(last, serviceTime) ? page.Next : null;
}
