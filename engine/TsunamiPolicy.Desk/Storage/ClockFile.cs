using System.Text.Json;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>
/// clock.json: how the time of day stood to the monotonic clock, which runs on while the desk is stopped. It holds only until the
/// machine restarts, and the desk does without it when it is missing or damaged.
/// </summary>
internal sealed class ClockFile(string folder)
{
    private const int Format = 1;
    private const int LargestFile = 4096;
    private const string LinuxBootId = "/proc/sys/kernel/random/boot_id";

    private string Location => Path.Combine(folder, "clock.json");

    /// <summary>Null unless it was written since the machine started.</summary>
    public TimeSpan? Read()
    {
        try
        {
            var content = JsonSerializer.Deserialize<Content>(DiskFile.ReadAtMost(Location, LargestFile), JsonSerializerOptions.Web);
            return content is { Format: Format, Boot: not null } && content.Boot == BootId() ? TimeSpan.FromTicks(content.Origin) : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    public void Write(TimeSpan origin)
    {
        try
        {
            var content = new Content(Format, BootId(), origin.Ticks);
            File.WriteAllBytes(Location, JsonSerializer.SerializeToUtf8Bytes(content, JsonSerializerOptions.Web));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A full disk has a fault of its own, and must not keep the desk from starting.
        }
    }

    private static string? BootId() => File.Exists(LinuxBootId) ? File.ReadAllText(LinuxBootId).Trim() : null;

    private sealed record Content(int Format, string? Boot, long Origin);
}
