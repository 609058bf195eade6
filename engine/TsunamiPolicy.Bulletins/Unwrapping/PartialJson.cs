using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>Reads one JSON value as far as it is well formed. Of its scalars it keeps only the texts and the flags that are true.</summary>
internal sealed partial class PartialJson
{
    public const int MaxValues = 500_000;

    public const int MaxDepth = 32;

    private readonly Stack<JsonNode> open = new();
    private readonly HashSet<JsonNode> unfinished = new(ReferenceEqualityComparer.Instance);
    private string key = "";

    private PartialJson()
    {
    }

    public JsonNode? Root { get; private set; }

    /// <summary>How many bytes were read.</summary>
    public int Length { get; private set; }

    public int ValueCount { get; private set; }

    public bool IsWhole => Root is not null && unfinished.Count == 0;

    /// <param name="valuesSoFar">Those of the file's earlier documents.</param>
    public static PartialJson Read(ReadOnlySpan<byte> bytes, int valuesSoFar)
    {
        var json = new PartialJson { ValueCount = valuesSoFar };
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(bytes, options);
        try
        {
            while ((json.Root is null || json.open.Count > 0) && reader.Read())
            {
                json.Take(ref reader);
                json.Length = (int)reader.BytesConsumed;
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            json.TakeBrokenText(Encoding.UTF8.GetString(bytes[json.Length..]));
        }

        json.unfinished.UnionWith(json.open);
        return json;
    }

    public bool IsUnfinished(JsonNode node) => unfinished.Contains(node);

    /// <summary>Undoes JSON's escapes in text that no JSON reader would take.</summary>
    public static string Unescape(string text) => Escape().Replace(text, Unescape);

    private static string Unescape(Match escape) => escape.Value[1..] switch
    {
        "n" => "\n",
        "r" => "\r",
        "t" => "\t",
        ['u', _, _, _, _] code => $"{(char)Convert.ToInt32(code[1..], 16)}",
        "\"" or "\\" or "/" => escape.Value[1..],
        _ => "",
    };

    private void Take(ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.PropertyName:
                key = reader.GetString()!;
                break;
            case JsonTokenType.StartObject:
                Open(new JsonObject(new JsonNodeOptions { PropertyNameCaseInsensitive = true }));
                break;
            case JsonTokenType.StartArray:
                Open(new JsonArray());
                break;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                open.Pop();
                break;
            case JsonTokenType.String:
                Add(JsonValue.Create(reader.GetString()!));
                break;
            case JsonTokenType.True:
                // Its name is what it says, as in "test": true.
                Add(JsonValue.Create(key));
                break;
        }
    }

    // A text that is cut off, or that has raw line ends in it, may be most of a warning.
    private void TakeBrokenText(string rest)
    {
        if (BrokenText().Match(rest) is not { Success: true } broken)
        {
            return;
        }

        var value = JsonValue.Create(Unescape(broken.Groups["text"].Value));
        Add(value);
        unfinished.Add(value);
    }

    private void Open(JsonNode container)
    {
        if (open.Count >= MaxDepth)
        {
            throw new BulletinFormatException(1, $"the JSON is nested over {MaxDepth} deep, the limit");
        }

        Add(container);
        open.Push(container);
    }

    private void Add(JsonNode node)
    {
        if (++ValueCount > MaxValues)
        {
            throw new BulletinFormatException(1, $"the JSON holds over {MaxValues} values, the limit");
        }

        switch (open.TryPeek(out var parent) ? parent : null)
        {
            case JsonObject members:
                // A repeated name loses nothing.
                members[members.ContainsKey(key) ? $"{key} {ValueCount}" : key] = node;
                break;
            case JsonArray items:
                items.Add(node);
                break;
            default:
                Root = node;
                break;
        }
    }

    [GeneratedRegex("""\A[\s,:]*"(?<text>(?>[^"\\]+|\\.)*)""", RegexOptions.Singleline)]
    private static partial Regex BrokenText();

    [GeneratedRegex(@"\\(?:u[0-9A-Fa-f]{4}|u[0-9A-Fa-f]{0,3}\z|.)", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
