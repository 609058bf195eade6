namespace TsunamiPolicy.Desk.Storage;

/// <summary>What the operating system says of its folders and its clock. Asking changes nothing.</summary>
internal interface IMachine
{
    PathKind KindOf(string path);

    /// <summary>Whether this user may read and change a file, or list a folder and add to it.</summary>
    bool CanChange(string path);

    /// <summary>The file system that holds a folder, which must exist.</summary>
    Volume VolumeOf(string folder);

    /// <summary>Whether a time service is keeping the clock right. Null where the system does not say.</summary>
    bool? IsClockSynchronised();
}

internal enum PathKind
{
    Missing,
    File,
    Folder,
}

internal sealed record Volume(string MountPoint, long FreeBytes, bool IsOnNetwork);
