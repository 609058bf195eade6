using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Explaining;

internal static class WithheldCodes
{
    /// <summary>The rules ask for a code, but the plan sends none, since the bulletin lists no zone anew.</summary>
    public static bool WithholdsCode(this Plan plan)
    {
        var rulings = plan.Decisions.SelectMany(decision => decision.Rulings);
        var asksForCode = rulings.Any(ruling => ruling.Directive is Directive.Activate && !ruling.Strength.Forbids());
        return asksForCode && plan.Broadcasts.All(broadcast => broadcast.Eas is null);
    }
}
