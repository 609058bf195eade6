using System.Text;
using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Wire;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>What prosody cannot be made to send.</summary>
internal sealed class WireStreamTests
{
    private const string Opening = "<stream:stream xmlns='jabber:client' xmlns:stream='http://etherx.jabber.org/streams'>";

    [TestCase("<stream:features/>", "does not offer TLS, so the password was not sent")]
    [TestCase("<stream:error><system-shutdown xmlns='urn:ietf:params:xml:ns:xmpp-streams'/></stream:error>", "(system-shutdown)")]
    [TestCase("</stream:stream>", "closed the connection")]
    [TestCase("<one></other>", "XML that cannot be read")]
    [TestCase("<stream:feat", "did not answer within 15 seconds")]
    public async Task A_server_that_gives_no_TLS_gets_no_password(string answer, string cause)
    {
        using var scratch = new ScratchFolder();
        var answered = new TaskCompletionSource();
        var received = new TaskCompletionSource<string>();
        using var server = new LoopbackListener(async stream =>
        {
            await stream.WriteAsync(Encoding.UTF8.GetBytes(Opening + answer));
            answered.SetResult();
            using var reader = new StreamReader(stream);
            received.SetResult(await reader.ReadToEndAsync());
        });
        var passwordFile = scratch.Write("password", "word");
        var feed = new FeedBench($"weather-wire,address=127.0.0.1:{server.Port},user=desk,password-file={passwordFile}");

        var trying = feed.TryAsync();
        await answered.Task;
        feed.Clock.Advance(answer.EndsWith('>') ? TimeSpan.Zero : FeedLimits.Answer);
        await trying;

        Assert.That(feed.Status.Trouble, Does.Contain(cause));
        Assert.That(await received.Task.WaitAsync(TimeSpan.FromMinutes(1)), Does.Not.Contain("auth"));
    }

    [Test]
    public async Task Framing_characters_in_a_product_do_not_break_the_stream()
    {
        using var stream = new MemoryStream("<x><![CDATA[\u0001warning\u0003]]></x>"u8.ToArray());
        using var text = new StanzaText(stream, CancellationToken.None);
        var buffer = new char[100];

        var count = await text.ReadAsync(buffer, 0, buffer.Length);

        Assert.That(XElement.Parse(new string(buffer, 0, count)).Value, Is.EqualTo(" warning "));
    }

    [TestCase("nwws-live.xml", "RR3AJK", false)]
    [TestCase("nwws-history.xml", "RRMLMK", true)]
    public void Real_stanzas_are_read(string file, string id, bool isHistory)
    {
        var product = WireProduct.In(XElement.Load(Needs.SharedFile($"feeds/{file}")))!;

        Assert.That((product.AwipsId, product.IsHistory, product.IsBulletin), Is.EqualTo((id, isHistory, false)));
        Assert.That(Encoding.UTF8.GetString(product.ToBulletin().Text!), Does.Match($@"\d{{6}}\n{id}\n"));
    }
}
