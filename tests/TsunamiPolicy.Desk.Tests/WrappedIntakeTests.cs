using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class WrappedIntakeTests
{
    [TestCase("zip of a folder")]
    [TestCase("two-part mail")]
    public void A_wrapped_bulletin_in_a_folder_of_the_inbox_is_planned_and_shown_bare(string name)
    {
        using var at = new TestDesk();
        var text = at.Scenario.Next(Level.Warning, at.Now);
        at.Folder.Write("inbox/feed/today/1", Wrappings.All.Single(each => each.Name == name).Wrap(text));
        for (var second = 0; second < 3; second++)
        {
            at.Desk.LookAtInbox();
            at.Clock.Advance(TimeSpan.FromSeconds(1));
        }

        at.Restart();
        Assert.That(at.Alarms, Is.EqualTo(["Tsunami warning"]));
        Assert.That((at.EventView.Arrival.Text.Trim(), at.Desk.Snapshot.Recent.Count), Is.EqualTo((text.Trim(), 1)));
    }

    [Test]
    public void A_drill_plays_a_packed_file()
    {
        using var at = new TestDesk();
        at.Desk.Drills.Start([("1.gz", Wrappings.Gzip(Encoding.UTF8.GetBytes(at.Scenario.Next(Level.Warning, at.Now))))], "AB");
        Assert.That(at.EventView.Title, Is.EqualTo("Drill: Tsunami warning"));
    }

    [Test]
    public void Parts_that_come_one_at_a_time_make_one_plan_for_all_of_their_zones()
    {
        using var at = new TestDesk();
        at.Post($"{ApiAlert.Sea}");
        Assert.That(at.Alarms, Is.EqualTo(["Tsunami warning with only marine zones"]));

        at.Post($"{ApiAlert.Land}");
        at.Post($"{new ApiAlert("urn:oid:1.3", "CAZ506")}");
        var zones = at.EventView.Plan.Alerts.Single(alert => alert.Change == Change.New).Zones.Select(zone => $"{zone}");
        Assert.That(zones, Is.EqualTo(["CAZ006", "CAZ505", "CAZ506", "PZZ530", "PZZ531"]));
        Assert.That(at.Alarms, Is.EqualTo(["Tsunami warning"]));
    }

    [Test]
    public void Renumbered_zones_sound_the_alarm_and_the_forecaster_names_the_old_ones()
    {
        using var at = new TestDesk();
        at.Post($"{ApiAlert.Land with { Zones = "CAZ906" }}");
        Assert.That(at.Alarms, Is.EqualTo(["Tsunami warning in unknown zones", "An alert lists unknown zones: CAZ906"]));
        Assert.That(at.EventView.NamedZones.Select(zone => $"{zone}"), Does.Contain("CAZ006"));

        at.Forecaster.Confirm(PlanRevision.Of(at.EventView), "CAZ006");
        Assert.That((at.EventView.Title, $"{at.EventView.Plan.Broadcasts[0].Eas}"), Is.EqualTo(("Tsunami warning", "TSW")));
    }

    [Test]
    public void One_unknown_zone_still_alarms_after_the_known_ones_are_released()
    {
        using var at = new TestDesk();
        at.Post($"{ApiAlert.Land with { Zones = "CAZ006 CAZ905" }}");
        at.Release();
        Assert.That(at.Alarms, Is.EqualTo(["An alert lists unknown zones: CAZ905"]));

        at.Silence();
        Assert.That(at.Alarms, Is.Empty);
    }

    [Test]
    public async Task The_API_takes_a_zip_as_the_body_or_as_a_forms_file([Values] bool asForm)
    {
        using var data = new ScratchFolder();
        using var server = new Server("--office", "MTR", "--data", data.Root);
        using var feed = new Visitor(server.Url);
        var warning = new Scenario("MTR").Next(Level.Warning, DateTimeOffset.UtcNow);
        using var file = new ByteArrayContent(Wrappings.Zip(("1.txt", Encoding.UTF8.GetBytes(warning))));
        using var form = new MultipartFormDataContent { { file, "file", "1.zip" } };

        var answer = await feed.Http.PostAsync($"{server.Url}/api/bulletins", asForm ? form : file);

        var plan = JsonNode.Parse(await feed.Read("/api/plans"))!["plans"]!.AsArray().Single()!;
        Assert.That((answer.StatusCode, $"{plan["broadcasts"]![0]!["eas"]}"), Is.EqualTo((HttpStatusCode.Accepted, "TSW")));
    }
}
