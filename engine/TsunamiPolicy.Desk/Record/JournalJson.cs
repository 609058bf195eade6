using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

internal static class JournalJson
{
    // Stored in every journal, so a name here never changes, whatever its type comes to be called.
    private static readonly Dictionary<Type, string> StoredNames = new()
    {
        [typeof(JournalEvent.PolicyLoaded)] = "policy-loaded",
        [typeof(JournalEvent.PolicyRefused)] = "policy-refused",
        [typeof(JournalEvent.DeliveryRefused)] = "delivery-refused",
        [typeof(JournalEvent.VersionAcknowledged)] = "version-acknowledged",
        [typeof(JournalEvent.SwitchOrdered)] = "switch-ordered",
        [typeof(JournalEvent.Received)] = "received",
        [typeof(JournalEvent.Unreadable)] = "unreadable",
        [typeof(JournalEvent.Felt)] = "felt",
        [typeof(JournalEvent.Telephoned)] = "telephoned",
        [typeof(JournalEvent.Decided)] = "decided",
        [typeof(JournalEvent.Answered)] = "answered",
        [typeof(JournalEvent.TimePassed)] = "time-passed",
        [typeof(JournalEvent.DeadlineSettled)] = "deadline-settled",
        [typeof(JournalEvent.Posted)] = "posted",
        [typeof(JournalEvent.DetailsGiven)] = "details-given",
        [typeof(JournalEvent.Confirmed)] = "confirmed",
        [typeof(JournalEvent.Edited)] = "edited",
        [typeof(JournalEvent.EditClashed)] = "edit-clashed",
        [typeof(JournalEvent.ClashSettled)] = "clash-settled",
        [typeof(JournalEvent.SentenceDiscarded)] = "sentence-discarded",
        [typeof(JournalEvent.EditWarned)] = "edit-warned",
        [typeof(JournalEvent.Released)] = "released",
        [typeof(JournalEvent.Corrected)] = "corrected",
        [typeof(JournalEvent.Resent)] = "resent",
        [typeof(JournalEvent.Retracted)] = "retracted",
        [typeof(JournalEvent.Escalated)] = "escalated",
        [typeof(JournalEvent.HeardOnAir)] = "heard-on-air",
        [typeof(JournalEvent.TakenOffAir)] = "taken-off-air",
        [typeof(JournalEvent.Called)] = "called",
        [typeof(JournalEvent.Ticked)] = "ticked",
        [typeof(JournalEvent.MessageQueued)] = "message-queued",
        [typeof(JournalEvent.MessageTried)] = "message-tried",
        [typeof(JournalEvent.Acknowledged)] = "acknowledged",
        [typeof(JournalEvent.Closed)] = "closed",
        [typeof(JournalEvent.ClockSet)] = "clock-set",
        [typeof(JournalEvent.DrillStarted)] = "drill-started",
        [typeof(JournalEvent.DrillEnded)] = "drill-ended",
        [typeof(JournalEvent.DrillRecorded)] = "drill-recorded",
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
            new AsText<LocationCode>(LocationCode.TryParse),
            new AsText<Name>(text => new Name(text)),
            new AsText<OfficeId>(OfficeId.TryParse),
            new AsText<PageId>(PageId.TryParse),
            new AsText<ProductCode>(ProductCode.TryParse),
            new AsText<SameHeader>(SameHeader.TryParse),
            new AsText<ZoneId>(ZoneId.TryParse),
            new AsArray<ZoneId>(),
            new AsArray<string>(),
            new AsArray<CallSign>(),
            new AsArray<ScheduledBulletin>(),
            new AsArray<DeskTask>(),
            new AsArray<Name>(),
            new AsArray<OwnSentence>(),
            new AsArray<RetractionScript>(),
            new AsArray<SentWarning>(),
            new AsArray<SameHeader>(),
            new AsArray<SentBroadcast>(),
            new AsArray<SentProduct>(),
            new AsArray<SentRadioMessage>(),
            new AsArray<LocationCode>(),
            new AsArray<int>(),
        },
    };

    public static string KindOf(Type type) => StoredNames[type];

    public static string Write(JournalEvent what) => JsonSerializer.Serialize(what, what.GetType(), Options);

    /// <exception cref="InvalidDataException">The kind is unknown, or the body is not of that kind.</exception>
    public static JournalEvent Read(string kind, string body)
    {
        try
        {
            var type = Kinds.GetValueOrDefault(kind)
                ?? throw new InvalidDataException($"this release knows no entry '{Words.OneLine(kind)}'");
            return JsonSerializer.Deserialize(body, type, Options) as JournalEvent ?? throw new JsonException();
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
        public override ValueList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var items = JsonSerializer.Deserialize<T[]>(ref reader, options)!;
            return Array.Exists(items, item => item is null) ? throw new JsonException() : new(items);
        }

        public override void Write(Utf8JsonWriter writer, ValueList<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.ToArray(), options);
    }
}
