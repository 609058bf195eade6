using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>checkpoint.bin, in the desk's folder. The desk does without it when it is missing, damaged or out of date.</summary>
internal sealed class CheckpointFile(DataFolder folder)
{
    public const string FileName = "checkpoint.bin";

    private const int LargestFile = 256 * 1024 * 1024;

    public Checkpoint? Read(ActivePolicy active, Journal journal)
    {
        try
        {
            return Checkpoint.Unpack(LimitedFile.Read(Path.Combine(folder.Root, FileName), LargestFile), active, journal);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // Whatever is wrong with it, the journal has everything.
            return null;
        }
    }

    /// <summary>Whole, or not at all.</summary>
    public void Write(byte[] bytes) => new WritableFolder(folder.Root).Write(FileName, bytes, overwrite: true);
}
