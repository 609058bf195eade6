using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using TsunamiPolicy.Cli.Tests;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>A desk and a workbench on loopback, and the pages of theirs that have been found so far.</summary>
internal sealed class FuzzedSite : IDisposable
{
    private static readonly Level?[] Levels = [Level.Warning, Level.Advisory, Level.Watch, null];

    private readonly ScratchFolder folder = new();
    private readonly Scenario scenario = new("MTR");
    private readonly IBrowsingContext parser = BrowsingContext.New();
    private readonly List<string> pages = ["/", "/", "/", "/workbench"];
    private readonly Server server;
    private readonly Visitor visitor;
    private int bulletins;

    public FuzzedSite()
    {
        string[] folders = ["--policies", Made("policies"), "--templates", Made("templates")];
        server = new Server(HummingSpeech.Install, ["--office", "MTR", "--data", folder.PathOf("desk"), .. folders]);

        // The fuzzer tells a hang.
        visitor = new Visitor(server.Url) { Http = { Timeout = Timeout.InfiniteTimeSpan } };
    }

    public int Visits { get; private set; }

    public async Task<bool> VisitAsync(Mutator mutator)
    {
        if (Visits++ % 50 == 0)
        {
            await visitor.PostBulletin(scenario.Next(Levels[bulletins++ % Levels.Length], DateTimeOffset.UtcNow));
        }

        var path = mutator.OneOf(pages);
        using var shown = await visitor.Get(path);
        var html = await shown.Content.ReadAsStringAsync();
        using var page = await parser.OpenAsync(response => response.Content(html).Address(server.Url + path));
        Remember(page.Links.OfType<IHtmlAnchorElement>().Select(link => link.Href));
        var buttons = page.QuerySelectorAll<IHtmlButtonElement>("button").Where(button => DamagedRequests.FormOf(button) is not null).ToList();
        using var request = buttons.Count > 0
            ? DamagedRequests.Press(mutator.OneOf(buttons), mutator)
            : DamagedRequests.Follow(new Uri(page.Url), mutator);
        return await IsDoneAsync(request);
    }

    public void Dispose()
    {
        visitor.Dispose();
        server.Dispose();
        parser.Dispose();
        folder.Dispose();
    }

    private string Made(string name) => Directory.CreateDirectory(folder.PathOf(name)).FullName;

    private void Remember(IEnumerable<string> addresses) => pages.AddRange(addresses
        .Where(address => address.StartsWith($"{server.Url}/", StringComparison.Ordinal))
        .Select(address => new Uri(address).PathAndQuery)
        .Except(pages)
        .Where(path => pages.Count(known => KindOf(known) == KindOf(path)) < 2));

    // Pages of one kind, such as each office's, are many, and would crowd out the rest.
    private static string KindOf(string path) => string.Join('/', path.Split('?')[0].Split('/').Where((_, index) => index != 3));

    private async Task<bool> IsDoneAsync(HttpRequestMessage request)
    {
        var logged = server.Errors.Length;
        using var response = await visitor.Http.SendAsync(request);
        var answer = await response.Content.ReadAsStringAsync();
        var status = (int)response.StatusCode;
        Fuzzer.Require(status < 500, $"{request.Method} {request.RequestUri} gave {status}: {server.Errors[logged..]}");
        Remember(response.Headers.Location is { } next ? [$"{new Uri(request.RequestUri!, next)}"] : []);
        Fuzzer.Require(status != 409 || answer.Contains(' '), $"{request.RequestUri} is refused with no cause");
        return status < 400;
    }
}
