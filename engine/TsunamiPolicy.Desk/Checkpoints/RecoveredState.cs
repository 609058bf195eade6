using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>The state with which a desk starts: that of its checkpoint, if it has a good one, and then of each later entry.</summary>
/// <param name="CheckpointEntry">Zero when the whole journal was replayed.</param>
/// <param name="LastEntryAt">Null for a new journal.</param>
/// <param name="Damage">Names the last entry that could not be read, if there is one.</param>
internal sealed record RecoveredState(DeskState State, long CheckpointEntry, DateTimeOffset? LastEntryAt, string? Damage)
{
    public static RecoveredState Of(Journal journal, ActivePolicy active, CheckpointFile file)
    {
        var checkpoint = file.Read(active, journal);
        var state = checkpoint?.State ?? new DeskState(active);
        var recovered = new RecoveredState(state, checkpoint?.Last.Number ?? 0, checkpoint?.Last.At, Damage: null);
        foreach (var row in journal.RowsAfter(recovered.CheckpointEntry))
        {
            try
            {
                var entry = row.Read();
                state.Apply(entry);
                recovered = recovered with { LastEntryAt = entry.At };
            }
            catch (InvalidDataException damage)
            {
                // A desk with a gap in its memory is better than none.
                var fault = $"Entry {row.Number} of the journal was skipped: {damage.Message}. Run tsupol verify --data.";
                recovered = recovered with { Damage = fault };
            }
        }

        return recovered;
    }
}
