using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Files;

/// <summary>Reads the files named on the command line, where - is standard input.</summary>
internal sealed class InputFiles(Terminal terminal)
{
    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    /// <summary>Refuses a file past <paramref name="limit"/> bytes without reading the rest of it.</summary>
    public byte[] Read(string path, int limit) => path == "-" ? ReadAtMost(terminal.OpenInput(), NameOf(path), limit) : ReadFile(path, limit);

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
        using var content = new MemoryStream();
        var buffer = new byte[16 * 1024];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, count);
            if (content.Length > limit)
            {
                throw new InputException($"{name}: the file is larger than the limit of {limit / 1024:N0} KiB.");
            }
        }

        return content.ToArray();
    }
}
