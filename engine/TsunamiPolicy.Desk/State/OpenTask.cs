using System.Collections.Immutable;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <param name="RaisedBy">The plan that first asked for it.</param>
internal sealed record OpenTask(DeskTask Task, ArrivalId RaisedBy, Signoff? Done = null, Signoff? Messaged = null)
{
    /// <summary>The channels whose last try failed.</summary>
    public ImmutableHashSet<MessageChannel> Failed { get; init; } = [];
}
