using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Explaining;

/// <summary>Asks a policy about a situation that a person states, with no bulletin.</summary>
internal static class GivenSituation
{
    /// <param name="office">Whose local choices fill in what is not given.</param>
    /// <exception cref="InputException">The office's choices are not allowed, or the situation cannot occur.</exception>
    public static Decision Decide(Policy policy, Office? office, Situation given)
    {
        if (office is not null)
        {
            var diagnostics = LocalChoices.Check(office, policy);
            if (diagnostics.Any(diagnostic => diagnostic.IsError))
            {
                throw new InputException(diagnostics);
            }

            given = LocalChoices.Of(office, policy).With(given);
        }

        var situation = policy.Complete(given);
        if (Occasions.Possible.Given(situation) == Condition.Never)
        {
            throw new InputException($"--given: this situation cannot occur: {situation}");
        }

        return new Decider(policy).Decide(situation);
    }
}
