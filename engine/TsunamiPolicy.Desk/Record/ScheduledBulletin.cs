namespace TsunamiPolicy.Desk.Record;

/// <param name="After">From the start of the drill.</param>
internal sealed record ScheduledBulletin(TimeSpan After, string Name, string Text);
