using System.Runtime.InteropServices;
using System.Text;

namespace TsunamiPolicy.Storage;

/// <summary>Durable writes, and the questions about a file that .NET does not answer in one call.</summary>
internal static class DiskFile
{
    // Linux's numbers.
    private const int SetSignal = 10;
    private const int SetLease = 1024;
    private const int IgnoredSignal = 23;
    private const int ReadLease = 0;
    private const int NoLease = 2;
    private const int TryAgain = 11;

    private const int MovesOnWindows = 40;
    private const int WindowsSharingViolation = unchecked((int)0x80070020);

    public static byte[] ReadAtMost(string path, int count)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var bytes = new byte[Math.Min(file.Length, count)];
        return bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    /// <summary>
    /// Linux refuses a read lease on a file that is open for writing. Null where it will not say, as for another user's file.
    /// </summary>
    public static bool? IsOpenForWriting(string path)
    {
        if (!OperatingSystem.IsLinux() || Open(Encoding.UTF8.GetBytes(path + "\0"), 0) is not (var descriptor and >= 0))
        {
            return null;
        }

        var answer = RefusesLease(descriptor);
        _ = Control(descriptor, SetLease, NoLease);
        _ = Close(descriptor);
        return answer;
    }

    /// <summary>The content is on the disk when this returns.</summary>
    public static void Write(string path, Action<FileStream> write, bool isSecret = false)
    {
        var options = new FileStreamOptions { Mode = isSecret ? FileMode.CreateNew : FileMode.Create, Access = FileAccess.Write };
        if (isSecret && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(path, options);
        write(file);
        file.Flush(flushToDisk: true);
    }

    /// <summary>Windows refuses to move or replace a file that a reader or a virus scanner has open, so it is given two seconds.</summary>
    public static void Move(string from, string to, bool overwrite)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                File.Move(from, to, overwrite);
                return;
            }
            catch (Exception failure) when (OperatingSystem.IsWindows() && attempt < MovesOnWindows && IsHeldOpen(failure))
            {
                Thread.Sleep(TimeSpan.FromMilliseconds(50));
            }
        }
    }

    /// <summary>Makes a folder's list of names durable.</summary>
    public static void Sync(string folder)
    {
        if (OperatingSystem.IsLinux() && Open(Encoding.UTF8.GetBytes(folder + "\0"), 0) is var descriptor and >= 0)
        {
            _ = Flush(descriptor);
            _ = Close(descriptor);
        }
    }

    private static bool IsHeldOpen(Exception failure) => failure is UnauthorizedAccessException or { HResult: WindowsSharingViolation };

    private static bool? RefusesLease(int descriptor)
    {
        // A writer that came during the lease would otherwise raise a signal that ends the process.
        if (Control(descriptor, SetSignal, IgnoredSignal) == 0 && Control(descriptor, SetLease, ReadLease) == 0)
        {
            return false;
        }

        return Marshal.GetLastPInvokeError() == TryAgain ? true : null;
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fcntl", SetLastError = true)]
    private static extern int Control(int descriptor, int command, int argument);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Flush(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
