using System.Net.Sockets;
using TsunamiPolicy.Feeds.Wire;

namespace TsunamiPolicy.Desk.Tests.Feeds;

internal sealed class WeatherWireTests
{
    private Prosody wire = null!;
    private CancellationTokenSource stop = null!;

    [OneTimeSetUp]
    public async Task StartServer() => wire = await Prosody.StartAsync(Needs.Program("prosody"));

    [OneTimeTearDown]
    public void StopServer() => wire?.Dispose();

    [SetUp]
    public async Task OpenRoom()
    {
        stop = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await wire.OpenRoomAsync();
    }

    [TearDown]
    public void StopFeed()
    {
        stop.Cancel();
        stop.Dispose();
    }

    [Test]
    public async Task Only_tsunami_products_are_taken_and_each_as_soon_as_it_comes()
    {
        var feed = new FeedBench(wire.Flag);
        _ = feed.TryAsync(stop.Token);
        await wire.NextToJoinAsync();
        await wire.PostHeartbeatAsync();
        await FeedBench.UntilAsync(() => feed.Status.IsUp);
        await wire.PostAsync("RRMLMK", "river", "SRUS43");
        await wire.PostAsync("", "no id", skipping: 3);
        await wire.PostAsync("TIBSP1", "uno\ndos\n\nMayagüez");
        await FeedBench.UntilAsync(() => feed.Taken.Count == 2);

        Assert.That(feed.Texts, Is.EqualTo(["no id", "uno\ndos\n\nMayagüez"]));
        Assert.That(feed.Status.Missed, Is.EqualTo(3));
    }

    [Test]
    public async Task What_was_posted_while_the_line_was_down_comes_from_the_history_by_the_backup_address()
    {
        using var first = new LoopbackListener(RelayAsync);
        var feed = new FeedBench($"{wire.Account},{wire.Trust},address=127.0.0.1:{first.Port},address=127.0.0.1:{wire.Port}");
        var trying = feed.TryAsync(stop.Token);
        await wire.NextToJoinAsync();
        await wire.PostHeartbeatAsync();
        await FeedBench.UntilAsync(() => feed.Status.IsUp);
        first.DropAll();
        Assert.That(await trying, Is.InRange(1, 1.25));
        Assert.That(feed.Status.IsUp, Is.False);

        await wire.PostAsync("TSUWCA", "meanwhile");
        _ = feed.TryAsync(stop.Token);
        await FeedBench.UntilAsync(() => !feed.Taken.IsEmpty);
        Assert.That(feed.Texts, Is.EqualTo(["meanwhile"]));
        Assert.That(feed.Status, Has.Property("Missed").Zero.And.Property("IsUp").False, "History is no sign of life.");
    }

    [Test]
    public async Task A_room_that_falls_silent_is_left()
    {
        var feed = new FeedBench(wire.Flag);
        var trying = feed.TryAsync(stop.Token);
        await wire.NextToJoinAsync();
        feed.Clock.Advance(TimeSpan.FromSeconds(131));
        await trying;

        Assert.That(feed.Status.Trouble, Does.Contain("sent no product for two minutes"));
    }

    [Test]
    public async Task A_private_message_is_no_product_and_a_ping_is_answered_and_being_put_out_is_noticed()
    {
        var feed = new FeedBench(wire.Flag);
        var trying = feed.TryAsync(stop.Token);
        var desk = await wire.NextToJoinAsync();
        await wire.SendAsync($"<message type='chat' to='{desk}'>{wire.Product("TSUWCA", "private")}</message>");
        await wire.SendAsync($"<iq type='get' id='ping' to='{desk}'><ping xmlns='urn:xmpp:ping'/></iq>");
        var answer = await wire.ReadAsync(stanza => (string?)stanza.Attribute("id") == "ping");
        var removal = $"<query xmlns='{XmppNames.Room}#admin'><item nick='{desk.Split('/')[1]}' role='none'/></query>";
        await wire.SendAsync($"<iq type='set' id='out' to='{wire.Room}'>{removal}</iq>");
        await trying;

        Assert.That((string?)answer.Attribute("type"), Is.EqualTo("result"));
        Assert.That(feed.Taken, Is.Empty);
        Assert.That(feed.Status.Trouble, Is.EqualTo("The server put us out of the room."));
    }

    [Test]
    public async Task A_wrong_password_is_not_tried_again_for_five_minutes()
    {
        using var scratch = new ScratchFolder();
        var feed = new FeedBench(wire.Flag.Replace(wire.PasswordFile, scratch.Write("password", "mistyped")));

        Assert.That(await feed.TryAsync(stop.Token), Is.EqualTo(300));
        Assert.That(feed.Status.Trouble, Is.EqualTo("The server refused the user or the password (not-authorized)."));
    }

    [Test]
    public async Task A_certificate_that_is_not_trusted_is_refused_and_the_wait_grows_to_a_minute()
    {
        using var scratch = new ScratchFolder();
        using var other = TestCertificate.For(Prosody.Domain);
        var feed = new FeedBench(wire.Flag.Replace(wire.Trust, $"ca-file={scratch.Write("ca.pem", other.ExportCertificatePem())}"));
        List<double> waits = [];
        while (waits.Count < 7)
        {
            waits.Add(await feed.TryAsync(stop.Token));
        }

        Assert.That(feed.Status.Trouble, Does.Contain("certificate could not be verified"));
        Assert.That(waits, Is.Ordered.And.Unique.And.ItemAt(6).EqualTo(60));
    }

    private async Task RelayAsync(Stream client)
    {
        using var server = new TcpClient("127.0.0.1", wire.Port);
        await Task.WhenAny(client.CopyToAsync(server.GetStream()), server.GetStream().CopyToAsync(client));
    }
}
