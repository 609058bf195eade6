using System.Text.Json;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>Fills a loopback site as the two web services fill theirs.</summary>
internal static class SiteContent
{
    public const string ProductList = "/products?type=TSU,TIB,EQI";
    public const string NationalAtom = "/events/xml/PAAQAtom.xml";
    public const string PacificAtom = "/events/xml/PHEBAtom.xml";

    public static SiteReply Page(string? next, params (string Id, DateTimeOffset Issued)[] products) => new(JsonSerializer.Serialize(
        new Dictionary<string, object>
        {
            ["@graph"] = products.Select(product => new { id = product.Id, issuanceTime = product.Issued }),
            ["pagination"] = new { next },
        }));

    public static SiteReply Product(string text) => new(JsonSerializer.Serialize(new { productText = text }));

    public static string Folder(int number) => $"/events/PAAQ/2026/03/17/abc123/{number}/WEAK51";

    public static SiteReply Atom(string entries = "") => new($"<feed xmlns='http://www.w3.org/2005/Atom'>{entries}</feed>");

    public static string Entry(string site, int number, DateTimeOffset updated) => $"""
        <entry><updated>{updated:O}</updated>
        <link rel="related" href="{site}{Folder(number)}/PAAQCAP.xml" type="application/cap+xml"/>
        <link rel="alternate" href="{site}{Folder(number)}/WEAK51.txt" type="application/xml"/></entry>
        """;

    public static void Publish(this LoopbackSite site, int number, DateTimeOffset issued, string text, string cap)
    {
        site[$"{Folder(number)}/WEAK51.txt"] = new SiteReply(text);
        site[$"{Folder(number)}/PAAQCAP.xml"] = new SiteReply(cap);
        site[PacificAtom] = Atom();
        site[NationalAtom] = Atom(Entry(site.Url, number, issued));
    }
}
