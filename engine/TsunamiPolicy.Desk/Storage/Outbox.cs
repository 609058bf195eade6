using System.Globalization;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>
/// A release is written under staging/ENTRY, then journalled, and only then renamed into the outbox. After a crash, a staged folder that
/// the journal knows is delivered and any other is dropped, so each file appears once and whole.
/// </summary>
internal sealed class Outbox(DataFolder folder)
{
    private const string DrillSuffix = "-drill";

    /// <param name="entry">The number that the release will have in the journal.</param>
    /// <param name="commit">Journals the release. If it throws, nothing is left behind.</param>
    public void Stage(long entry, bool isDrill, IReadOnlyList<OutputFile> files, Action commit)
    {
        // A try that never reached the journal may have left either folder under this number.
        var forReal = Path.Combine(folder.Staging, $"{entry}");
        var forDrill = forReal + DrillSuffix;
        Drop(forReal);
        Drop(forDrill);

        var staged = isDrill ? forDrill : forReal;
        try
        {
            Directory.CreateDirectory(staged);
            foreach (var file in files)
            {
                DiskFile.Write(Path.Combine(staged, Path.GetFileName(file.Name)), file.Write);
            }

            DiskFile.Sync(staged);
            DiskFile.Sync(folder.Staging);
        }
        catch
        {
            Drop(staged);
            throw;
        }

        try
        {
            commit();
        }
        catch (IOException)
        {
            Drop(staged);
            throw;
        }
    }

    /// <param name="filesOf">The files that the journal lists for a release, in order; none if the entry is no release.</param>
    /// <exception cref="IOException">A file could not be moved. It stays staged.</exception>
    public void Deliver(Func<long, IReadOnlyList<string>> filesOf)
    {
        var folders = Directory.CreateDirectory(folder.Staging).GetDirectories();
        foreach (var staged in folders.Where(each => EntryOf(each) > 0).OrderBy(EntryOf))
        {
            var isDrill = staged.Name.EndsWith(DrillSuffix, StringComparison.Ordinal);
            var outbox = Directory.CreateDirectory(folder.OutboxOf(isDrill)).FullName;
            HashSet<string> targets = [outbox];
            foreach (var name in filesOf(EntryOf(staged)))
            {
                // A radio file's name can start with a subfolder of the outbox.
                var source = Path.Combine(staged.FullName, Path.GetFileName(name));
                if (File.Exists(source))
                {
                    var target = Path.Combine(outbox, name);
                    targets.Add(Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName);

                    // File.Move would copy, in plain sight, to another file system. This renames or fails.
                    Directory.Move(source, target);
                }
            }

            foreach (var target in targets)
            {
                DiskFile.Sync(target);
            }

            Drop(staged.FullName);
        }
    }

    /// <summary>Zero for a folder that is not ours.</summary>
    private static long EntryOf(DirectoryInfo staged) =>
        long.TryParse(staged.Name.Split('-')[0], NumberStyles.None, null, out var entry) ? entry : 0;

    private static void Drop(string staged)
    {
        if (Directory.Exists(staged))
        {
            Directory.Delete(staged, recursive: true);
        }
    }
}
