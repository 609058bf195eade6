using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Lists a plan's calls. In a drill, only a call that the policy asks for because it is a drill is really made.</summary>
internal sealed class CallPlanner(Decider decider)
{
    public IReadOnlyList<Notification> Of(IReadOnlyList<Case> cases, Mode mode)
    {
        var findings = cases.SelectMany(one => one.Decision.Findings).Distinct()
            .Where(finding => finding.Duty.Directive is Directive.Notify && !finding.Duty.Strength.Forbids())
            .ToList();
        if (mode != Mode.Drill)
        {
            return [.. Calls(findings, isSimulated: false)];
        }

        var ifLive = cases.SelectMany(one => decider.Decide(one.Decision.Situation.With(Facts.Mode, Mode.Live)).Findings).ToHashSet();
        return [.. Calls(findings.Where(ifLive.Contains), isSimulated: true), .. Calls(findings.Except(ifLive), isSimulated: false)];
    }

    private IEnumerable<Notification> Calls(IEnumerable<Finding> findings, bool isSimulated)
    {
        foreach (var ruling in Ruling.From(findings).OrderBy(ruling => ruling.Strength))
        {
            var notify = (Directive.Notify)ruling.Directive;
            var contact = decider.Policy.Contacts.First(known => known.Id == notify.Contact);
            yield return new Notification(contact, notify.Means, notify.Backup, notify.Remarks, Grounds.Of(ruling))
            {
                IsBeforeRelease = notify.IsBeforeRelease,
                IsSimulated = isSimulated,
            };
        }
    }
}
