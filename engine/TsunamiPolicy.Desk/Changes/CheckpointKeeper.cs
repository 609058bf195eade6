using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Changes;

/// <summary>Writes a checkpoint when a restart would otherwise have much to replay. Not thread-safe.</summary>
internal sealed class CheckpointKeeper(DeskStore store, RecoveredState recovered, CheckpointFile file)
{
    public const int EntriesWhenQuiet = 50;

    // Nothing is taken in while the state is copied, so a busy desk is stopped for it only seldom.
    public const int EntriesWhenBusy = 2000;

    private long written = recovered.CheckpointEntry;
    private long seen;

    /// <summary>The desk counts as quiet when nothing has been journalled since the last look.</summary>
    public void Look()
    {
        var head = store.Read(() => store.Journal.Head.Number);
        var isQuiet = head == seen;
        seen = head;

        // A checkpoint would hide a damaged entry from the next start, which must report it again.
        if (recovered.Damage is null && IsDue(head, isQuiet))
        {
            Write();
        }
    }

    public void Write()
    {
        try
        {
            file.Write(store.Read(Pack));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InputException or NotSupportedException)
        {
            // Not worth an alarm, since the next start only takes longer. A full disk has a fault of its own.
        }
    }

    private bool IsDue(long head, bool isQuiet)
    {
        var isOfOtherFiles = store.Read(() => store.State.PolicyLoaded?.Number) > written;
        var toReplay = isOfOtherFiles ? head : head - written;
        return toReplay >= (isQuiet ? EntriesWhenQuiet : EntriesWhenBusy);
    }

    private byte[] Pack()
    {
        var (number, hash) = store.Journal.Head;
        written = number;
        return Checkpoint.Pack(store.State, number, hash);
    }
}
