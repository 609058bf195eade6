using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.View;

/// <summary>The one thing that the forecaster should do next about an event. <see cref="NextStepChooser"/> chooses it.</summary>
internal abstract record NextStep
{
    /// <summary>Nothing can be released until someone says that the bulletin is real.</summary>
    /// <param name="AsksZones">They must also name the zones that it covers.</param>
    internal sealed record Confirm(bool AsksZones) : NextStep;

    /// <summary>Another event's alert has overtaken this plan.</summary>
    internal sealed record GoToAlert : NextStep;

    /// <summary>The bulletin is so damaged that no level can be read.</summary>
    internal sealed record GetWholeCopy : NextStep;

    internal sealed record ReadThreatAbroad : NextStep;

    /// <param name="IsDue">The policy asks for it, and does not merely allow it.</param>
    internal sealed record ReleaseToRadio(bool IsDue) : NextStep;

    /// <summary>A script was edited after its release.</summary>
    internal sealed record SendCorrection : NextStep;

    /// <summary>A cancellation was retracted, but the desk has had no word that the alert stands again.</summary>
    internal sealed record RestoreAlert : NextStep;

    internal sealed record MakeCall(DeskTask Task) : NextStep;

    /// <param name="IsDue">The policy asks for the office's own warning on a felt quake, and does not merely allow it.</param>
    internal sealed record BeginOwnWarning(bool IsDue) : NextStep;

    internal sealed record SendPost(DeskTask Task) : NextStep;

    /// <summary>The deadline of a call, a post or a task has run out.</summary>
    internal sealed record CatchUp(Countdown Overdue) : NextStep;

    internal sealed record FillInDetails : NextStep;

    /// <param name="Overdue">The countdown that has run out, if one has.</param>
    internal sealed record IssueProduct(EditedProduct Product, Countdown? Overdue = null) : NextStep;

    internal sealed record TakeOffAir(Countdown Overdue) : NextStep;

    /// <param name="Release">Its entry in the journal.</param>
    internal sealed record ListenOnAir(long Release) : NextStep;

    /// <summary>The center's next bulletin is late.</summary>
    internal sealed record CheckFeed(Countdown Overdue) : NextStep;

    internal sealed record AnswerQuestion : NextStep;

    /// <summary>The policy allows a product, and does not ask for it.</summary>
    internal sealed record ChooseDraft : NextStep;

    internal sealed record FinishChecklist(int ItemsLeft) : NextStep;

    internal sealed record Wait : NextStep;

    internal sealed record CloseEvent : NextStep;
}
