using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Doctor;

internal static class MachineExtensions
{
    /// <summary>The path itself, or else the nearest one above it that exists.</summary>
    public static string NearestExisting(this IMachine machine, string path)
    {
        while (machine.KindOf(path) == PathKind.Missing && Path.GetDirectoryName(path) is { } parent)
        {
            path = parent;
        }

        return path;
    }

    public static bool HasJournal(this IMachine machine, string folder) => machine.KindOf(Journal.PathIn(folder)) == PathKind.File;
}
