using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography.X509Certificates;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Feeds.Polling;

/// <param name="At">By the service's own clock, where it gives one.</param>
/// <param name="Body">Null when it has not changed since the tag that the request gave.</param>
internal sealed record FeedReply(byte[]? Body, DateTimeOffset At, EntityTagHeaderValue? Tag);

/// <summary>The requests of one poll. It goes to no host but the feed's own, whatever a link or a redirect says.</summary>
internal sealed class FeedClient : IDisposable
{
    private const int MostRedirects = 3;

    private static readonly TimeSpan UsualPause = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);

    private readonly HttpClient http;
    private readonly Uri home;
    private readonly TimeProvider clock;
    private readonly CancellationToken stop;

    public FeedClient(PollSettings settings, X509ChainPolicy? trust, TimeProvider clock, CancellationToken stop)
    {
        (home, this.clock, this.stop) = (settings.Address, clock, stop);
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            UseCookies = false,
            UseProxy = !home.IsLoopback,
            SslOptions = { CertificateChainPolicy = trust },
        };
        http = new HttpClient(handler) { MaxResponseContentBufferSize = FeedLimits.MostBytes, Timeout = Timeout.InfiniteTimeSpan };
        var agent = http.DefaultRequestHeaders.UserAgent;
        agent.Add(new ProductInfoHeaderValue("tsupol", typeof(FeedClient).Assembly.GetName().Version!.ToString(3)));
        if (settings.Contact is not null)
        {
            agent.Add(new ProductInfoHeaderValue($"({settings.Contact})"));
        }
    }

    /// <exception cref="FeedException">No whole and good reply came.</exception>
    public async Task<FeedReply> GetAsync(Uri link, string mediaType, EntityTagHeaderValue? tag = null)
    {
        using var deadline = new CancellationTokenSource(FeedLimits.Answer, clock);
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(stop, deadline.Token);
        try
        {
            return await FollowAsync(link, mediaType, tag, cancel.Token);
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            throw new FeedException($"{home.Host} gave no whole answer within {FeedLimits.Answer.TotalSeconds} seconds.");
        }
        catch (HttpRequestException failure) when (failure.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new FeedException($"{home.Host} sent a reply that is larger than the limit of 4 MiB.");
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException or InvalidDataException)
        {
            throw new FeedException(FailureWords.Of(failure));
        }
    }

    public void Dispose() => http.Dispose();

    private async Task<FeedReply> FollowAsync(Uri link, string mediaType, EntityTagHeaderValue? tag, CancellationToken cancel)
    {
        for (var redirects = 0; redirects <= MostRedirects; redirects++)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, OnOwnHost(link));
            request.Headers.Accept.ParseAdd(mediaType);
            if (tag is not null)
            {
                request.Headers.IfNoneMatch.Add(tag);
            }

            using var response = await http.SendAsync(request, cancel);
            if ((int)response.StatusCode is not (301 or 302 or 303 or 307 or 308) || response.Headers.Location is not { } next)
            {
                return await ReadAsync(response, tag, cancel);
            }

            link = new Uri(link, next);
        }

        throw new FeedException($"{home.Host} redirected a request more than {MostRedirects} times.");
    }

    private async Task<FeedReply> ReadAsync(HttpResponseMessage response, EntityTagHeaderValue? tag, CancellationToken cancel)
    {
        var at = response.Headers.Date ?? clock.GetUtcNow();
        if (response.StatusCode == HttpStatusCode.NotModified && tag is not null)
        {
            return new FeedReply(null, at, tag);
        }

        if (!response.IsSuccessStatusCode)
        {
            throw new FeedException($"{home.Host} answered with status {(int)response.StatusCode}.")
            {
                Pause = PauseAfter(response, at),
                IsNotFound = response.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Gone,
            };
        }

        var body = await response.Content.ReadAsByteArrayAsync(cancel);
        if (body.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new FeedException($"{home.Host} sent an empty reply.");
        }

        return new FeedReply(body, at, response.Headers.ETag);
    }

    private static TimeSpan? PauseAfter(HttpResponseMessage response, DateTimeOffset at)
    {
        var retry = response.Headers.RetryAfter;
        if ((retry?.Delta ?? (retry?.Date - at)) is { } asked)
        {
            return asked < LongestPause ? asked : LongestPause;
        }

        return response.StatusCode == HttpStatusCode.TooManyRequests ? UsualPause : null;
    }

    // The centers write some links with http, and those are fetched with the feed's own TLS.
    private Uri OnOwnHost(Uri link)
    {
        var isOwn = link.Scheme is "https" or "http" && link.IdnHost == home.IdnHost
            && (link.Port == home.Port || (link.IsDefaultPort && home.IsDefaultPort));
        if (!isOwn)
        {
            throw new FeedException($"A link to {FeedLimits.Shown(link.Authority)} was not followed, since that is not {home.Authority}.");
        }

        return new Uri(home.GetLeftPart(UriPartial.Authority) + link.PathAndQuery);
    }
}
