using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>What the radio files of one release depend on, besides the part of the plan that is released.</summary>
/// <param name="PlanKey">The same for every release of one plan.</param>
/// <param name="AllBroadcasts">The whole plan's, ticked or not.</param>
internal sealed record RadioRelease(RadioHistory History, string PlanKey, IReadOnlyList<Broadcast> AllBroadcasts)
{
    public RadioPurpose Purpose { get; init; }

    /// <summary>The whole plan, with nothing on the air before it.</summary>
    public static RadioRelease First(Plan plan) => new(RadioHistory.Empty, "", plan.Broadcasts);

    public static bool IsRehearsal(Mode mode) => mode is Mode.Drill or Mode.Test;
}
