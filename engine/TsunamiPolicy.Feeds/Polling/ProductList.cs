using System.Text.Json;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>One page of the products of api.weather.gov.</summary>
internal sealed record ProductList(IReadOnlyList<ListedBulletin> Products, Uri? Next)
{
    /// <exception cref="FeedException">It is no such page.</exception>
    public static ProductList Parse(byte[] json, Uri home)
    {
        var root = ParseJson(json);
        if (Member(root, "@graph") is not { ValueKind: JsonValueKind.Array } graph)
        {
            throw new FeedException("The reply is not a list of products.");
        }

        var products = graph.EnumerateArray().Select(product => Listed(product, home)).OfType<ListedBulletin>().ToList();
        if (products.Count == 0 && graph.GetArrayLength() > 0)
        {
            throw new FeedException("The reply lists products without their ids.");
        }

        var next = Text(Member(root, "pagination"), "next");
        return new ProductList(products, next is not null && Uri.TryCreate(home, next, out var link) ? link : null);
    }

    /// <exception cref="FeedException">It is no product.</exception>
    public static string TextOfProduct(byte[] json) =>
        Text(ParseJson(json), "productText") ?? throw new FeedException("The reply holds no product text.");

    private static ListedBulletin? Listed(JsonElement product, Uri home)
    {
        if (Text(product, "id") is not { } id)
        {
            return null;
        }

        var link = new Uri(home, $"products/{Uri.EscapeDataString(id)}");
        return new ListedBulletin(id, ServiceTime.Parse(Text(product, "issuanceTime")), link);
    }

    private static JsonElement ParseJson(byte[] json)
    {
        try
        {
            return JsonElement.Parse(TextDecoder.Decode(json));
        }
        catch (JsonException)
        {
            throw new FeedException("The reply is not JSON, or is cut off.");
        }
    }

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    private static string? Text(JsonElement parent, string name)
    {
        var member = Member(parent, name);
        var text = member.ValueKind == JsonValueKind.String ? member.GetString() : null;
        return string.IsNullOrWhiteSpace(text) ? null : text;
    }
}
