using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Storage;

/// <summary>Reads a whole file, and refuses one past a limit of bytes without reading the rest of it.</summary>
internal static class LimitedFile
{
    /// <exception cref="InputException">It is missing, unreadable or too large.</exception>
    public static byte[] Read(string path, int limit)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file." : $"{path}: there is no such file.");
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Read(file, path, limit);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: the file cannot be read. {error.Message}");
        }
    }

    /// <exception cref="InputException">It is too large.</exception>
    public static byte[] Read(Stream stream, string name, int limit)
    {
        var expected = stream.CanSeek ? stream.Length : 0;
        RefusePast(limit, expected, name);

        using var content = new MemoryStream((int)expected);
        var buffer = new byte[16 * 1024];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            // A pipe has no length, and a file can grow, so the count is checked as well.
            RefusePast(limit, content.Length + count, name);
            content.Write(buffer, 0, count);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static void RefusePast(int limit, long length, string name)
    {
        if (length > limit)
        {
            throw new InputException($"{name}: the file is larger than the limit of {limit / 1024 / 1024} MiB.");
        }
    }
}
