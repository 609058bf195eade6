using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class RadioSystemTests
{
    [Test]
    public void References_survive_a_restart_and_a_statement_alone_ends_no_alert()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        Release(at, radio: true);
        at.Restart();
        at.Issue(null);
        Release(at, radio: false);
        Release(at, radio: true);

        Assert.That(Fields(at, "*warning-en.bmh"), Does.Match("^SFOTSWWCA.* 900ADCIA"));
        Assert.That(Fields(at, "*SPS*.bmh"), Does.Match("^SFOSPSMTR.* 960AD  N"));
        Assert.That(Fields(at, "*cancelled-en.bmh"), Does.Match("^SFOTSYWCA.* 901R900AD  N"));
        Assert.That(JournalAudit.Of(at.Folder.Root).Findings, Is.Empty);
    }

    [Test]
    public void An_edit_reaches_the_file_in_the_folder_that_the_profile_chooses()
    {
        const string Profile = "offices/MTR.yaml";
        using var at = new TestDesk(edit: files => files[Profile] = files[Profile].Replace("radio:\n", "radio:\n  folder: ready\n"));
        var eventView = at.Issue(Level.Warning);
        var edits = new Dictionary<string, string?> { [eventView.Edited.Scripts[^1].Key] = "Leave the harbor now." };
        at.Desk.Releases.Release(OrderFor(eventView, radio: true) with { Edits = edits }, "AB");

        Assert.That(File.ReadAllText(at.Outbox("*.bmh", "outbox/ready").Single()), Does.EndWith("\nLeave the harbor now.\n\u001bb"));
        Assert.That(eventView.Edited.CannotBeLeftOut, Has.Count.EqualTo(6));
    }

    private static string Fields(TestDesk at, string pattern) => File.ReadAllText(at.Outbox(pattern).Single())["\u001baT_ENG".Length..];

    private static void Release(TestDesk at, bool radio) => at.Desk.Releases.Release(OrderFor(at.EventView, radio), "AB");

    private static ReleaseOrder OrderFor(EventView eventView, bool radio) => radio
        ? new(PlanRevision.Of(eventView), [.. eventView.Waiting.Select(transmitter => transmitter.Id)], [])
        : new(PlanRevision.Of(eventView), [], [eventView.Edited.Products[0].Key]);
}
