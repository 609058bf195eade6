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
    // Stored in every journal, so a name here never changes, whatever its type comes to be called.
    private static readonly Dictionary<Type, string> StoredNames = new()
    {
        [typeof(Happening.PolicyLoaded)] = "policy-loaded",
        [typeof(Happening.PolicyRefused)] = "policy-refused",
        [typeof(Happening.Received)] = "received",
        [typeof(Happening.Unreadable)] = "unreadable",
        [typeof(Happening.Felt)] = "felt",
        [typeof(Happening.Decided)] = "decided",
        [typeof(Happening.Answered)] = "answered",
        [typeof(Happening.DetailsGiven)] = "details-given",
        [typeof(Happening.Confirmed)] = "confirmed",
        [typeof(Happening.Edited)] = "edited",
        [typeof(Happening.Released)] = "released",
        [typeof(Happening.HeardOnAir)] = "heard-on-air",
        [typeof(Happening.TakenOffAir)] = "taken-off-air",
        [typeof(Happening.Called)] = "called",
        [typeof(Happening.Ticked)] = "ticked",
        [typeof(Happening.MessageQueued)] = "message-queued",
        [typeof(Happening.MessageTried)] = "message-tried",
        [typeof(Happening.Acknowledged)] = "acknowledged",
        [typeof(Happening.Closed)] = "closed",
        [typeof(Happening.ClockSet)] = "clock-set",
        [typeof(Happening.DrillStarted)] = "drill-started",
        [typeof(Happening.DrillEnded)] = "drill-ended",
        [typeof(Happening.DrillRecorded)] = "drill-recorded",
    };

    private static readonly Dictionary<string, Type> Kinds = StoredNames.ToDictionary(kind => kind.Value, kind => kind.Key);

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

    public static string KindOf(Type type) => StoredNames[type];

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
