using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>A file, or a bulletin in one, that gave no plan.</summary>
internal sealed record UnreadableFile(ArrivalId Id, DateTimeOffset Received, string Reason, bool IsRecorded = false);
