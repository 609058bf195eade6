using Microsoft.Data.Sqlite;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Desk.Tests.Bundles.Published;

namespace TsunamiPolicy.Desk.Tests.Bundles;

internal sealed class SwitchTests
{
    [Test]
    public void A_version_takes_over_on_its_day_with_the_offices_own_words_and_choices_even_when_cut_off()
    {
        using var desk = new FollowingDesk(
            "options: {advisory-eas: LAE}\nlocal-words: {en: {closing: Listen to the harbor master.}}",
            policies => policies.Remove("geography/names.yaml"));
        var at = desk.At;
        Assert.That(desk.Pull(), Is.EqualTo(Current));
        var sentences = at.Versions.ChangeOf(at.Versions.Coming.Single()).Outline!.Sentences.Select(sentence => sentence.Text);
        Assert.That(sentences, Has.Some.Contains($"Ring the harbor of {Next}").And.None.Contains("Sound the siren"));
        at.Versions.Acknowledge(at.Versions.Coming.Single().Fingerprint, "AB");

        Directory.Delete(desk.Region.Site, recursive: true);
        at.Restart();
        at.Wait(359);
        Assert.That((desk.Pull(), at.Versions.Coming.Single().Acknowledged?.Who), Is.EqualTo((Current, "AB")));
        at.Wait(1);
        Assert.That((desk.Pull(), desk.Refusals), Is.EqualTo((Next, "")));

        var broadcast = at.Issue(Level.Advisory).Plan.Broadcasts[0];
        Assert.That($"{broadcast.Eas}", Is.EqualTo("LAE"));
        Assert.That(broadcast.Script.Text, Does.Contain("Walk if you can.").And.Contain("harbor master"));
        Assert.That(at.Desk.Snapshot.Active.Files.Policies["geography/names.yaml"].Text, Does.EndWith("# the region's\n"));
        Assert.That(at.Versions.Link.Held.Trouble, Does.Contain("index.txt"));
    }

    [Test]
    public void An_event_holds_a_switch_back_through_a_restart_until_it_is_closed()
    {
        using var desk = new FollowingDesk();
        var at = desk.At;
        desk.Pull();
        at.Issue(Level.Warning);
        var order = at.Order();
        at.Wait(1);
        desk.Region.Withdraw(Current);

        Assert.That(desk.Pull(), Is.EqualTo(Current));
        var shown = at.Desk.Snapshot.Version;
        desk.Pull();
        Assert.That(at.Desk.Snapshot.Version, Is.EqualTo(shown), "Waiting must not keep redrawing the page.");
        at.Restart();
        at.Release(order);
        desk.WaitForNextVersion();
        at.Issue(null);
        Assert.That(desk.Pull(), Is.EqualTo(Current));
        Assert.That($"{at.Versions.Report(at.Versions.Link.Region!).Waiting}", Is.EqualTo($"wr@{Next}"));

        at.Release();
        at.Forecaster.Close(PlanRevision.Of(at.EventView), false);
        Assert.That(desk.Pull(), Is.EqualTo(Next));
    }

    // The forecaster's word, the new policy and the new plan are three entries, and a kill can come after any of them.
    [TestCase(1, Next)]
    [TestCase(2, Current)]
    public void A_warning_survives_a_switch_that_the_forecaster_orders_wherever_the_journal_ends(int entriesLost, string edition)
    {
        using var desk = new FollowingDesk();
        var at = desk.At;
        desk.WaitForNextVersion();
        File.Move(desk.Region.BundleOf(Next), desk.Region.Folder.PathOf("late"));
        desk.Pull();
        at.Issue(Level.Warning);
        File.Move(desk.Region.Folder.PathOf("late"), desk.Region.BundleOf(Next));
        desk.Pull();

        Assert.That(() => at.Versions.SwitchNow("sha256:another", "AB"), Throws.TypeOf<ActionRefusedException>());
        at.Versions.SwitchNow(at.Versions.Coming.Single().Fingerprint, "AB");
        at.Restart(() => CutJournal(at, entriesLost));
        at.Release();

        Assert.That(desk.Edition, Is.EqualTo(edition));
        Assert.That(at.Journalled<JournalEvent.SwitchOrdered>(), Has.Count.EqualTo(1));
        Assert.That(at.Journalled<JournalEvent.Released>().Single().Broadcasts.Count(sent => sent.Headers.Count > 0), Is.EqualTo(6));
    }

    [Test]
    public void Only_a_withdrawal_takes_a_desk_back()
    {
        using var desk = new FollowingDesk();
        var at = desk.At;
        desk.WaitForNextVersion();
        desk.Pull();

        Directory.Move(desk.Region.Site, desk.Region.Site + "-away");
        Directory.Delete(at.Folder.PathOf("bundles"), recursive: true);
        at.Restart();
        Assert.That(desk.Pull(), Is.EqualTo(Next));
        Assert.That(at.Desk.Snapshot.PolicyRefusal, Does.Contain("keeps to its own copy"));

        Directory.Move(desk.Region.Site + "-away", desk.Region.Site);
        desk.Region.Withdraw(Next);
        Assert.That((desk.Pull(), at.Desk.Snapshot.PolicyRefusal), Is.EqualTo((Current, (string?)null)));
        desk.Region.Withdraw(Current);
        Assert.That(desk.Pull(), Is.EqualTo("2020-04-08"));
    }

    [Test]
    public void A_version_that_fails_against_the_profile_is_refused_before_its_day_and_taken_once_that_is_mended()
    {
        using var desk = new FollowingDesk("options: {siren: loudly}");
        desk.Pull();
        Assert.That(desk.Refusals, Does.Contain($"wr@{Next} does not allow 'loudly'"));

        desk.WaitForNextVersion();
        Assert.That(desk.Pull(), Is.EqualTo(Current));
        desk.At.Policies[FollowingDesk.Profile] = desk.At.Policies[FollowingDesk.Profile].Replace("loudly", "yes");
        Assert.That((desk.Pull(), desk.Refusals), Is.EqualTo((Next, "")));
    }

    [Test]
    public void A_new_desk_with_no_version_that_it_trusts_starts_on_the_regions()
    {
        var trusted = $"trusted-keys: [key-{new string('0', 40)}]";
        using var desk = new FollowingDesk(trusted, policies => policies.Remove("wr/2020-04-08.policy"));

        Assert.That((desk.Edition, desk.At.Desk.Snapshot.PolicyRefusal), Is.EqualTo((Current, (string?)null)));
        Assert.That(desk.At.Issue(Level.Warning).Plan.Notices.Select(notice => $"{notice}"), Has.None.Contains("trust"));
    }

    private static void CutJournal(TestDesk at, int entries)
    {
        using var connection = new SqliteConnection($"Data Source={Journal.PathIn(at.Folder.Root)};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(
            $"DROP TRIGGER no_delete; DELETE FROM entries WHERE number > (SELECT max(number) FROM entries) - {entries}", connection);
        command.ExecuteNonQuery();
    }
}
