using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.View;

/// <summary>A broadcast that the policy requires, and that listeners may not have had. Silencing the alarm does not settle it.</summary>
/// <param name="IsReleased">It has been released, and nobody has heard it on these transmitters.</param>
internal sealed record OutstandingBroadcast(EventView EventView, bool IsReleased, IReadOnlyList<CallSign> Transmitters, Moment Since)
{
    public DeskEvent DeskEvent => EventView.DeskEvent;

    public string State => IsReleased ? "Not heard on the air" : "Not released";

    public string Text => $"{State}: {EventView.Title}";

    /// <summary>Stays the same for as long as it is outstanding.</summary>
    public string Subject => $"{Since.Entry} {Text}";

    /// <summary>Changes each time that the alarm is silenced.</summary>
    public string AlarmKey => $"outstanding {Since.Entry} {DeskEvent.LastSilenced?.Entry}";

    /// <summary>What is unreleased comes before what is unheard. Null when there is neither.</summary>
    public static OutstandingBroadcast? Of(EventView eventView)
    {
        var deskEvent = eventView.DeskEvent;
        if (eventView.Plan.Mode == Mode.Test || deskEvent.IsOvertaken)
        {
            return null;
        }

        var due = eventView.Plan.Broadcasts.Where(broadcast => broadcast.Justification.Strength.IsDue());
        var required = due.Select(broadcast => broadcast.Transmitter.Id).Distinct().Where(id => !eventView.IsOffAir(id)).ToList();
        var unreleased = required.FindAll(id => deskEvent.ReleaseTo(id) is null);
        if (unreleased.Count > 0 && !eventView.IsWithdrawn)
        {
            return new OutstandingBroadcast(eventView, IsReleased: false, unreleased, deskEvent.RequiredSince);
        }

        foreach (var release in deskEvent.Playing)
        {
            var unheard = release.Unheard.Where(id => release.IsRetraction ? !eventView.IsOffAir(id) : required.Contains(id)).ToList();
            if (unheard.Count > 0)
            {
                return new OutstandingBroadcast(eventView, IsReleased: true, unheard, new Moment(release.Entry, release.At));
            }
        }

        return null;
    }

    public DateTimeOffset SoundsAt(AlarmSettings settings)
    {
        var silenced = DeskEvent.LastSilenced?.At;
        return (silenced > Since.At ? silenced.Value : Since.At) + settings.RepeatAfter;
    }
}
