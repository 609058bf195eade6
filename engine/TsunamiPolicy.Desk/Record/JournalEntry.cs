namespace TsunamiPolicy.Desk.Record;

/// <param name="Who">Null for the desk itself.</param>
internal sealed record JournalEntry(
    long Number, DateTimeOffset At, string? Who, DeskEventId? Event, JournalEvent What, byte[]? Attachment, string Hash);
