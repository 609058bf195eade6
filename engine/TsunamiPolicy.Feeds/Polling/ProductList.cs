using System.Text.Json;
using System.Text.RegularExpressions;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Polling;

/// <summary>One page of the products of api.weather.gov.</summary>
internal sealed partial record ProductList(IReadOnlyList<ListedBulletin> Products, Uri? Next)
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
            return JsonElement.Parse(WithoutHalfCharacters(TextDecoder.Decode(json)));
        }
        catch (JsonException)
        {
            throw new FeedException("The reply is not JSON, or is cut off.");
        }
    }

    // The library throws on a text that holds half of a surrogate pair, and one such escape must not cost a bulletin.
    private static string WithoutHalfCharacters(string json) =>
        Escape().Replace(json, escape => escape.Groups["half"].Success ? @"\uFFFD" : escape.Value);

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    private static string? Text(JsonElement parent, string name)
    {
        var member = Member(parent, name);
        var text = member.ValueKind == JsonValueKind.String ? member.GetString() : null;
        return string.IsNullOrWhiteSpace(text) ? null : text;
    }

    [GeneratedRegex(@"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(?<half>\\ud[89a-f][0-9a-f]{2})", RegexOptions.IgnoreCase)]
    private static partial Regex Escape();
}
