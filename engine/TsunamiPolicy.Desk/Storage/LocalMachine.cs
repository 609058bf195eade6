using System.Runtime.InteropServices;
using System.Text;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>This computer. Only Linux is asked about permissions, links and the clock.</summary>
internal sealed class LocalMachine : IMachine
{
    // Linux's numbers.
    private const int ReadAndWrite = 6;
    private const int ReadWriteAndEnter = 7;
    private const int LongestPath = 4096;
    private const int WordsInClockState = 64;
    private const int WordOfLargestError = 3;
    private const int UnsynchronisedMicroseconds = 16_000_000;

    public PathKind KindOf(string path)
    {
        if (Directory.Exists(path))
        {
            return PathKind.Folder;
        }

        return File.Exists(path) ? PathKind.File : PathKind.Missing;
    }

    public bool CanChange(string path)
    {
        var rights = Directory.Exists(path) ? ReadWriteAndEnter : ReadAndWrite;
        return !OperatingSystem.IsLinux() || Access(Terminated(path), rights) == 0;
    }

    public Volume VolumeOf(string folder)
    {
        var real = WithoutLinks(folder);
        var drive = new DriveInfo(real);
        var mountPoint = Directory.GetLogicalDrives().Where(mount => Holds(mount, real)).MaxBy(mount => mount.Length);
        return new Volume(mountPoint ?? Path.GetPathRoot(real)!, drive.AvailableFreeSpace, drive.DriveType == DriveType.Network);
    }

    public bool? IsClockSynchronised()
    {
        // With every field zero, the call only reads.
        var state = new nint[WordsInClockState];
        if (!OperatingSystem.IsLinux() || ReadClockState(state) < 0)
        {
            return null;
        }

        // Every time service lowers the kernel's estimate of its error, but not every one clears its "unsynchronised" flag.
        return state[WordOfLargestError] < UnsynchronisedMicroseconds;
    }

    private static bool Holds(string mountPoint, string path)
    {
        var separator = Path.DirectorySeparatorChar;
        return (path + separator).StartsWith(mountPoint.TrimEnd(separator) + separator, StringComparison.Ordinal);
    }

    private static string WithoutLinks(string path)
    {
        var resolved = new byte[LongestPath];
        if (!OperatingSystem.IsLinux() || RealPath(Terminated(path), resolved) == 0)
        {
            return Path.GetFullPath(path);
        }

        return Encoding.UTF8.GetString(resolved).Split('\0')[0];
    }

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + "\0");

    [DllImport("libc", EntryPoint = "access")]
    private static extern int Access(byte[] path, int rights);

    [DllImport("libc", EntryPoint = "realpath")]
    private static extern nint RealPath(byte[] path, [Out] byte[] resolved);

    [DllImport("libc", EntryPoint = "adjtimex")]
    private static extern int ReadClockState([In, Out] nint[] state);
}
