using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>The whole command, from a service to the outbox.</summary>
internal sealed class ServedFeedTests
{
    [Test]
    public async Task A_warning_posted_to_prosody_reaches_the_page_and_is_released_and_its_copy_is_dropped()
    {
        using var wire = await Prosody.StartAsync(Needs.Program("prosody"));
        using var data = new ScratchFolder();
        using var site = new LoopbackSite { [SiteContent.ProductList] = SiteContent.Page(null) };
        var warning = new Scenario("MTR").Next(Level.Warning, DateTimeOffset.UtcNow);
        string[] args = ["--office", "MTR", "--data", data.Root, "--feed", wire.Flag, "--feed", $"weather-api,address={site.Url}"];
        using (var server = new Server(Silent, args))
        {
            using var visitor = new Visitor(server.Url);
            await wire.NextToJoinAsync();
            await wire.PostAsync("TSUWCA", $"\n987\n{warning}");
            var metrics = await ReadUntilAsync(visitor, "/metrics", "tsupol_arrival_to_ready_seconds_count 1");
            Assert.That(metrics, Does.Contain("tsupol_unreleased_alerts{mode=\"live\"} 1"));

            var page = await ReadUntilAsync(visitor, "/", "Working.");
            Assert.That(page, Does.Contain("<title>Tsunami warning").And.Contain("Weather Wire").And.Contain("api.weather.gov"));
            await visitor.Submit(page, "/desk/release");
            Assert.That(Directory.GetFiles(data.PathOf("outbox"), "*", SearchOption.AllDirectories), Has.Some.EndsWith(".bmh"));
            Assert.That(await visitor.Read("/metrics"), Does.Contain("tsupol_feed_bulletins_total{feed=\"weather-wire\"} 1"));
            Assert.That(server.Errors, Is.Empty);
        }

        site[SiteContent.ProductList] = SiteContent.Page(null, ("1", DateTimeOffset.UtcNow));
        site["/products/1"] = SiteContent.Product($"000\n{warning}");
        using (var server = new Server(Silent, args))
        {
            using var visitor = new Visitor(server.Url);
            await ReadUntilAsync(visitor, "/metrics", "tsupol_feed_copies_total{feed=\"weather-wire\"} 1");
            var metrics = await ReadUntilAsync(visitor, "/metrics", "tsupol_feed_copies_total{feed=\"weather-api\"} 1");
            Assert.That(metrics, Does.Contain("tsupol_unreleased_alerts{mode=\"live\"} 0").And.Contain("ready_seconds_count 0"));
        }

        var stored = Directory.GetFiles(data.Root, "journal*").Select(File.ReadAllText);
        Assert.That(stored, Has.Some.Contains("weather-wire").And.None.Contains(Prosody.Password));
        Assert.That(JournalAudit.Of(data.Root).Findings, Is.Empty);
    }

    [Test]
    public async Task The_alarm_sounds_only_while_every_feed_is_silent()
    {
        using var site = new LoopbackSite { [SiteContent.ProductList] = SiteContent.Page(null) };
        using var data = new ScratchFolder();
        var clock = new FakeTimeProvider(FeedBench.Start);
        string[] feeds = ["--feed", $"weather-api,address={site.Url}", "--feed", $"tsunami-gov,address={site.Url}"];
        string[] args = ["--office", "MTR", "--data", data.Root, .. feeds];
        using var server = new Server(services => services.AddSingleton<TimeProvider>(clock), args);
        using var visitor = new Visitor(server.Url);
        await ReadUntilAsync(visitor, "/", "Working.");
        await ReadUntilAsync(visitor, "/", "answered with status 404");

        site[SiteContent.ProductList] = new SiteReply("", 500);
        clock.Advance(TimeSpan.FromMinutes(3));
        await ReadUntilAsync(visitor, "/", "Every feed is silent");
        Assert.That(await (await visitor.Get("/healthz")).Content.ReadAsStringAsync(), Does.Contain("feed-silence"));

        site[SiteContent.ProductList] = SiteContent.Page(null);
        await ReadUntilAsync(visitor, "/metrics", "tsupol_fault{kind=\"feed-silence\"} 0", () => clock.Advance(TimeSpan.FromSeconds(2)));
        Assert.That(await visitor.Read("/metrics"), Does.Contain("tsupol_feed_up{feed=\"tsunami-gov\"} 0"));
        Assert.That(server.Errors, Does.Contain("tsunami.gov: 127.0.0.1 answered with status 404."));
    }

    [TestCase("weather-wire,user=desk,password=Hunter2", "takes no password here")]
    [TestCase("weather-api,address=http://127.0.0.1:1", "--feed needs --office")]
    public void A_bad_flag_is_refused_before_anything_starts(string flag, string words)
    {
        var refusal = Assert.Throws<InvalidOperationException>(() => new Server("--feed", flag).Dispose());

        Assert.That(refusal!.Message, Does.Contain("status 2").And.Contain(words).And.Not.Contain("Hunter2"));
    }

    private static void Silent(IServiceCollection services) => services.AddSingleton<SpeechFor>((_, _) => new NoVoice());

    private static async Task<string> ReadUntilAsync(Visitor visitor, string path, string words, Action? meanwhile = null)
    {
        var patience = Stopwatch.StartNew();
        var page = await visitor.Read(path);
        while (!page.Contains(words) && patience.Elapsed < TimeSpan.FromMinutes(1))
        {
            meanwhile?.Invoke();
            await Task.Delay(30);
            page = await visitor.Read(path);
        }

        Assert.That(page, Does.Contain(words));
        return page;
    }

    private sealed class NoVoice : ISpeech
    {
        public SpokenScript Speak(string text, LanguageCode language) => throw new SpeechException("there is no speech program");
    }
}
