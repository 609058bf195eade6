using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Reports;

/// <summary>What a desk tells its region about itself.</summary>
/// <param name="EverySeconds">How often it reports, so that the region can tell when it is silent.</param>
/// <param name="Faults">What keeps the desk from its work.</param>
/// <param name="Refusals">Why it has refused an index, a bundle or its own files.</param>
/// <param name="Waiting">The version to which it will switch once its event is over.</param>
internal sealed record OfficeReport(
    int Format,
    OfficeId Office,
    string Release,
    int EverySeconds,
    PolicyVersion Version,
    string Fingerprint,
    IReadOnlyList<ReportedChoice> Choices,
    IReadOnlyList<string> Faults,
    IReadOnlyList<string> Refusals,
    IReadOnlyList<ReportedVersion> Coming,
    DateOnly? LastDrill = null,
    PolicyVersion? Waiting = null)
{
    public const int CurrentFormat = 1;
    public const int MostBytes = 256 * 1024;

    /// <summary>Under the address of the region's server.</summary>
    public const string Route = "api/reports";

    /// <exception cref="InputException">It is no report, or of a later format.</exception>
    public static OfficeReport Read(byte[] json)
    {
        OfficeReport? report;
        try
        {
            report = JsonSerializer.Deserialize(json, ReportJson.Default.OfficeReport);
        }
        catch (JsonException damage)
        {
            throw new InputException($"This is not a desk's report: it cannot be read at {Words.OneLine(damage.Path ?? "$")}.");
        }

        if (report?.Format != CurrentFormat)
        {
            throw new InputException("The report is of a format that this release does not know.");
        }

        if (!report.IsSound())
        {
            throw new InputException("This is not a desk's report: a list has an empty item, or every_seconds is out of range.");
        }

        return report;
    }

    /// <summary>The JSON reader lets null stand for an item of a list, and knows no range.</summary>
    public bool IsSound()
    {
        IEnumerable<object?> items = [.. Choices, .. Faults, .. Refusals, .. Coming];
        return !items.Contains(null) && EverySeconds is >= 1 and <= RegionSettings.MostSeconds;
    }

    public byte[] Write() => JsonSerializer.SerializeToUtf8Bytes(this, ReportJson.Default.OfficeReport);
}

internal sealed record ReportedChoice(Name Option, Name Value);

/// <summary>A version that the desk holds, has checked, and does not run yet.</summary>
internal sealed record ReportedVersion(PolicyVersion Version, string? AcknowledgedBy = null, DateTimeOffset? AcknowledgedAt = null);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    Converters = [typeof(OfficeIdConverter), typeof(NameConverter), typeof(VersionConverter)])]
[JsonSerializable(typeof(OfficeReport))]
internal sealed partial class ReportJson : JsonSerializerContext;
