using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>What an acknowledgement names.</summary>
internal static class AlarmKeys
{
    public static string Of(Arrival arrival) => $"plan {arrival.Id}{(arrival.IsHeld ? " held" : "")}";

    /// <summary>The same zones in an event's next bulletin are no news.</summary>
    public static string OfUnknownZones(Arrival arrival) =>
        $"zones {arrival.Event?.First ?? arrival.Id} {Digest.Short(string.Concat(arrival.UnknownZones.Order()))}";

    public static string Of(UnreadableFile file) => $"file {file.Id.Entry}";

    public static string Of(QueuedMessage message) => $"message {message.Queued.Number}{(message.IsGivenUp ? " given up" : "")}";
}
