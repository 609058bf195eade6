using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>A review record as it is stored: JSON, with each step's digest and signature.</summary>
internal static partial class ReviewFile
{
    private const int CurrentFormat = 1;

    private static readonly StoredJson Json = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
    });

    public static string Write(ReviewRecord record) =>
        JsonSerializer.Serialize(new StoredRecord(CurrentFormat, [.. record.Steps.Select(Stored)]), Json.StoredRecord) + "\n";

    /// <param name="source">Null for a version that has no record.</param>
    /// <exception cref="InputException">It is damaged, was edited, or is of a later format.</exception>
    public static ReviewRecord Read(SourceText? source)
    {
        if (source is null)
        {
            return ReviewRecord.Empty;
        }

        List<ReviewStep> steps = [];
        foreach (var stored in Parse(source))
        {
            var step = StepOf(stored, steps is [.., var last] ? last.Digest : "");
            if (step is null || step.Digest != stored!.Digest || step.Signature?.Covers(step.Statement) == false)
            {
                throw new InputException(
                    $"{source.Name}: step {steps.Count + 1} of the review record was edited, or one before it was removed.");
            }

            steps.Add(step);
        }

        return new ReviewRecord(steps);
    }

    private static IReadOnlyList<StoredStep?> Parse(SourceText source)
    {
        try
        {
            if (JsonSerializer.Deserialize(source.Text, Json.Heading)?.Format != CurrentFormat)
            {
                throw new InputException($"{source.Name}: the review record is of a format that this release does not know.");
            }

            return JsonSerializer.Deserialize(source.Text, Json.StoredRecord)!.Steps;
        }
        catch (JsonException damage)
        {
            throw new InputException($"{source.Name}:{damage.LineNumber + 1}: the review record is damaged.");
        }
    }

    private static StoredStep Stored(ReviewStep step) => new(
        step.Action.Word(),
        step.By,
        step.Time,
        step.Policy,
        step.Fingerprint,
        step.Text,
        step.Digest,
        step.Signature?.PublicKey,
        step.Signature?.Value);

    private static ReviewStep? StepOf(StoredStep? stored, string previous)
    {
        var isTime = DateTimeOffset.TryParseExact(
            stored?.At, Seal.TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at);
        if (stored is null || !isTime || Words.Parse<ReviewAction>(stored.Action) is not { } action)
        {
            return null;
        }

        var isSigned = (stored.Key ?? stored.Signature) is not null;
        return new ReviewStep(action, stored.By, at, stored.Policy, stored.Fingerprint, stored.Text)
        {
            Previous = previous,
            Signature = isSigned ? new Signature(stored.By, stored.Key ?? "", stored.Signature ?? "") : null,
        };
    }

    private sealed record Heading(int Format);

    private sealed record StoredRecord(int Format, IReadOnlyList<StoredStep?> Steps);

    private sealed record StoredStep(
        string Action,
        string By,
        string At,
        string Policy,
        string Fingerprint,
        string Text,
        string Digest,
        string? Key = null,
        string? Signature = null);

    [JsonSerializable(typeof(Heading))]
    [JsonSerializable(typeof(StoredRecord))]
    private sealed partial class StoredJson : JsonSerializerContext;
}
