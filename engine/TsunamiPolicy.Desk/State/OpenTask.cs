using System.Collections.Immutable;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <param name="RaisedBy">The plan that first asked for it.</param>
/// <param name="Since">When it was asked for, which its deadline runs from.</param>
internal sealed record OpenTask(DeskTask Task, ArrivalId RaisedBy, Moment Since)
{
    /// <summary>The last time that it was done.</summary>
    public Signoff? Done { get; private init; }

    public Signoff? Messaged { get; init; }

    /// <summary>Each time that it was done, the first first. A task that comes round again has several.</summary>
    public ImmutableList<Moment> Rounds { get; private init; } = [];

    /// <summary>The channels whose last try failed.</summary>
    public ImmutableHashSet<MessageChannel> Failed { get; init; } = [];

    public OpenTask AfterDoing(JournalEntry entry) => this with { Done = Signoff.Of(entry), Rounds = Rounds.Add(Moment.Of(entry)) };

    public OpenTask Undone() => this with { Done = null, Rounds = [] };

    public OpenTask AfterClockStep(TimeSpan step) =>
        this with { Since = Since.AfterClockStep(step), Rounds = Rounds.ConvertAll(round => round.AfterClockStep(step)) };
}
