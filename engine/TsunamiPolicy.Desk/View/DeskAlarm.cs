using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <param name="IsUrgent">A real alert, or what may be one.</param>
internal sealed record DeskAlarm(string Key, string Text, DeskEventId? Event = null, bool IsUrgent = false);
