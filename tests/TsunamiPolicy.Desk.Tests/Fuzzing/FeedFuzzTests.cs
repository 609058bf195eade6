using System.Text;
using System.Xml;
using System.Xml.Linq;
using TsunamiPolicy.Desk.Tests.Feeds;
using TsunamiPolicy.Feeds.Polling;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Wire;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>The replies are read in memory, and no link in them is followed.</summary>
internal sealed class FeedFuzzTests
{
    private const string Site = "https://feed.example";

    private const string Page = """
        {"@graph": [{"id": "a-1", "issuanceTime": "2026-03-17T17:00:00+00:00"}, {"id": "b-2", "issuanceTime": "2026-03-17T16:00:00Z"}],
         "pagination": {"next": "https://feed.example/products?cursor=2"}}
        """;

    private const string Stanza = """
        <message xmlns="jabber:client" type="groupchat"><delay xmlns="urn:xmpp:delay"/>
        <x xmlns="nwws-oi" id="14.2051" ttaaii="WEPA41" awipsid="TSUWCA"><![CDATA[WEPA41 PAAQ 171700

        TSUWCA]]> &amp; more</x></message>
        """;

    private static readonly Uri Home = new(Site);

    [Test]
    public void A_damaged_reply_is_read_or_refused_in_a_sentence() => Fuzzer.Run(2000, Atom, Products, Product, Wire);

    [TestCase(@"a\ud800b", "a\uFFFDb")]
    [TestCase(@"\uDF0A\ud83c\udf0a", "\uFFFD\U0001F30A")]
    [TestCase(@"a\\ud800", @"a\ud800")]
    public void Half_of_a_character_does_not_cost_a_product(string written, string read) =>
        Assert.That(ProductList.TextOfProduct(Encoding.UTF8.GetBytes($$"""{"productText": "{{written}}"}""")), Is.EqualTo(read));

    [Test]
    public void A_doubled_slash_keeps_an_earlier_bulletin_on_the_same_host()
    {
        var latest = new ListedBulletin("", null, new Uri($"{Site}//events/2/WEAK51/a.txt"));
        Assert.That($"{AtomList.Before(latest).Single().Text}", Is.EqualTo($"{Site}//events/1/WEAK51/a.txt"));
    }

    [Test]
    public void A_garbled_link_leads_to_no_other_host() => Assert.That(Atom(new Mutator(174_436)));

    private static bool Atom(Mutator mutator) => IsRead(() =>
    {
        var feed = $"<feed xmlns='http://www.w3.org/2005/Atom'>{SiteContent.Entry(Site, 3, FeedBench.Start)}</feed>";
        var entries = AtomList.Parse(mutator.Damage(feed), Home);
        var earlier = entries.SelectMany(AtomList.Before).ToList();
        var hosts = entries.Select(entry => entry.Text?.Host).Append(null);
        Fuzzer.Require(earlier.All(each => hosts.Contains(each.Text?.Host)), "an inferred link leads to another host");
        new Backlog(TimeSpan.FromHours(3)).Add(entries, FeedBench.Start);
    });

    private static bool Products(Mutator mutator) => IsRead(() =>
    {
        var products = ProductList.Parse(mutator.Damage(Page), Home).Products;
        Fuzzer.Require(products.All(product => product.Text!.Host == Home.Host), "an id leads to another host");
        new Backlog(TimeSpan.FromHours(3)).Add(products, FeedBench.Start);
    });

    private static bool Product(Mutator mutator) => IsRead(() =>
    {
        var text = ProductList.TextOfProduct(mutator.Damage("""{"id": "a-1", "productText": "WEPA41 PAAQ 171700\nTSUWCA"}"""));
        Fuzzer.Require(text.Trim().Length > 0, "a blank product is passed on");
    });

    private static bool Wire(Mutator mutator) => IsRead(() =>
    {
        using var text = new StanzaText(new MemoryStream(mutator.Damage(Stanza)), CancellationToken.None);
        using var reader = XmlReader.Create(text, XmppConnection.Xml);
        reader.MoveToContentAsync().GetAwaiter().GetResult();
        var stanza = XElement.LoadAsync(reader.ReadSubtree(), LoadOptions.None, CancellationToken.None).GetAwaiter().GetResult();
        if (WireProduct.In(stanza) is not { } product)
        {
            return;
        }

        var sequence = new WireSequence();
        sequence.Follow("14.2050");
        Fuzzer.Require(sequence.Follow(product.Id) >= 0, "a negative number of products is missed");
        Fuzzer.Require(!product.ToBulletin().Name.Any(char.IsControl), "a bulletin's name holds a control character");
    });

    private static bool IsRead(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (Exception refusal) when (refusal is FeedException or XmlException)
        {
            Fuzzer.Require(FailureWords.Of(refusal).EndsWith('.'), "a refusal is not a sentence");
            return false;
        }
    }
}
