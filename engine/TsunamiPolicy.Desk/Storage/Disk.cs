using System.Runtime.InteropServices;
using System.Text;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>Writes that have reached the disk when they return.</summary>
internal static class Disk
{
    public static void Write(string path, Action<Stream> write, bool isSecret = false)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (isSecret && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(path, options);
        write(file);
        file.Flush(flushToDisk: true);
    }

    /// <summary>Makes a folder's list of names durable, which .NET has no call for.</summary>
    public static void Sync(string folder)
    {
        if (OperatingSystem.IsLinux() && Open(Encoding.UTF8.GetBytes(folder + "\0"), 0) is var descriptor and >= 0)
        {
            _ = Flush(descriptor);
            _ = Close(descriptor);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Flush(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
