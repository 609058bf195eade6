using System.Net;
using System.Net.Http.Headers;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Reports;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>Reads the region's files from a web server or a folder, and posts to its server. It follows no redirect.</summary>
internal sealed class RegionClient(FeedCredentials credentials, TimeProvider clock)
{
    private const int MostBytesOfAnswer = 64 * 1024;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);

    /// <summary>What messages call a file of the source.</summary>
    public static string NameOf(string source, string file) =>
        RegionSettings.WebAddressOf(source) is { } address ? $"{new Uri(address, file)}" : Path.Combine(source, file);

    /// <returns>Null when the source has no such file.</returns>
    /// <exception cref="InputException">The file passes the limit, or cannot be read.</exception>
    /// <exception cref="RegionUnreachableException">No whole answer came.</exception>
    public byte[]? Fetch(RegionSettings region, string source, string file, int limit, CancellationToken stop)
    {
        var name = NameOf(source, file);
        if (RegionSettings.WebAddressOf(source) is null)
        {
            return Path.Exists(name) ? LimitedFile.Read(name, limit) : null;
        }

        using var request = new HttpRequestMessage(HttpMethod.Get, name);
        request.Headers.CacheControl = new CacheControlHeaderValue { NoCache = true };
        var (status, body) = Send(region, request, limit, stop);
        return status switch
        {
            HttpStatusCode.OK => body,
            HttpStatusCode.NotFound => null,
            _ => throw new RegionUnreachableException($"{name}: the server answered with status {(int)status}."),
        };
    }

    /// <exception cref="InputException">The token cannot be read.</exception>
    /// <exception cref="RegionUnreachableException">The server did not take the report.</exception>
    public void Report(RegionSettings region, OfficeReport report, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(region.ReportTo!, OfficeReport.Route));
        request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", TokenOf(region));
        request.Content = new ByteArrayContent(report.Write()) { Headers = { ContentType = new("application/json") } };
        var (status, body) = Send(region, request, MostBytesOfAnswer, stop);
        if (status != HttpStatusCode.NoContent)
        {
            var said = FeedLimits.Shown(TextDecoder.Decode(body));
            throw new RegionUnreachableException($"{request.RequestUri}: the server answered with status {(int)status}. {said}".TrimEnd());
        }
    }

    /// <exception cref="InputException">The file of the token or of the certificates cannot be used.</exception>
    public void CheckFiles(RegionSettings region)
    {
        credentials.Trust(region.CaFile);
        if (region.ReportTo is not null)
        {
            TokenOf(region);
        }
    }

    private string TokenOf(RegionSettings region)
    {
        var token = credentials.Password(region.TokenFile!);
        return token.All(char.IsAsciiLetterOrDigit) ? token : throw new InputException($"{region.TokenFile}: this is not a token.");
    }

    private (HttpStatusCode Status, byte[] Body) Send(RegionSettings region, HttpRequestMessage request, int limit, CancellationToken stop)
    {
        var address = request.RequestUri!;
        using var deadline = new CancellationTokenSource(LongestWait, clock);
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(stop, deadline.Token);
        using var http = Open(region, address, limit);
        try
        {
            using var response = http.SendAsync(request, cancel.Token).GetAwaiter().GetResult();
            return (response.StatusCode, response.Content.ReadAsByteArrayAsync(cancel.Token).GetAwaiter().GetResult());
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            throw new RegionUnreachableException($"{address}: no whole answer came in time.");
        }
        catch (HttpRequestException failure) when (failure.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            var size = limit >= 1024 * 1024 ? $"{limit / 1024 / 1024} MiB" : $"{limit / 1024} KiB";
            throw new InputException($"{address}: the file is larger than the limit of {size}.");
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException)
        {
            throw new RegionUnreachableException($"{address}: {FailureWords.Of(failure)}");
        }
    }

    private HttpClient Open(RegionSettings region, Uri address, int limit)
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            ConnectTimeout = FeedLimits.Answer,
            UseCookies = false,
            UseProxy = !address.IsLoopback,
            SslOptions = { CertificateChainPolicy = credentials.Trust(region.CaFile) },
        };
        return new HttpClient(handler) { MaxResponseContentBufferSize = limit, Timeout = Timeout.InfiniteTimeSpan };
    }
}
