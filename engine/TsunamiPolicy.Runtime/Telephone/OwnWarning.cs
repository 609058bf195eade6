using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Telephone;

/// <summary>
/// The office's own warning on a felt quake. It is followed as a telephoned entry is: held until someone confirms it, joined to the
/// center's bulletin with no second tone, and cancelled by hand.
/// </summary>
internal static class OwnWarning
{
    /// <param name="plan">The plan for the felt quake.</param>
    /// <exception cref="InputException">The plan does not offer it.</exception>
    public static TelephoneEntry Enter(Plan plan, FeltQuake felt, OfficeCoast coast)
    {
        if (plan.OwnWarning is not { } offer)
        {
            throw new InputException(WhyNotOffered(plan));
        }

        return coast.Enter(Level.Warning, isCancellation: false, new CoastChoice { IsWhole = true }) with
        {
            IsDrill = plan.Mode == Mode.Drill,
            Magnitude = felt.Magnitude?.Value,
            Basis = new FeltBasis(offer.Agreement, felt.Shaking, felt.Seconds, felt.Place),
        };
    }

    private static string WhyNotOffered(Plan plan)
    {
        var policy = plan.Policy;
        var allowing = policy.Rules.Where(rule => rule.Duties.Any(duty => duty.Directive is Directive.Warn && !duty.Strength.Forbids()));
        if (allowing.FirstOrDefault() is not { } first)
        {
            return $"{policy.Version} does not let an office warn before a bulletin. Call the warning center.";
        }

        var guard = first.Duties.First(duty => duty.Directive is Directive.Warn).Guard;
        return $"{policy.Version} lets an office warn before a bulletin only when {Condition.All(first.When, guard)}. "
            + "Call the warning center.";
    }
}
