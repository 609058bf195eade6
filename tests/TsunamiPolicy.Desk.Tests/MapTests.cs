using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Maps;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class MapTests
{
    [Test]
    public void An_event_has_the_same_maps_on_the_desk_and_in_its_timeline_once_it_is_closed()
    {
        using var desk = new TestDesk();
        var maps = new DeskMaps();
        var eventId = desk.Issue(Level.Watch).DeskEvent.Id;
        string? Shown() => maps.Draw(desk.Desk.Snapshot, eventId, desk.Policies);

        var watch = Shown();
        var repeated = desk.Issue(Level.Watch);
        var upgraded = desk.Issue(Level.Warning);
        var warning = Shown();
        var last = desk.Issue(null);
        var cancelled = Shown();
        desk.Forecaster.Close(PlanRevision.Of(last), endsAlerts: false);
        using var journal = Journal.OpenToRead(desk.Folder.Root);
        var timeline = TimelineMap.AllOf(journal, journal.Of(eventId), desk.Policies);

        // Nothing was released, so each plan calls its alert new. The line is about the bulletin, and not about the plan.
        Assert.That(repeated.Overview!.WhatChanged, Is.EqualTo("Same level and area."));
        Assert.That(upgraded.Overview!.WhatChanged, Is.EqualTo("Watch upgraded to warning."));
        Assert.That(warning, Does.Contain("NOW WARNING"));
        Assert.That(Shown(), Is.Null);
        Assert.That(timeline.Select(map => map.Picture.Drawing), Is.EqualTo([watch, warning, cancelled]));
    }

    [Test]
    public void A_map_is_drawn_again_only_for_new_outlines_which_leave_the_policy_alone()
    {
        using var desk = new TestDesk();
        var maps = new DeskMaps();
        var eventId = desk.Issue(Level.Warning).DeskEvent.Id;
        string? Shown() => maps.Draw(desk.Desk.Snapshot, eventId, desk.Policies);
        var (before, policy) = (Shown(), desk.Desk.Snapshot.Active);
        Assert.That(Shown(), Is.SameAs(before).And.Not.Contain("CAZ505"));

        desk.Policies[OutlineFile.PathOf("CA")] = "format 1\nzone CAZ505: -123000,38000 200,0 0,300 -200,0";
        desk.Desk.LookAtSettings();

        Assert.That(Shown(), Does.Contain("CAZ505"));
        Assert.That(desk.Desk.Snapshot.Active, Is.SameAs(policy));
    }
}
