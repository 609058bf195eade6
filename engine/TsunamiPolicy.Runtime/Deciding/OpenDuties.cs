using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>
/// The duties whose own rules hang on an unknown fact. What they ask for under every answer, alone or between them, is a duty now.
/// </summary>
internal sealed class OpenDuties
{
    private readonly AnswerSearch search;
    private readonly Dictionary<AppliedDuty, Condition> awaited = [];
    private readonly HashSet<Claim> held;
    private readonly HashSet<Claim> settled = [];

    /// <param name="decision">As each rule gives it by itself.</param>
    public OpenDuties(Decision decision)
    {
        search = new AnswerSearch(decision.Situation);
        foreach (var pending in decision.Pending)
        {
            awaited[pending] = decision.Awaits(pending);
        }

        var parts = decision.Pending.Select(pending => pending.Duty.Directive.Part).ToList();
        held = [.. decision.AppliedDuties.Where(applied => parts.Contains(applied.Duty.Directive.Part))
            .SelectMany(applied => Claim.MetBy(applied.Duty))];
        var claims =
            from pending in decision.Pending
            from claim in Claim.MetBy(pending.Duty)
            where !held.Contains(claim)
            group awaited[pending] by claim;
        foreach (var claim in claims.Where(conditions => search.AlwaysHolds(Condition.Any(conditions))))
        {
            settled.Add(claim.Key);
        }
    }

    /// <summary>Whether some answer would add it to the plan.</summary>
    public bool IsQuestion(AppliedDuty pending) => !Claim.MadeBy(pending.Duty).All(IsSure) && !search.NeverHolds(awaited[pending]);

    /// <summary>As much of it as holds under every answer. Null when that adds nothing to the rules that apply.</summary>
    public AppliedDuty? SurePartOf(AppliedDuty pending)
    {
        var duty = pending.Duty;
        if (!Claim.MetBy(duty).Any(settled.Contains) || search.NeverHolds(awaited[pending]))
        {
            return null;
        }

        var strength = Enum.GetValues<Strength>()
            .Where(each => duty.Strength.IsAsFirmAs(each) && IsSure(Claim.To(each, duty.Directive)))
            .MinBy(each => each.Softness());
        var directive = strength.Forbids() ? duty.Directive : WithSureDetails(duty.Directive);
        if (directive is Directive.Alarm { Products.Count: 0 })
        {
            return null;
        }

        return pending with { Duty = duty with { Strength = strength, Directive = directive } };
    }

    private bool IsSure(Claim claim) => held.Contains(claim) || settled.Contains(claim);

    private Directive WithSureDetails(Directive directive) => directive.Pieces()
        .Where(piece => IsSure(new Claim(piece, Strength.May)))
        .Aggregate(directive.Bare(), (merged, piece) => merged.Merge(piece)!);
}
