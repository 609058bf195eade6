using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>
/// Takes each file of the inbox once it has stopped changing, and removes it only some time after it is journalled. A file that
/// grows after all is taken again, so no guess about its writer can lose anything. Not thread-safe.
/// </summary>
/// <param name="accept">Journals a name, a stamp and the bytes, unless it has that stamp already.</param>
internal sealed class Inbox(DataFolder folder, TimeProvider clock, Action<string, string, byte[]> accept)
{
    private static readonly EnumerationOptions Visible = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

    private readonly Dictionary<string, Sighting> sightings = [];

    /// <summary>A file will be ready to take within moments.</summary>
    public bool IsSettling => sightings.Values.Any(seen => !seen.IsTaken && clock.GetElapsedTime(seen.Since) < TimeSpan.FromSeconds(1));

    /// <summary>
    /// Calls back when anything in the inbox changes. Null where the system has no watches left, and looking on the clock must do.
    /// </summary>
    public IDisposable? Watch(Action changed)
    {
        var watcher = new FileSystemWatcher(folder.Inbox) { IncludeSubdirectories = true };
        watcher.Created += (_, _) => changed();
        watcher.Changed += (_, _) => changed();
        watcher.Renamed += (_, _) => changed();
        try
        {
            watcher.EnableRaisingEvents = true;
            return watcher;
        }
        catch (IOException)
        {
            watcher.Dispose();
            return null;
        }
    }

    /// <returns>What is wrong, for each file that could not be taken.</returns>
    public IReadOnlyList<string> Look()
    {
        var files = Directory.CreateDirectory(folder.Inbox).EnumerateFiles("*", Visible)
            .Where(file => !HiddenFiles.Hides(folder.Inbox, file.FullName))
            .ToList();
        foreach (var gone in sightings.Keys.Except(files.Select(file => file.FullName)).ToList())
        {
            sightings.Remove(gone);
        }

        List<string> failures = [];

        // One instant for all, so that files which came together are taken in order.
        var now = clock.GetTimestamp();
        foreach (var file in files.OrderBy(file => file.LastWriteTimeUtc).ThenBy(file => file.Name, StringComparer.Ordinal))
        {
            try
            {
                Consider(file, now);
            }
            catch (FileNotFoundException) when (file.LinkTarget is null)
            {
                // Its writer has renamed it.
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // Whatever is wrong with one file, the next may be a warning.
                failures.Add($"{Words.OneLine(file.Name)} is still in the inbox. {failure.Message}");
            }
        }

        return failures;
    }

    private static FileInfo Target(FileInfo file) => file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;

    // Opening a pipe would block for ever, and a pipe has no length.
    private static byte[] Read(FileInfo file) =>
        Target(file).Length == 0 ? [] : DiskFile.ReadAtMost(file.FullName, BulletinLimits.MaxBytes + 1);

    private static string StampOf(FileInfo file, byte[] bytes) => $"{Digest.Of(bytes)[..32]}-{Target(file).LastWriteTimeUtc.Ticks}";

    /// <summary>How long a file must stay the same before it is taken.</summary>
    /// <param name="isOpen">Whether its writer still has it. Null where that cannot be told.</param>
    private static double SecondsToWait(FileInfo file, bool looksWhole, bool? isOpen) => (looksWhole, isOpen) switch
    {
        _ when file.Extension is ".tmp" or ".part" => 60,
        (looksWhole: true, isOpen: false) => 0.02,
        (looksWhole: true, isOpen: null) => 1,
        (looksWhole: false, isOpen: true) => 30,
        _ => 3,
    };

    private void Consider(FileInfo file, long now)
    {
        var version = (Target(file).Length, Target(file).LastWriteTimeUtc);
        if (sightings.GetValueOrDefault(file.FullName) is not { } seen || seen.Version != version)
        {
            var bytes = Read(file);
            sightings[file.FullName] = new Sighting(version, now, StampOf(file, bytes), LooksWhole(file.Name, bytes));
            return;
        }

        var quiet = clock.GetElapsedTime(seen.Since, now).TotalSeconds;
        var isOpen = version.Length == 0 ? null : DiskFile.IsOpenForWriting(file.FullName);
        var wait = SecondsToWait(file, seen.LooksWhole, isOpen);
        var keptAfterTaking = seen.LooksWhole ? 2 : 60;
        if (!seen.IsTaken && quiet >= wait)
        {
            var bytes = Read(file);
            if (StampOf(file, bytes) != seen.Stamp)
            {
                sightings.Remove(file.FullName);
                return;
            }

            accept(file.Name, seen.Stamp, bytes);
            sightings[file.FullName] = seen with { IsTaken = true };
        }
        else if (seen.IsTaken && isOpen != true && quiet >= wait + keptAfterTaking)
        {
            Remove(file, seen);
        }
    }

    private bool LooksWhole(string name, byte[] bytes) =>
        BulletinReader.Read(name, bytes, clock.GetUtcNow()).All(result => result.Bulletin is { IsDamaged: false });

    private void Remove(FileInfo file, Sighting seen)
    {
        sightings.Remove(file.FullName);
        var unique = $"{Path.GetRandomFileName()}.taken";
        if (file.Length > BulletinLimits.MaxBytes)
        {
            // The journal holds only its beginning.
            File.Move(file.FullName, Path.Combine(Directory.CreateDirectory(Path.Combine(folder.Root, "too-large")).FullName, unique));
            return;
        }

        // A feed can reuse the name at any moment, so the file is compared under a name of its own. If it differs, it is taken from there.
        var moved = new FileInfo(Path.Combine(file.DirectoryName!, unique));
        File.Move(file.FullName, moved.FullName);
        if (StampOf(moved, Read(moved)) == seen.Stamp)
        {
            moved.Delete();
        }
    }

    private sealed record Sighting(
        (long Length, DateTime Written) Version, long Since, string Stamp, bool LooksWhole, bool IsTaken = false);
}
