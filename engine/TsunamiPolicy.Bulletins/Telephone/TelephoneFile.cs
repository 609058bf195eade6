using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Telephone;

/// <summary>
/// A telephoned entry as a file, for the command line. It has no place for a confirmation, and the reader of feeds does not know it.
/// </summary>
internal static partial class TelephoneFile
{
    public const int MostBytes = 64 * 1024;

    private const int Format = 1;
    private const string Marker = "\"telephone_entry\"";

    private static readonly StoredJson Json = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    });

    public static string Write(Bulletin bulletin)
    {
        var entry = bulletin.Telephoned!;
        var stored = new Stored(
            Format,
            bulletin.Issued,
            $"{bulletin.Product}",
            $"{bulletin.Center}",
            entry.IsDrill,
            entry.Level.Word(),
            entry.IsCancellation,
            entry.Coast,
            entry.IsWholeCoast,
            string.Join(',', entry.Zones),
            string.Join(',', entry.SharedZones),
            entry.Magnitude,
            entry.Origin,
            entry.DepthKm,
            entry.Place);
        return JsonSerializer.Serialize(stored, Json.Stored) + "\n";
    }

    /// <summary>Null when the file is something else.</summary>
    public static BulletinReadResult? Read(string name, byte[] bytes)
    {
        var text = TextDecoder.Decode(bytes.AsSpan(0, Math.Min(bytes.Length, MostBytes)));
        if (!text.TrimStart().StartsWith('{') || !text.Contains(Marker, StringComparison.Ordinal))
        {
            return null;
        }

        if (bytes.Length > MostBytes)
        {
            return BulletinReadResult.Refusal(name, 1, $"the file is over {MostBytes / 1024} KB, the limit for a telephoned entry");
        }

        try
        {
            var bulletin = BulletinOf(JsonSerializer.Deserialize(text, Json.Stored)!);
            return new BulletinReadResult(bulletin, null) { Source = name, Text = text };
        }
        catch (JsonException damage)
        {
            var cause = $"the telephoned entry is cut off, or has a wrong or missing field at {Words.OneLine(damage.Path ?? "$")}";
            return BulletinReadResult.Refusal(name, (int)(damage.LineNumber ?? 0) + 1, cause);
        }
        catch (InputException fault)
        {
            return BulletinReadResult.Refusal(name, 1, fault.Message.TrimEnd('.'));
        }
    }

    private static Bulletin BulletinOf(Stored stored)
    {
        if (stored.TelephoneEntry != Format)
        {
            throw new InputException($"this release reads only format {Format} of a telephoned entry");
        }

        if (stored.Entered.Year is <= 1900 or >= 3000)
        {
            throw new InputException("'entered' is not a likely time");
        }

        var product = AwipsId.TryParse(stored.Product) ?? throw new InputException("'product' is not an AWIPS id");
        var level = Words.Parse<Level>(stored.Level) ?? Level.Information;
        var entry = new TelephoneEntry(level, stored.Cancelled, Words.OneLine(stored.Coast), [.. ZoneList.Parse(stored.Zones)])
        {
            SharedZones = [.. ZoneList.Parse(stored.SharedZones)],
            IsWholeCoast = stored.WholeCoast,
            IsDrill = stored.Drill,
            Magnitude = stored.Magnitude,
            Origin = stored.QuakeTime,
            DepthKm = stored.DepthKm,
            Place = stored.Place,
        };
        if (entry.FaultAt(stored.Entered) is { } fault)
        {
            throw new InputException(fault);
        }

        return TelephoneBulletin.Of(entry, stored.Entered, product, new WarningCenter(Words.OneLine(stored.Center)));
    }

    private sealed record Stored(
        int TelephoneEntry,
        DateTimeOffset Entered,
        string Product,
        string Center,
        bool Drill,
        string Level,
        bool Cancelled,
        string Coast,
        bool WholeCoast,
        string Zones,
        string SharedZones = "",
        decimal? Magnitude = null,
        DateTimeOffset? QuakeTime = null,
        decimal? DepthKm = null,
        string? Place = null);

    [JsonSerializable(typeof(Stored))]
    private sealed partial class StoredJson : JsonSerializerContext;
}
