using TsunamiPolicy.Feeds.Receiving;
using static TsunamiPolicy.Desk.Tests.Feeds.SiteContent;

namespace TsunamiPolicy.Desk.Tests.Feeds;

internal sealed class WeatherApiTests
{
    private LoopbackSite site = null!;
    private FeedBench feed = null!;

    [SetUp]
    public void Start()
    {
        site = new LoopbackSite();
        feed = new FeedBench($"weather-api,address={site.Url},contact=desk@office.example");
    }

    [TearDown]
    public void Stop() => site.Dispose();

    [Test]
    public async Task Recent_products_come_once_and_oldest_first_with_one_request_every_30_seconds()
    {
        site[ProductList] = Page(null, Issue("second", -5), Issue("first", -30), Issue("yesterday", -1440));

        double[] waits = [await feed.TryAsync(), await feed.TryAsync()];

        Assert.That(feed.Texts, Is.EqualTo(["first", "second"]));
        Assert.That(site.Paths, Is.EqualTo([ProductList, "/products/first", "/products/second", ProductList]));
        Assert.That(waits, Is.All.EqualTo(30));
        Assert.That(site.Requests, Is.All.Match(@"User-Agent: tsupol/[\d.]+ \(desk@office.example\)"));
        Assert.That(feed.Status.IsUp);
    }

    [Test]
    public async Task Neither_a_wrong_clock_nor_a_wrong_date_loses_a_product()
    {
        feed.Clock.Advance(TimeSpan.FromDays(2));
        site[ProductList] = Page(null, Issue("first", -5)) with { Header = $"Date: {FeedBench.Start:R}" };
        await feed.TryAsync();
        site[ProductList] = Page(null, Issue("first", -5), Issue("misdated", -1440));
        await feed.TryAsync();

        Assert.That(feed.Texts, Is.EqualTo(["first", "misdated"]));
    }

    [Test]
    public async Task An_empty_list_is_a_good_answer_and_forgets_nothing()
    {
        var full = Page(null, Issue("first", -5), Issue("yesterday", -1440));
        foreach (var reply in new[] { Page(null), full, Page(null), full })
        {
            site[ProductList] = reply;
            await feed.TryAsync();
        }

        Assert.That(feed.Texts, Is.EqualTo(["first"]));
        Assert.That(feed.Status.Failures, Is.Zero);
    }

    [Test]
    public async Task After_an_outage_pages_are_followed_back_to_what_was_last_seen()
    {
        site[ProductList] = Page(null, Issue("1", 0));
        await feed.TryAsync();
        feed.Clock.Advance(TimeSpan.FromHours(9));
        site[ProductList] = Page($"{site.Url}/products?cursor=b", Issue("4", 500), Issue("3", 60));
        site["/products?cursor=b"] = Page($"{site.Url}/products?cursor=c", Issue("2", 30), Issue("1", 0));
        await feed.TryAsync();

        Assert.That(feed.Texts, Is.EqualTo(["1", "2", "3", "4"]));
        Assert.That(site.Paths, Has.None.Contains("cursor=c"));
    }

    [Test]
    public async Task A_page_that_fails_holds_up_nothing_and_is_read_later()
    {
        site[ProductList] = Page("/products?cursor=b", Issue("2", -1));
        site["/products?cursor=b"] = new SiteReply("", 500);
        await feed.TryAsync();
        Assert.That(feed.Texts, Is.EqualTo(["2"]));

        site["/products?cursor=b"] = Page(null, Issue("1", -30), Issue("yesterday", -1440));
        await feed.TryAsync();
        Assert.That(feed.Texts, Is.EqualTo(["2", "1"]));
    }

    [Test]
    public async Task Failures_lengthen_the_wait_and_a_good_answer_restores_it()
    {
        site[ProductList] = new SiteReply("", 500);
        double[] waits = [await feed.TryAsync(), await feed.TryAsync(), await feed.TryAsync(), await feed.TryAsync()];
        Assert.That(feed.Status.Trouble, Is.EqualTo("127.0.0.1 answered with status 500."));
        Assert.That(waits[0], Is.InRange(30, 38));
        Assert.That(waits[1], Is.InRange(60, 75));
        Assert.That(waits[2..], Is.All.EqualTo(120));

        site[ProductList] = Page(null);
        Assert.That(await feed.TryAsync(), Is.EqualTo(30));
        Assert.That(feed.Status.IsUp);
    }

    [TestCase(429, null, 60)]
    [TestCase(429, "Retry-After: 300", 300)]
    [TestCase(503, "Retry-After: Tue, 17 Mar 2026 17:10:00 GMT", 600)]
    [TestCase(429, "Retry-After: 999999", 3600)]
    public async Task A_service_that_asks_for_a_pause_gets_no_further_request(int status, string? header, int seconds)
    {
        site[ProductList] = Page(null, Issue("2", -1), Issue("1", -2));
        site["/products/1"] = new SiteReply("", status, header);

        Assert.That(await feed.TryAsync(), Is.EqualTo(seconds));
        Assert.That(site.Paths, Is.EqualTo([ProductList, "/products/1"]));

        Issue("1", -2);
        await feed.TryAsync();
        Assert.That(feed.Texts, Is.EqualTo(["1", "2"]));
    }

    [TestCase("", "empty reply")]
    [TestCase("<html>Down for work</html>", "not JSON")]
    [TestCase("{}", "not a list of products")]
    [TestCase("[1]", "not a list of products")]
    [TestCase("{\"@graph\": [{\"id\": 7}]}", "without their ids")]
    public async Task A_reply_that_is_no_list_does_not_count_as_being_heard(string body, string cause)
    {
        site[ProductList] = new SiteReply(body);
        await feed.TryAsync();

        Assert.That(feed.Status.Trouble, Does.Contain(cause));
        Assert.That(feed.Status.WasHeard, Is.False);
    }

    [TestCase("dropped", "connection failed")]
    [TestCase("stalled", "no whole answer within 15 seconds")]
    [TestCase("500", "status 500")]
    [TestCase("blank", "no product text")]
    [TestCase("huge", "limit of 4 MiB")]
    public async Task A_product_that_fails_is_never_passed_on_in_part_and_is_asked_for_again(string how, string cause)
    {
        site[ProductList] = Page(null, Issue("2", -1), Issue("1", -2));
        site["/products/1"] = how switch
        {
            "dropped" => Product("1") with { IsCut = true },
            "stalled" => Product("1") with { OnStall = () => feed.Clock.Advance(FeedLimits.Answer) },
            "500" => new SiteReply("", 500),
            "blank" => Product(" "),
            _ => Product(new string('1', FeedLimits.MostBytes)),
        };

        Assert.That(await feed.TryAsync(), Is.EqualTo(30));
        Assert.That(feed.Texts, Is.EqualTo(["2"]));
        Assert.That(feed.Status.Trouble, Does.Contain(cause));

        Issue("1", -2);
        await feed.TryAsync();
        Assert.That(feed.Texts, Is.EqualTo(["2", "1"]));
        Assert.That(feed.Status.IsUp);
    }

    [Test]
    public async Task A_product_that_the_desk_could_not_keep_is_brought_again()
    {
        site[ProductList] = Page(null, Issue("1", -2));
        feed.IsDiskFull = true;
        await feed.TryAsync();
        feed.IsDiskFull = false;
        await feed.TryAsync();

        Assert.That(feed.Texts, Is.EqualTo(["1"]));
    }

    [Test]
    public async Task Redirects_and_pages_are_followed_only_on_the_same_host()
    {
        using var other = new LoopbackSite();
        site[ProductList] = Page($"{other.Url}/more", Issue("2", -1), Issue("1", -2));
        site["/products/1"] = new SiteReply("", 302, $"Location: {other.Url}/products/1");
        site["/products/2"] = new SiteReply("", 301, "Location: /moved");
        site["/moved"] = Product("2");
        await feed.TryAsync();

        Assert.That(other.Requests, Is.Empty);
        Assert.That(feed.Texts, Is.EqualTo(["2"]));
        Assert.That(feed.Status.Trouble, Does.Contain("was not followed"));
    }

    [TestCase("127.0.0.1", true, true)]
    [TestCase("127.0.0.1", false, false)]
    [TestCase("other.example", true, false)]
    public async Task A_certificate_must_be_trusted_and_name_the_host(string name, bool isTrusted, bool isHeard)
    {
        using var scratch = new ScratchFolder();
        using var certificate = TestCertificate.For(name);
        using var secure = new LoopbackSite(certificate) { [ProductList] = Page(null) };
        var trust = isTrusted ? $",ca-file={scratch.Write("ca.pem", certificate.ExportCertificatePem())}" : "";
        var checking = new FeedBench($"weather-api,address={secure.Url}{trust}");
        await checking.TryAsync();

        Assert.That(checking.Status.WasHeard, Is.EqualTo(isHeard));
        Assert.That(checking.Status.Trouble, isHeard ? Is.Null : Does.Contain("certificate could not be verified"));
    }

    private (string, DateTimeOffset) Issue(string id, int minutes)
    {
        site[$"/products/{id}"] = Product(id);
        return (id, FeedBench.Start.AddMinutes(minutes));
    }
}
