using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>When and by whom something was done.</summary>
internal sealed record Signoff(DateTimeOffset At, string? Who)
{
    public static Signoff Of(JournalEntry entry) => new(entry.At, entry.Who);
}
