using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.View;

/// <param name="IsUrgent">A real alert, or what may be one.</param>
internal sealed record DeskAlarm(string Key, string Text, DeskEventId? Event = null, bool IsUrgent = false);
