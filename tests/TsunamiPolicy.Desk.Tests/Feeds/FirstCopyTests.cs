using System.Text;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Feeds;

internal sealed class FirstCopyTests
{
    private TestDesk desk = null!;

    [SetUp]
    public void Open() => desk = new TestDesk();

    [TearDown]
    public void Close() => desk.Dispose();

    [Test]
    public void Later_copies_change_nothing_even_after_a_restart_or_after_the_alert_is_closed()
    {
        var warning = desk.Scenario.Next(Level.Warning, desk.Now);
        Assert.That(Take(FeedKind.WeatherWire, $"987\n{warning}".Replace("\n", "\n\n")));
        desk.Release();
        var released = desk.Outbox();

        Assert.That(Take(FeedKind.WeatherApi, $"000\n{warning}"), Is.False);
        desk.Restart();
        Assert.That(Take(FeedKind.TsunamiGov, warning.Replace("$$", "Relayed.\n\n$$")), Is.False);
        desk.Desk.Store.Change(() => desk.Desk.Store.Append(new JournalEvent.Closed(EndsAlerts: true), "AB", desk.EventView.DeskEvent.Id));
        Assert.That(Take(FeedKind.WeatherApi, warning), Is.False);

        Assert.That(desk.Journalled<JournalEvent.Received>().Select(received => received.Source), Is.EqualTo([IntakeSource.WeatherWire]));
        Assert.That(desk.Alarms, Is.Empty);
        Assert.That(desk.Outbox(), Is.EqualTo(released).And.Not.Empty);
    }

    [Test]
    public void A_whole_copy_of_a_cut_bulletin_and_a_corrected_one_and_a_real_one_after_its_test_are_all_news()
    {
        var warning = desk.Scenario.Next(Level.Warning, desk.Now);
        string[] texts =
            [Scenario.Test(warning), warning[..^40], warning, warning.Replace("8.1", "8.4"), warning.Replace("006-", "006-101-")];

        Assert.That(texts, Is.Unique);
        Assert.That(texts.Select(text => Take(FeedKind.WeatherApi, text)).ToList(), Is.All.True);
    }

    [Test]
    public void What_cannot_be_read_is_shown_once()
    {
        bool[] taken = [Take(FeedKind.WeatherWire, "garbled"), Take(FeedKind.WeatherWire, "garbled")];

        Assert.That(taken, Is.EqualTo([true, false]));
        Assert.That(desk.Alarms, Is.EqualTo(["A file could not be read"]));
    }

    [Test]
    public void The_public_text_with_its_CAP_and_the_segmented_text_tone_once_in_either_order([Values] bool isSiteFirst)
    {
        var segmented = desk.Scenario.Next(Level.Warning, desk.Now);
        var (text, cap) = (PublicText(desk.Now), Cap(segmented, desk.Now));
        Action[] feeds = [() => Take(FeedKind.WeatherWire, segmented), () => Take(FeedKind.TsunamiGov, text, cap)];

        feeds[isSiteFirst ? 1 : 0]();
        Assert.That(desk.Alarms, Is.EqualTo(["Tsunami warning"]));
        desk.Release();
        desk.Wait(0.5);
        feeds[isSiteFirst ? 0 : 1]();

        Assert.That(desk.Journalled<JournalEvent.Received>(), Has.Count.EqualTo(3));
        Assert.That(desk.Desk.Snapshot.ActiveEvents(desk.Now), Has.Count.EqualTo(1));
        Assert.That(desk.Journalled<JournalEvent.Released>().Single().Broadcasts.Select(sent => sent.Tone), Has.Some.True);
        var waiting = desk.EventView.Plan.Broadcasts.Where(each => desk.EventView.Waiting.Contains(each.Transmitter));
        Assert.That(waiting.Select(each => each.Eas), Is.All.Null);
    }

    [Test]
    public void A_statement_is_taken_without_its_CAP()
    {
        var text = desk.Scenario.Information(desk.Now);
        Take(FeedKind.TsunamiGov, text, "<alert/>");

        Assert.That(desk.Journalled<JournalEvent.Received>(), Has.Count.EqualTo(1));
        Assert.That(desk.Desk.Snapshot.Unreadable, Is.Empty);
    }

    [Test]
    public void A_desk_that_was_stopped_under_a_warning_looks_back_to_before_it()
    {
        Assert.That(desk.FeedIntake.LookBack.TotalHours, Is.EqualTo(3));
        desk.Issue(Level.Warning);
        desk.Restart(() => desk.Wait(600));

        Assert.That(desk.FeedIntake.LookBack.TotalHours, Is.EqualTo(13));
    }

    private static string PublicText(DateTimeOffset issued) => $"""
        WEAK51 PAAQ {issued:ddHHmm}
        TSUAK1

        Public Tsunami Message Number 1
        NWS National Tsunami Warning Center
        {issued:HHmm} UTC {issued:ddd MMM d yyyy}

        Tsunami Warning in Effect for;

         * CALIFORNIA, The coast from Ragged Point, California to Gualala River, California

        $$

        """;

    private static string Cap(string segmented, DateTimeOffset issued)
    {
        var segment = BulletinReader.Read("text", Encoding.UTF8.GetBytes(segmented), issued).Single().Bulletin!.Segments.Single();
        var vtec = segmented.Split('\n').First(line => line.StartsWith("/O.", StringComparison.Ordinal));
        return $"""
            <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>PAAQ-1-abc123</identifier><sender>ntwc@noaa.gov</sender>
            <sent>{issued.AddSeconds(37):yyyy-MM-ddTHH:mm:sszzz}</sent><status>Actual</status><msgType>Alert</msgType><scope>Public</scope>
            <info><event>Tsunami Warning</event><web>https://center.example{SiteContent.Folder(1)}/WEAK51.txt</web>
            <parameter><valueName>VTEC</valueName><value>{vtec}</value></parameter>
            <parameter><valueName>NWSUGC</valueName><value>{string.Join('-', segment.Zones)}-{segment.Expires:ddHHmm}-</value></parameter>
            </info></alert>
            """;
    }

    private bool Take(FeedKind feed, string text, string? cap = null)
    {
        var capBytes = cap is null ? null : Encoding.UTF8.GetBytes(cap);
        return desk.FeedIntake.Take(feed, new FeedBulletin("product", Encoding.UTF8.GetBytes(text), capBytes));
    }
}
