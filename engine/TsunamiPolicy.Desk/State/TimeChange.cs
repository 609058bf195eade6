using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>What the passing of time did to a plan, and when.</summary>
internal sealed record TimeChange(Moment Moment, JournalEvent.TimePassed What);
