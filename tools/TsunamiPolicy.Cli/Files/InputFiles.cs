using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Files;

/// <summary>Reads the files named on the command line, where - is standard input.</summary>
internal sealed class InputFiles(Terminal terminal)
{
    /// <summary>About 25 minutes of 16-bit mono at 44.1 kHz.</summary>
    public const int LargestRecording = 128 * 1024 * 1024;

    private const int MostNamesShown = 5;

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    /// <summary>Refuses a file past <paramref name="limit"/> bytes without reading the rest of it.</summary>
    public byte[] Read(string path, int limit) =>
        path == "-" ? LimitedFile.Read(terminal.OpenInput(), NameOf(path), limit) : LimitedFile.Read(path, limit);

    /// <summary>Reads a file or a folder. What cannot be read gives an error among the readings, and stops nothing else.</summary>
    public IReadOnlyList<BulletinReadResult> ReadBulletins(string path, DateTimeOffset now) =>
        ReadWith(path, (name, bytes) => BulletinReader.Read(name, bytes, now));

    /// <summary>The same, with the telephoned entries that were saved among the bulletins.</summary>
    public IReadOnlyList<BulletinReadResult> ReadEvent(string path, DateTimeOffset now, bool isDrill) =>
        ReadWith(path, (name, bytes) => TelephoneFile.Read(name, bytes) switch
        {
            null => BulletinReader.Read(name, bytes, now),
            { Bulletin.Telephoned.IsDrill: true } when !isDrill =>
                [BulletinReadResult.Refusal(name, 1, "this entry was made in a drill, and is read only with --drill")],
            var entry => [entry],
        });

    private IReadOnlyList<BulletinReadResult> ReadWith(string path, Func<string, byte[], IReadOnlyList<BulletinReadResult>> read)
    {
        try
        {
            return path != "-" && Directory.Exists(path) ? ReadFolder(path, read) : read(NameOf(path), Read(path, BulletinLimits.MaxBytes));
        }
        catch (InputException refusal)
        {
            return [new(null, refusal.Message) { Source = NameOf(path) }];
        }
    }

    private IReadOnlyList<BulletinReadResult> ReadFolder(string folder, Func<string, byte[], IReadOnlyList<BulletinReadResult>> read)
    {
        List<BulletinReadResult> results = [];
        List<string> passedOver = [];
        foreach (var path in FolderListing.FilesIn(folder))
        {
            // The texts are not shown, and those of a whole folder would fill the memory.
            var found = ReadWith(path, read).Where(result => !result.IsUnrelated).ToList();
            results.AddRange(found.Select(result => result with { Text = "" }));
            if (found.Count == 0)
            {
                passedOver.Add(Path.GetRelativePath(folder, path));
            }

            if (results.Count > BulletinLimits.MaxBulletins)
            {
                throw new InputException($"{folder}: the folder holds over {BulletinLimits.MaxBulletins} bulletins, the limit; split it.");
            }
        }

        if (results.Count == 0)
        {
            throw new InputException($"{folder}: the folder holds no tsunami bulletin.");
        }

        ReportPassedOver(folder, passedOver);
        return BulletinFolder.Combine(results);
    }

    private void ReportPassedOver(string folder, List<string> files)
    {
        if (files.Count > 0)
        {
            var names = string.Join(", ", files.Take(MostNamesShown));
            var more = files.Count > MostNamesShown ? $" and {files.Count - MostNamesShown} more" : "";
            terminal.Complain($"{folder}: passed over {Words.Count(files.Count, "file")} with no tsunami bulletin: {names}{more}.");
        }
    }
}
