using System.Runtime.InteropServices;
using System.Text;

namespace TsunamiPolicy.Storage;

/// <summary>Who owns a file, which .NET neither tells nor sets.</summary>
internal static class FileOwner
{
    // Linux's numbers, which for statx are the same on every processor.
    private const int WorkingFolder = -100;
    private const int UserAndGroup = 0x18;
    private const int WordsInStatus = 64;
    private const int WordOfUser = 5;
    private const int WordOfGroup = 6;

    /// <summary>Gives a file that root is writing to the owner of the folder, who could not otherwise read it. Only on Linux.</summary>
    public static void GiveToOwnerOf(string folder, FileStream file)
    {
        if (!OperatingSystem.IsLinux() || !Environment.IsPrivilegedProcess)
        {
            return;
        }

        var status = new uint[WordsInStatus];
        if (ReadStatus(WorkingFolder, Encoding.UTF8.GetBytes(folder + "\0"), 0, UserAndGroup, status) == 0)
        {
            // A file system that has no owners refuses, and there it does not matter.
            _ = ChangeOwner(file.SafeFileHandle, status[WordOfUser], status[WordOfGroup]);
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int ReadStatus(int from, byte[] path, int flags, int fields, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(SafeHandle file, uint user, uint group);
}
