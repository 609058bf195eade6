using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>Reads a center's Atom file on tsunami.gov.</summary>
internal static partial class AtomList
{
    private const int MostEarlier = 5;

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";
    private static readonly XmlReaderSettings Xml = new() { DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false };

    /// <exception cref="FeedException">It is no Atom file.</exception>
    public static IReadOnlyList<ListedBulletin> Parse(byte[] xml, Uri address)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(TextDecoder.Decode(xml).TrimStart()), Xml);
            var root = XElement.Load(reader);
            if (root.Name != Atom + "feed")
            {
                throw new FeedException("The reply is not an Atom feed.");
            }

            return [.. root.Elements(Atom + "entry").Select(entry => Listed(entry, address))];
        }
        catch (XmlException)
        {
            throw new FeedException("The reply is not an Atom feed, or is cut off.");
        }
    }

    /// <summary>Where the messages before this one should be, the oldest first. A link's path holds its message's number.</summary>
    public static IEnumerable<ListedBulletin> Before(ListedBulletin listed)
    {
        var match = MessageNumber().Match(listed.Text?.AbsolutePath ?? "");
        var number = match.Success ? int.Parse(match.Value, CultureInfo.InvariantCulture) : 0;
        for (var earlier = Math.Max(1, number - MostEarlier); earlier < number; earlier++)
        {
            var text = Renumbered(listed.Text, earlier);
            yield return new ListedBulletin($"{text}", null, text, Renumbered(listed.Cap, earlier));
        }
    }

    // The path is not resolved as a relative link, since one that begins with two slashes would name another host.
    private static Uri? Renumbered(Uri? link, int number)
    {
        if (link is null)
        {
            return null;
        }

        var path = MessageNumber().Replace(link.AbsolutePath, $"{number}");
        _ = Uri.TryCreate(link.GetLeftPart(UriPartial.Authority) + path, UriKind.Absolute, out var earlier);
        return earlier?.Host == link.Host ? earlier : null;
    }

    // The text's link gives a wrong media type, so it is known by its relation.
    private static ListedBulletin Listed(XElement entry, Uri address)
    {
        var links = entry.Elements(Atom + "link").ToList();
        var cap = links.Find(link => (string?)link.Attribute("type") == "application/cap+xml");
        var text = links.Find(link => link != cap && (string?)link.Attribute("rel") is null or "alternate");
        var updated = entry.Element(Atom + "updated")?.Nodes().OfType<XText>().FirstOrDefault()?.Value;
        var (textLink, capLink) = (Target(text, address), Target(cap, address));
        return new ListedBulletin($"{textLink ?? capLink} {updated}", ServiceTime.Parse(updated), textLink, capLink);
    }

    private static Uri? Target(XElement? link, Uri address) =>
        (string?)link?.Attribute("href") is { } href && Uri.TryCreate(address, href.Trim(), out var target) ? target : null;

    [GeneratedRegex("(?<=/)[0-9]{1,3}(?=/[A-Z]{4}[0-9]{2}/[^/]+$)")]
    private static partial Regex MessageNumber();
}
