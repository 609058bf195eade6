using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.Actions;

/// <param name="Seen">The digest of the retraction that the page showed.</param>
/// <param name="IsConfirmedTwice">The forecaster has ticked that the alert still stands.</param>
internal sealed record RetractionOrder(DeskEventId Event, ArrivalId Arrival, string Seen, string Reason, bool IsConfirmedTwice);
