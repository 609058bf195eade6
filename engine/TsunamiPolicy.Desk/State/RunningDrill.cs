using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <param name="Played">How many of its bulletins have come.</param>
/// <param name="MustGiveWay">Something real has come, and the journal does not yet say that the drill ended.</param>
internal sealed record RunningDrill(
    DeskEventId Event, DateTimeOffset Start, IReadOnlyList<ScheduledBulletin> Bulletins, int Played = 0, bool MustGiveWay = false)
{
    public DateTimeOffset? NextAt => Played < Bulletins.Count && !MustGiveWay ? Start + Bulletins[Played].After : null;

    public RunningDrill AfterClockStep(TimeSpan step) => this with { Start = Start + step };
}
