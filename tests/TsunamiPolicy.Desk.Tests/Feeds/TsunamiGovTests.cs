using TsunamiPolicy.Feeds.Polling;
using TsunamiPolicy.Feeds.Receiving;
using static TsunamiPolicy.Desk.Tests.Feeds.SiteContent;

namespace TsunamiPolicy.Desk.Tests.Feeds;

internal sealed class TsunamiGovTests
{
    private LoopbackSite site = null!;
    private FeedBench feed = null!;

    [SetUp]
    public void Start()
    {
        site = new LoopbackSite();
        feed = new FeedBench($"tsunami-gov,address={site.Url}");
    }

    [TearDown]
    public void Stop() => site.Dispose();

    [Test]
    public async Task An_entry_comes_once_with_its_text_and_its_CAP_and_an_unchanged_file_is_not_sent_again()
    {
        Publish(1);
        site[NationalAtom] = site[NationalAtom] with { Header = "ETag: \"a\"" };
        await feed.TryAsync();
        site[NationalAtom] = new SiteReply("", 304);
        await feed.TryAsync();

        Assert.That(feed.Texts, Is.EqualTo(["text 1"]));
        Assert.That(feed.Taken.Single().Cap, Is.EqualTo("cap 1"u8.ToArray()));
        Assert.That(site.Requests.Last(head => head.Contains(NationalAtom)), Does.Contain("If-None-Match: \"a\""));
        Assert.That(feed.Status.Failures, Is.Zero);
    }

    [Test]
    public async Task An_old_entry_is_left_alone_at_the_start()
    {
        site.Publish(3, FeedBench.Start.AddDays(-4), "text", "cap");
        await feed.TryAsync();

        Assert.That(site.Paths, Is.EqualTo([NationalAtom, PacificAtom]));
        Assert.That(feed.Status.IsUp);
    }

    [Test]
    public async Task Messages_that_came_between_polls_are_fetched_by_their_numbers_or_counted_as_missed()
    {
        Publish(1);
        await feed.TryAsync();
        Publish(3);
        Publish(4);
        await feed.TryAsync();

        Assert.That(feed.Texts, Is.EqualTo(["text 1", "text 3", "text 4"]));
        Assert.That(feed.Status, Has.Property("Missed").EqualTo(1).And.Property("IsUp").True);
    }

    [TestCase("WEAK51.txt")]
    [TestCase("PAAQCAP.xml")]
    public async Task One_form_does_not_wait_for_the_other(string late)
    {
        Publish(1);
        site[$"{Folder(1)}/{late}"] = new SiteReply("half and half") { OnStall = () => feed.Clock.Advance(FeedLimits.Answer) };
        await feed.TryAsync();
        Publish(1);
        await feed.TryAsync();

        var forms = feed.Taken.Select(bulletin => new[] { bulletin.Text, bulletin.Cap }.Count(form => form is not null));
        Assert.That(forms, Is.EqualTo([1, 2]));
    }

    [TestCase(500, "")]
    [TestCase(200, "")]
    [TestCase(200, "<feed xmlns='http://www.w3.org/2005/Atom'><entry>")]
    [TestCase(200, "<html/>")]
    public async Task One_broken_file_neither_hides_nor_slows_the_other(int status, string body)
    {
        Publish(1);
        site[PacificAtom] = site[NationalAtom];
        site[NationalAtom] = new SiteReply(body, status);

        Assert.That(await feed.TryAsync(), Is.EqualTo(30));
        Assert.That(feed.Texts, Is.EqualTo(["text 1"]));
        Assert.That(feed.Status.Trouble, Does.StartWith("One center's list could not be read."));
    }

    [Test]
    public async Task Dropped_connections_lengthen_the_wait_and_a_429_ends_the_poll()
    {
        site[NationalAtom] = site[PacificAtom] = Atom() with { IsCut = true };
        await feed.TryAsync();
        Assert.That(await feed.TryAsync(), Is.InRange(60, 75));

        site.Requests.Clear();
        site[NationalAtom] = new SiteReply("", 429, "Retry-After: 200");
        Assert.That(await feed.TryAsync(), Is.EqualTo(200));
        Assert.That(site.Paths, Is.EqualTo([NationalAtom]));
    }

    [Test]
    public async Task A_link_to_another_host_is_not_followed()
    {
        using var other = new LoopbackSite();
        other.Publish(2, FeedBench.Start, "text", "cap");
        site[PacificAtom] = Atom();
        site[NationalAtom] = other[NationalAtom];
        await feed.TryAsync();

        Assert.That(other.Requests, Is.Empty);
        Assert.That(feed.Taken, Is.Empty);
        Assert.That(feed.Status.Trouble, Does.Contain("was not followed"));
    }

    [Test]
    public void A_real_file_gives_its_two_links()
    {
        var entry = AtomList.Parse(File.ReadAllBytes(Needs.SharedFile("feeds/PAAQAtom.xml")), new Uri(site.Url)).Single();

        Assert.That(entry.Text!.AbsolutePath, Does.EndWith("/1/WEAK53/WEAK53.txt"));
        Assert.That(entry.Cap!.AbsolutePath, Does.EndWith("/1/WEAK53/PAAQCAP.xml"));
        Assert.That(entry.Issued, Is.EqualTo(new DateTimeOffset(2026, 11, 23, 2, 49, 25, TimeSpan.Zero)));
    }

    private void Publish(int number) => site.Publish(number, FeedBench.Start, $"text {number}", $"cap {number}");
}
