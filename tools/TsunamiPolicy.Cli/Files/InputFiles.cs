using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Files;

/// <summary>Reads the files named on the command line, where - is standard input.</summary>
internal sealed class InputFiles(Terminal terminal)
{
    /// <summary>About 25 minutes of 16-bit mono at 44.1 kHz.</summary>
    public const int LargestRecording = 128 * 1024 * 1024;

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    /// <summary>Refuses a file past <paramref name="limit"/> bytes without reading the rest of it.</summary>
    public byte[] Read(string path, int limit) =>
        path == "-" ? ReadAtMost(terminal.OpenInput(), NameOf(path), limit) : ReadFile(path, limit);

    /// <summary>A file that cannot be read gives an error among the readings, so that it does not stop the rest.</summary>
    public IReadOnlyList<Reading> ReadBulletins(string path, DateTimeOffset now)
    {
        try
        {
            return BulletinReader.Read(NameOf(path), Read(path, BulletinReader.MaxBytes), now);
        }
        catch (InputException refusal)
        {
            return [new(null, refusal.Message)];
        }
    }

    public static byte[] ReadFile(string path, int limit)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file." : $"{path}: there is no such file.");
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return ReadAtMost(file, path, limit);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: the file cannot be read. {error.Message}");
        }
    }

    private static byte[] ReadAtMost(Stream stream, string name, int limit)
    {
        InputException TooLarge() => new($"{name}: the file is larger than the limit of {limit / 1024 / 1024} MiB.");

        // A pipe has no length, and a file can grow, so the count is checked as well.
        var expected = stream.CanSeek ? stream.Length : 0;
        using var content = new MemoryStream(expected <= limit ? (int)expected : throw TooLarge());
        var buffer = new byte[16 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, content.Length + count <= limit ? count : throw TooLarge());
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }
}
