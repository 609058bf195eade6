using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads a CAP message's msgType and references, and holds them against its VTEC lines.</summary>
internal static class CapMessageTypes
{
    private const int MostReferences = 1000;
    private const int LongestIdentifier = 200;

    public static CapEnvelope EnvelopeOf(CapElement alert)
    {
        var type = NormalisedText.Capitals(alert.ValueOf("MSGTYPE")) switch
        {
            "" => CapMessageType.Missing,
            "ALERT" => CapMessageType.Alert,
            "UPDATE" => CapMessageType.Update,
            "CANCEL" => CapMessageType.Cancel,
            "ACK" => CapMessageType.Ack,
            "ERROR" => CapMessageType.Error,
            _ => CapMessageType.Unknown,
        };
        var references = alert.ValueOf("REFERENCES").Split([' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return new CapEnvelope(Identifier(alert.ValueOf("IDENTIFIER")), type, [.. references.TakeLast(MostReferences).Select(Referenced)]);
    }

    /// <summary>Why a person must judge the message, as a clause. Null where its type and its VTEC lines agree.</summary>
    public static string? Disagreement(CapMessageType type, IReadOnlyList<Segment> segments)
    {
        var coded = segments.Where(segment => segment.Vtec is not null).ToList();
        var setsAlert = coded.Exists(segment => !segment.IsCancelled);
        return type switch
        {
            CapMessageType.Error => "its CAP msgType is Error, which rejects an earlier message and sets no alert",
            CapMessageType.Ack => "its CAP msgType is Ack, which is a receipt and sets no alert",
            CapMessageType.Unknown => "its CAP msgType cannot be read",
            CapMessageType.Cancel when setsAlert => "its CAP msgType is Cancel, but its VTEC line sets or continues an alert",
            CapMessageType.Cancel when coded.Count == 0 => "its CAP msgType is Cancel, but no VTEC line cancels anything",
            CapMessageType.Alert when coded.Count > 0 && !setsAlert => "its CAP msgType is Alert, but its VTEC line cancels one",
            _ => null,
        };
    }

    // A reference is "sender,identifier,sent".
    private static CapIdentifier Referenced(string reference)
    {
        var fields = reference.Split(',', 3);
        return Identifier(fields.Length > 1 ? fields[1] : fields[0]);
    }

    private static CapIdentifier Identifier(string text) => new(NormalisedText.From(text).Window(0, LongestIdentifier).Upper);
}
