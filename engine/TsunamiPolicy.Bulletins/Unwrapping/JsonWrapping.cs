using System.Text;
using System.Text.Json.Nodes;
using TsunamiPolicy.Bulletins.Layouts;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>The products and alerts of api.weather.gov, and any other JSON with a bulletin in one of its texts.</summary>
internal sealed class JsonWrapping(PartialJson json, Unwrapper inside)
{
    /// <param name="start">Where the first document begins. A log has one on each line.</param>
    public static FileContent Unwrap(string text, int start, Unwrapper file)
    {
        var rest = Encoding.UTF8.GetBytes(text[start..]).AsSpan().TrimStart(" \t\n"u8);
        List<FileContent> items = [];
        var valueCount = 0;
        while (rest is [(byte)'{' or (byte)'[' or (byte)'"', ..])
        {
            var json = PartialJson.Read(rest, valueCount);
            if (new JsonWrapping(json, file.Inside()).Find(json.Root) is { } found)
            {
                items.Add(found);
            }

            valueCount = json.ValueCount;
            if (!json.IsWhole)
            {
                items.Add(new FileContent.Refused(file.Name, "the JSON is cut off or garbled, so more may be missing; get a whole copy"));
                return Collect(items, text[..start], "", file);
            }

            rest = rest[json.Length..].TrimStart(" \t\n,"u8);
        }

        return Collect(items, text[..start], Encoding.UTF8.GetString(rest), file);
    }

    private static FileContent Collect(List<FileContent> items, string above, string below, Unwrapper file)
    {
        if (WrappingSignatures.HoldsBulletin(below))
        {
            items.Add(file.Inside().Unwrap(below));
            below = "";
        }

        FileContent content = items.Count > 0
            ? new FileContent.Group(file.Name, GroupKind.Collection, items)
            : new FileContent.Refused(file.Name, "this JSON holds no alert and no productText with a bulletin", IsUnrelated: true);
        return content.Under(TestBanners.Above(above) ?? TestBanners.Beside(below));
    }

    private static IEnumerable<JsonNode?> ChildrenOf(JsonNode? node) => node switch
    {
        JsonObject members => members.Select(member => member.Value),
        JsonArray items => items,
        _ => [],
    };

    // A field with only the heading, such as an alert's WMO identifier, is no bulletin.
    private static bool IsBulletin(string text) => text.AsSpan().Trim().ContainsAny("\n\r<{") && WrappingSignatures.HoldsBulletin(text);

    /// <returns>Null where there is no bulletin.</returns>
    private FileContent? Find(JsonNode? node)
    {
        if (node is JsonValue value)
        {
            var text = value.GetValue<string>();
            return IsBulletin(text) ? Counted(node, inside.Unwrap(Encoding.UTF8.GetBytes(text))) : null;
        }

        if (node is JsonObject alert && JsonAlert.IsAlert(alert))
        {
            var cap = JsonAlert.ToCap(alert);
            inside.Budget.SpendBytes(cap.Length);
            return Counted(node, new FileContent.Text(inside.Name, cap));
        }

        List<FileContent> items = [];
        var otherTexts = new StringBuilder();
        foreach (var child in ChildrenOf(node))
        {
            if (Find(child) is { } found)
            {
                items.Add(found);
            }
            else if (node is JsonObject)
            {
                AppendTexts(child, otherTexts);
            }
        }

        if (items.Count == 0)
        {
            return null;
        }

        return new FileContent.Group(inside.Name, GroupKind.Collection, items).Under(TestBanners.Above(otherTexts.ToString()));
    }

    private FileContent Counted(JsonNode node, FileContent content)
    {
        inside.Budget.SpendEntries(1);
        return content.Damaged(json.IsUnfinished(node) ? WrappingDamage.CutOff : WrappingDamage.None);
    }

    private static void AppendTexts(JsonNode? node, StringBuilder texts)
    {
        if (node is JsonValue value)
        {
            texts.Append(value.GetValue<string>()).Append('\n');
        }

        foreach (var child in ChildrenOf(node))
        {
            AppendTexts(child, texts);
        }
    }
}
