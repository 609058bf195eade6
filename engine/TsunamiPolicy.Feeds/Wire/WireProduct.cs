using System.Text;
using System.Xml.Linq;
using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds.Wire;

/// <summary>One product of any kind, as Weather Wire sends it.</summary>
/// <param name="Id">The sending process and its count of products, with a dot between them.</param>
/// <param name="IsHistory">It was sent before we joined.</param>
internal sealed record WireProduct(string Id, string DataType, string AwipsId, string Text, bool IsHistory)
{
    // WE is the WMO's data type for tsunamis, and it still marks a bulletin whose AWIPS id is lost.
    public bool IsBulletin => FeedLimits.ProductKinds.Any(kind => AwipsId.StartsWith(kind, StringComparison.OrdinalIgnoreCase))
        || (AwipsId.Length == 0 && DataType.StartsWith("WE", StringComparison.OrdinalIgnoreCase));

    /// <returns>Null for a message that holds no product.</returns>
    public static WireProduct? In(XElement message)
    {
        if (message.Element(XmppNames.Product + "x") is not { } product)
        {
            return null;
        }

        string Attribute(string name) => ((string?)product.Attribute(name) ?? "").Trim();
        var text = string.Concat(product.Nodes().OfType<XText>().Select(node => node.Value));
        var isHistory = message.Element(XmppNames.Delay + "delay") is not null;
        return new WireProduct(Attribute("id"), Attribute("ttaaii"), Attribute("awipsid"), text, isHistory);
    }

    public FeedBulletin ToBulletin()
    {
        var isDoubled = !Text.Trim().Replace("\n\n", "").Contains('\n');
        var text = isDoubled ? Text.Replace("\n\n", "\n") : Text;
        return new FeedBulletin(FeedLimits.Shown($"{DataType} {AwipsId} {Id}"), Encoding.UTF8.GetBytes(text));
    }
}
