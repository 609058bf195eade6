using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds.Wire;

internal static class XmppNames
{
    public static readonly XNamespace Client = "jabber:client";
    public static readonly XNamespace Streams = "http://etherx.jabber.org/streams";
    public static readonly XNamespace Tls = "urn:ietf:params:xml:ns:xmpp-tls";
    public static readonly XNamespace Sasl = "urn:ietf:params:xml:ns:xmpp-sasl";
    public static readonly XNamespace Bind = "urn:ietf:params:xml:ns:xmpp-bind";
    public static readonly XNamespace Session = "urn:ietf:params:xml:ns:xmpp-session";
    public static readonly XNamespace Errors = "urn:ietf:params:xml:ns:xmpp-stanzas";
    public static readonly XNamespace Room = "http://jabber.org/protocol/muc";
    public static readonly XNamespace Delay = "urn:xmpp:delay";
    public static readonly XNamespace Ping = "urn:xmpp:ping";
    public static readonly XNamespace Product = "nwws-oi";

    /// <summary>The name of an error's condition. Its free text is left out, since a server could repeat a password in it.</summary>
    public static string ConditionOf(XElement? error) =>
        FeedLimits.Shown(error?.Elements().Select(each => each.Name.LocalName).FirstOrDefault(name => name != "text") ?? "no reason given");
}
