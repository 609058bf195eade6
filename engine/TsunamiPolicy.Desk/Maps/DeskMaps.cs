using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Maps;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Maps;

/// <summary>
/// Draws the maps of open events when a browser asks for them, so that neither a plan nor its page waits for one. It has a copy of the
/// geography to itself, and keeps the last picture. Safe to use from several threads.
/// </summary>
internal sealed class DeskMaps
{
    private readonly Lock gate = new();
    private (ActivePolicy Active, OfficeArea Area)? geography;
    private (string Version, RememberingTree Files, string Drawing)? last;

    /// <summary>Changes whenever the event's map does. Null when it has no map.</summary>
    public static string? VersionOf(EventView eventView, DeskSnapshot snapshot)
    {
        // The alert that overtook an event is not in its last plan, so its map would show that coast as safe.
        if (eventView.Overview is not { HasMap: true } || eventView.DeskEvent.IsOvertaken)
        {
            return null;
        }

        var arrival = eventView.Arrival;
        return Digest.Short($"{arrival.Id} {arrival.Received:O} {snapshot.PolicySince:O} {string.Join(' ', eventView.Plan.OffAir)}");
    }

    /// <summary>Null when the event is not open, or has no map.</summary>
    /// <param name="policies">The folder as it is now, so that imported outlines are used at once.</param>
    /// <exception cref="InputException">It cannot be drawn.</exception>
    public string? Draw(DeskSnapshot snapshot, DeskEventId? eventId, ISourceTree policies)
    {
        if (snapshot.Find(eventId) is not { } eventView || VersionOf(eventView, snapshot) is not { } version)
        {
            return null;
        }

        lock (gate)
        {
            if (geography?.Active != snapshot.Active)
            {
                geography = (snapshot.Active, new OfficeArea(snapshot.Active.Office, snapshot.Active.Files.Open().Atlas));
            }

            if (last is not { } known || known.Version != version || !known.Files.AreSameIn(policies))
            {
                var files = new RememberingTree(policies);
                last = (version, files, MapDrawing.Of(eventView.Overview!, geography.Value.Area, files));
            }

            return last.Value.Drawing;
        }
    }
}
