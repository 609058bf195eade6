using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Radio;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class RadioFileTests
{
    private const string Bay = "CAZ006,CAZ505,CAZ508,CAZ509,CAZ529";

    private readonly Shift shift = new("MTR");

    private RadioRoom Room => field ??= new RadioRoom(shift.Area.Office);

    [Test]
    public void One_file_carries_a_level_to_every_transmitter_with_the_sites_of_them_all()
    {
        var bulletin = At(0, Set(Warning, Bay)) with { Forecasts = [Arrival("Bodega Bay", 40), Arrival("Santa Cruz", 60)] };
        var message = Room.Send(shift.Take(bulletin)).Messages.Single();

        Assert.That(message.Transmitters, Has.Count.EqualTo(6));
        Assert.That(message.Text, Does.Contain("Bodega Bay").And.Contain("Santa Cruz"));
    }

    [Test]
    public void A_partial_cancellation_leaves_the_rest_on_the_air_and_the_last_one_ends_it()
    {
        Room.Send(shift.Take(At(0, Set(Warning, "CAZ505,CAZ530"))));
        Room.Send(shift.Take(At(10, Cancel(Warning, "CAZ530"))));
        Assert.That(Playing("WZ2504"), Is.EqualTo(["02-warning-en.bmh"]));
        Assert.That(Playing("KEC49"), Is.EqualTo(["02-warning-cancelled-en.bmh"]));

        Room.Send(shift.Take(At(20, Set(Warning, "CAZ505"))));
        Assert.That(Playing("KEC49"), Is.EqualTo(["02-warning-cancelled-en.bmh"]));

        Room.Send(shift.Take(At(30, Cancel(Warning, "CAZ505"))));
        Assert.That(Playing("WZ2504"), Is.EqualTo(["04-warning-cancelled-en.bmh"]));
    }

    [Test]
    public void A_drill_ends_no_live_message_and_a_live_one_ends_the_drills()
    {
        var drill = new Shift("MTR", isDrill: true);
        Room.Send(shift.Take(At(0, Set(Warning, Bay))));
        var rehearsed = Room.Send(drill.Take(At(5, Set(Warning, Bay))));
        var ended = Room.Send(drill.Take(At(10, Cancel(Warning, Bay))));
        Assert.That(Playing("KHB49"), Is.EqualTo(["01-warning-en.bmh", "03-warning-cancelled-en.bmh"]));
        Assert.That(rehearsed.Messages.Concat(ended.Messages).Select(message => $"{message.Id}"), Is.All.EqualTo("DMOWCA"));
        Assert.That(rehearsed.Notices.Select(notice => $"{notice.Code}"), Is.EquivalentTo(["TP5090", "TP5094"]));

        Room.Send(shift.Take(At(20, Set(Warning, Bay))));
        Assert.That(Playing("KHB49"), Is.EqualTo(["04-warning-en.bmh"]));
    }

    [Test]
    public void An_unticked_transmitter_that_shares_a_county_is_named_and_no_county_is_activated_twice()
    {
        var plan = shift.Take(At(0, Set(Warning, "CAZ505,CAZ530")));
        var first = Room.Send(plan, only: ["WZ2504"]);
        var second = Room.Send(plan, only: ["KDX54", "KEC49", "KHB49", "WWF64"], isSamePlan: true);

        Assert.That(first.Notices.Single().Message, Does.Contain("KDX54 and KHB49"));
        Assert.That(second.Messages.Single().Areas, Is.Not.Empty.And.None.AnyOf([.. first.Messages.Single().Areas]));
        Assert.That(Playing("WZ2504"), Is.EqualTo(["01-warning-en.bmh"]));
    }

    [Test]
    public void A_transmitter_with_ids_of_its_own_gets_its_own_file()
    {
        var plan = PlanWith(text => text.Replace("site: Sonoma County", "site: Sonoma County\n    radio-id: SON"));
        var room = new RadioRoom(plan.Office);

        Assert.That(room.Send(plan).Messages.Select(message => $"{message.Id}"), Is.EqualTo(["TSWWCA", "TSWSON"]));
        Assert.That(room.Stations.Select(station => station.Tones), Is.All.EqualTo(1));
    }

    [TestCase("ready", false, "ready/01-warning-en.bmh", 100)]
    [TestCase("pending", false, "pending/01-warning-en.bmh", 100)]
    [TestCase("ready", true, "pending/01-warning-en.bmh", 140)]
    public void The_profile_chooses_the_folder_and_the_references(string folder, bool isDrill, string name, int reference)
    {
        var plan = PlanWith(text => text.Replace("radio:\n", $"radio:\n  folder: {folder}\n  references: 100-149\n"), isDrill);
        var message = new RadioRoom(plan.Office).Send(plan).Messages.Single();

        Assert.That((message.FileName, message.Reference), Is.EqualTo((name, reference)));
    }

    [TestCase("TSYWCA", "TSWWCA", "is not an id that starts with no alert's EAS code")]
    [TestCase("radio:\n", "radio:\n  references: 990-999\n", "is not a range of 50 or more")]
    public void A_wrong_setting_is_refused(string right, string wrong, string message) =>
        Assert.That(() => PlanWith(text => text.Replace(right, wrong)), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void A_statement_is_read_without_its_codes_and_ends_with_its_alert()
    {
        var boston = new Shift("BOX");
        var room = new RadioRoom(boston.Area.Office) { SendsStatements = true };
        var statement = room.Send(boston.Take(At(0, Set(Warning, "MAZ022")))).Messages.Single(each => each.Label == "SPS-en");
        Assert.That($"{statement.Id} {statement.IsCoded}", Is.EqualTo("SPSBOX False"));
        Assert.That(statement.Text, Does.StartWith("Special Weather Statement.").And.Contain("TSUNAMI WARNING"));
        Assert.That(statement.Text, Does.Not.Match(@"MAZ022|\$\$|KBOX|\.\.\.|\*| - "));

        room.Send(boston.Take(At(10, Cancel(Warning, "MAZ022"))));
        Assert.That(room.Stations.SelectMany(station => station.Playing).Select(each => each.Name), Is.Not.Empty.And.All.StartWith("02"));
    }

    [Test]
    public void More_updates_than_references_still_leave_one_message_playing()
    {
        for (var number = 1; number <= 70; number++)
        {
            Room.Send(shift.Take(At(0, Set(Warning, Bay)) with { Number = number, ContentKey = $"{number}" }));
        }

        Assert.That(Playing("KHB49"), Is.EqualTo(["70-warning-en.bmh"]));
    }

    private static Plan PlanWith(Func<string, string> edit, bool isDrill = false)
    {
        var shipped = Shift.Shipped.Offices.Load("MTR").Source;
        var area = new OfficeArea(OfficeCatalog.Parse(new SourceText("MTR.yaml", edit(shipped.Text))), Shift.Shipped.Atlas);
        var planner = new Planner(Shift.Shipped, area, new LibraryPolicy(Shift.Shipped, "wr", usesStandIns: false));
        return new PlanningSession(planner, isDrill).Take(At(0, Set(Warning, Bay)), new PlanRequest());
    }

    private IEnumerable<string> Playing(string callSign) => Room.Station(callSign).Playing.Select(message => message.Name);
}
