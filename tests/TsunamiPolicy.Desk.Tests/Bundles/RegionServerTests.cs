using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Desk.Tests.Web;
using static TsunamiPolicy.Desk.Tests.Bundles.Published;

namespace TsunamiPolicy.Desk.Tests.Bundles;

internal sealed class RegionServerTests
{
    private const string Report = """
        {"format": 1, "office": "MTR", "release": "0.1.0", "every_seconds": 30, "version": "wr@2020-04-08", "fingerprint": "sha256:0",
         "choices": [{"option": "siren", "value": "yes"}], "faults": ["<b>The disk is full</b>"], "refusals": [],
         "coming": [], "last_drill": "2029-10-18"}
        """;

    [Test]
    public async Task A_report_needs_its_own_offices_token_and_the_page_shows_who_is_behind_or_silent()
    {
        using var region = Region();
        var data = region.Folder.PathOf("data");
        string Token(params string[] office) => TestRegion.Succeed(["account", "token", "--data", data, .. office]).Trim();
        var (mtr, eka, intake) = (Token("--office", "MTR"), Token("--office", "EKA"), Token());
        var clock = new ShiftedClock(new DateTimeOffset(2030, 3, 4, 18, 0, 0, TimeSpan.Zero));
        using var server = new Server(services => services.AddSingleton<TimeProvider>(clock), region.Sending("--data", data));
        using var visitor = new Visitor(server.Url);
        async Task<string> Row() =>
            Regex.Match(await visitor.Read("/workbench/delivery"), "id=\"office-MTR\".*?</tr>", RegexOptions.Singleline).Value;

        Assert.That(await Post(visitor, "", Report), Is.EqualTo(HttpStatusCode.Unauthorized));
        Assert.That(await Post(visitor, intake, Report), Is.EqualTo(HttpStatusCode.Unauthorized));
        Assert.That(await Post(visitor, eka, Report), Is.EqualTo(HttpStatusCode.UnprocessableEntity));
        Assert.That(await Post(visitor, mtr, Report.Replace("[]", "[null]")), Is.EqualTo(HttpStatusCode.UnprocessableEntity));
        Assert.That(await Post(visitor, mtr, Report.PadRight(300_000)), Is.EqualTo(HttpStatusCode.RequestEntityTooLarge));
        Assert.That(await Row(), Does.Contain("never reported"));

        Assert.That(await Post(visitor, mtr, Report), Is.EqualTo(HttpStatusCode.NoContent));
        Assert.That(await Row(), Does.Contain("Behind").And.Contain("2029-10-18").And.Contain("&lt;b&gt;").And.Not.Contain("Silent"));
        clock.Advance(2);
        Assert.That(await Row(), Does.Contain("Silent"));

        var effects = (await visitor.Read($"/workbench/delivery/wr@{Next}")).Split("id=\"effect-");
        Assert.That(effects.Where(effect => effect.Contains("Sound the siren")).Select(effect => effect[..3]), Is.EqualTo(["MTR"]));

        var page = await visitor.Read("/workbench/delivery");
        await visitor.Submit(page, "/workbench/delivery?handler=withdraw", ("version", $"wr@{Next}"), ("reason", "Too soon"));
        Assert.That(TestRegion.Succeed("bundle", "verify", region.Site), Does.Contain($"wr@{Next} is withdrawn: Too soon"));
    }

    private static async Task<HttpStatusCode> Post(Visitor visitor, string token, string body)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"{visitor.Url}/api/reports") { Content = new StringContent(body) };
        request.Headers.Authorization = new("Bearer", token);
        using var response = await visitor.Http.SendAsync(request);
        return response.StatusCode;
    }
}
