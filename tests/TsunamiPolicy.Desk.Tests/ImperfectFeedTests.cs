using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>Bulletins that come misdated, cut off, without zones or in two forms.</summary>
internal sealed class ImperfectFeedTests
{
    [Test]
    public void A_bulletin_dated_in_the_future_makes_no_later_warning_late([Values(Level.Advisory, null)] Level? misdated)
    {
        using var at = new TestDesk();
        at.Issue(Level.Watch);
        at.Wait(1);
        at.Post(at.Scenario.Next(misdated, at.Now.AddYears(1)));

        var eventView = at.Issue(Level.Warning);

        Assert.That(at.Alarms, Does.Contain("Tsunami warning"));
        Assert.That(
            eventView.Plan.Broadcasts.Where(each => !each.IsCancellation).Select(each => $"{each.Eas}"),
            Is.Not.Empty.And.All.EqualTo("TSW"));
    }

    [Test]
    public void A_warning_that_lost_its_zone_line_can_be_given_zones_and_released()
    {
        using var at = new TestDesk();
        var lines = at.Scenario.Next(Level.Warning, at.Now).Split('\n');
        at.Post(string.Join('\n', lines.Where(line => !line.StartsWith("CAZ", StringComparison.Ordinal))));
        Assert.That(at.Alarms, Does.Contain("Tsunami warning without zones"));

        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), "CAZ006");
        at.Release();

        Assert.That(at.Outbox("*warning-en.bmh").Select(File.ReadAllText).Single(), Does.Contain("TSW"));
    }

    [Test]
    public void An_updates_unreleased_tones_outlast_its_public_companion()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();
        at.Wait(30);
        var update = at.Scenario.Next(Level.Warning, at.Now);
        at.Post(update);

        at.Post(WithoutCodes(update));

        Assert.That($"{at.EventView.Arrival.Bulletin!.Product}", Is.EqualTo("TSUAK1"));
        Assert.That(at.EventView.Plan.Broadcasts.Select(each => $"{each.Eas}"), Has.Exactly(6).EqualTo("TSW"));
    }

    [Test]
    public void A_public_upgrade_that_comes_alone_is_called_by_its_own_level()
    {
        using var at = new TestDesk();
        at.Issue(Level.Advisory);
        at.Release();
        at.Wait(30);

        at.Post(WithoutCodes(at.Scenario.Next(Level.Warning, at.Now)));

        Assert.That(at.Alarms, Has.Some.EndsWith("Tsunami warning without zones"));
    }

    [Test]
    public void A_fragment_offers_no_all_clear_and_gives_way_to_its_whole_copy()
    {
        using var at = new TestDesk();
        var whole = at.Scenario.Next(Level.Warning, at.Now);
        at.Post(whole[..whole.IndexOf("CAZ", StringComparison.Ordinal)]);
        Assert.That(at.Alarms.Single(), Does.EndWith("Unreadable tsunami bulletin"));
        Assert.That(at.EventView.Edited.Parts, Is.Empty);

        at.Post(whole);
        at.Release();

        Assert.That(at.Desk.Snapshot.EventViews.Select(eventView => eventView.Title), Is.EqualTo(new[] { "Tsunami warning" }));
    }

    /// <summary>The public form of a segmented bulletin.</summary>
    private static string WithoutCodes(string segmented) => string.Join('\n', segmented.Replace("TSUWCA", "TSUAK1").Split('\n')
        .Where(line => !line.StartsWith("CAZ", StringComparison.Ordinal) && !line.StartsWith('/')));
}
