using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Reports;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Offices;

/// <param name="At">By the region's own clock.</param>
internal sealed record ReceivedReport(DateTimeOffset At, OfficeReport Report);

/// <summary>The last report of each office, one file an office, under the region's data folder.</summary>
/// <param name="dataFolder">Null for a server that keeps nothing, and so takes no reports.</param>
internal sealed class ReportStore(string? dataFolder, TimeProvider clock)
{
    private const string Folder = "reports";

    /// <summary>Those that can be read. An office's next report mends a damaged file.</summary>
    public IReadOnlyList<ReceivedReport> All()
    {
        if (dataFolder is null || new DirectoryInfo(Path.Combine(dataFolder, Folder)) is not { Exists: true } folder)
        {
            return [];
        }

        return [.. folder.EnumerateFiles("*.json").Select(file => TryRead(file.FullName)).OfType<ReceivedReport>()];
    }

    /// <param name="sender">The office whose token came with it.</param>
    /// <exception cref="InputException">It is no report, or is another office's.</exception>
    public void Keep(OfficeId sender, byte[] json)
    {
        var report = OfficeReport.Read(json);
        if (report.Office != sender)
        {
            throw new InputException($"The token is that of {sender}, and the report is from {report.Office}.");
        }

        var received = new ReceivedReport(clock.GetUtcNow(), report);
        var stored = JsonSerializer.SerializeToUtf8Bytes(received, ReceivedReportJson.Default.ReceivedReport);
        new WritableFolder(dataFolder!).Write($"{Folder}/{sender}.json", stored, overwrite: true);
    }

    private static ReceivedReport? TryRead(string path)
    {
        try
        {
            var received = JsonSerializer.Deserialize(FolderTree.ReadFile(path).Text, ReceivedReportJson.Default.ReceivedReport);
            return received?.Report.IsSound() == true ? received : null;
        }
        catch (Exception damage) when (damage is JsonException or InputException)
        {
            return null;
        }
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    Converters = [typeof(OfficeIdConverter), typeof(NameConverter), typeof(VersionConverter)])]
[JsonSerializable(typeof(ReceivedReport))]
internal sealed partial class ReceivedReportJson : JsonSerializerContext;
