using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Lists a plan's calls. In a drill, only a call that the policy asks for because it is a drill is really made.</summary>
internal sealed class CallPlanner(Decider decider)
{
    public IReadOnlyList<PlannedCall> Of(IReadOnlyList<DecidedCase> cases, Mode mode)
    {
        var appliedDuties = cases.SelectMany(one => one.Decision.AppliedDuties).Distinct()
            .Where(applied => applied.Duty.Directive is Directive.Notify && !applied.Duty.Strength.Forbids())
            .ToList();
        if (mode != Mode.Drill)
        {
            return [.. Calls(appliedDuties, isSimulated: false)];
        }

        var ifLive = cases.SelectMany(one => decider.Decide(one.Decision.Situation.With(Facts.Mode, Mode.Live)).AppliedDuties).ToHashSet();
        var simulated = Calls(appliedDuties.Where(ifLive.Contains), isSimulated: true);
        var real = Calls(appliedDuties.Except(ifLive), isSimulated: false);
        return [.. simulated, .. real];
    }

    private IEnumerable<PlannedCall> Calls(IEnumerable<AppliedDuty> appliedDuties, bool isSimulated)
    {
        foreach (var ruling in Ruling.From(appliedDuties).OrderBy(ruling => ruling.Strength))
        {
            var notify = (Directive.Notify)ruling.Directive;
            var contact = decider.Policy.Contacts.First(known => known.Id == notify.Contact);
            yield return new PlannedCall(contact, notify.Means, notify.Backup, notify.Remarks, Justification.Of(ruling))
            {
                IsSimulated = isSimulated,
            };
        }
    }
}
