using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

internal static class JournalJson
{
    private static readonly Dictionary<string, Type> Kinds =
        typeof(Happening).GetNestedTypes(BindingFlags.NonPublic).Where(type => type.IsSubclassOf(typeof(Happening))).ToDictionary(KindOf);

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false),
            new AsText<ArrivalId>(ArrivalId.TryParse),
            new AsText<CallSign>(CallSign.TryParse),
            new AsText<LanguageCode>(LanguageCode.TryParse),
            new AsText<Name>(text => new Name(text)),
            new AsText<OfficeId>(OfficeId.TryParse),
            new AsText<ProductCode>(ProductCode.TryParse),
            new AsText<SameHeader>(SameHeader.TryParse),
            new AsArray<string>(),
            new AsArray<CallSign>(),
            new AsArray<DrillBulletin>(),
            new AsArray<Errand>(),
            new AsArray<SameHeader>(),
            new AsArray<SentBroadcast>(),
            new AsArray<SentProduct>(),
        },
    };

    public static string KindOf(Type type) => Words.Separate(type.Name, '-');

    public static string Write(Happening what) => JsonSerializer.Serialize(what, what.GetType(), Options);

    /// <exception cref="InvalidDataException">The kind is unknown, or the body is not of that kind.</exception>
    public static Happening Read(string kind, string body)
    {
        try
        {
            var type = Kinds.GetValueOrDefault(kind)
                ?? throw new InvalidDataException($"this release knows no entry '{Words.OneLine(kind)}'");
            return JsonSerializer.Deserialize(body, type, Options) as Happening ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InvalidDataException("its content cannot be read");
        }
    }

    private sealed class AsText<T>(Func<string, T?> parse) : JsonConverter<T>
        where T : class
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            parse(reader.GetString()!) ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue($"{value}");
    }

    private sealed class AsArray<T> : JsonConverter<ValueList<T>>
    {
        public override ValueList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<T[]>(ref reader, options)!);

        public override void Write(Utf8JsonWriter writer, ValueList<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.ToArray(), options);
    }
}
