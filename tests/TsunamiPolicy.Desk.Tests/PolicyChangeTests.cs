using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class PolicyChangeTests
{
    private const string Current = "wr/2020-04-08.policy";

    [Test]
    public void A_new_version_takes_over_on_its_day_and_replans_what_is_pending()
    {
        using var at = new TestDesk();
        at.Policies["wr/2030-03-05.policy"] = at.Policies[Current].Replace("2020-04-08", "2030-03-05")
            + "\nrule extra\n  cite \"2.1\"\n  when alert-begins\n  must do \"Ring the harbor.\"\n";
        at.Wait(350);
        at.Desk.LookAtSettings();
        Assert.That($"{at.Issue(Level.Warning).Plan.Policy.Version}", Is.EqualTo("wr@2020-04-08"));

        at.Wait(10);
        at.Desk.LookAtSettings();

        Assert.That(at.Desk.Snapshot.PolicyRefusal, Is.Null);
        Assert.That(at.EventView.DeskEvent.Tasks.Select(open => open.Task.Text), Does.Contain("Ring the harbor."));
        Assert.That(at.Journalled<JournalEvent.Decided>().Select(each => each.Fingerprint).Distinct().Count(), Is.EqualTo(2));
    }

    [TestCase("\nrule broken\n  must activate TSX\n", "error TP")]
    [TestCase("\nrule clash\n  cite \"2.1\"\n  when alert is warning and alert-begins\n  must activate CEM with tone\n", "clash")]
    public void A_version_that_fails_its_checks_is_refused_and_the_last_good_one_stays_even_after_a_restart(string addition, string reason)
    {
        using var at = new TestDesk();
        var good = at.Policies[Current];
        at.Policies[Current] += addition;

        at.Desk.LookAtSettings();
        at.Restart();

        Assert.That(at.Desk.Snapshot.PolicyRefusal, Does.Contain(reason));
        Assert.That($"{at.Issue(Level.Warning).Plan.Broadcasts[0].Eas}", Is.EqualTo("TSW"));
        at.Policies[Current] = good;
        at.Desk.LookAtSettings();
        Assert.That(at.Desk.Snapshot.PolicyRefusal, Is.Null);
        Assert.That(at.Journalled<JournalEvent.PolicyRefused>(), Has.Count.EqualTo(1));
    }

    [TestCase("offices/MTR.yaml", "\nheadings:", "\noptions: {advisory-eas: XYZ}\nheadings:")]
    [TestCase("offices/MTR.yaml", "transmitters:", "transmiters:")]
    [TestCase("offices/MTR.yaml", "America/Los_Angeles", "Pacific Coast")]
    [TestCase("geography/CA.yaml", "CAZ006: {office", "CAZ006: {ofice")]
    [TestCase("geography/basins.yaml", "  pacific: {", "  western: {")]
    [TestCase(Current, "must activate TSW with tone", "must activate TSW with with tone")]
    public void A_slip_shows_as_a_fault_and_never_costs_the_warning(string file, string old, string slip)
    {
        void Slip(MemoryTree policies) => policies[file] = policies[file].Replace(old, slip);
        using var running = new TestDesk();
        Slip(running.Policies);
        running.Desk.LookAtSettings();
        using var starting = new TestDesk(edit: Slip);
        starting.Restart();

        foreach (var at in new[] { running, starting })
        {
            Assert.That(at.Desk.Snapshot.PolicyRefusal, Does.Contain(Path.GetFileName(file)));
            Assert.That(at.Issue(Level.Warning).Plan.Broadcasts.Count(broadcast => $"{broadcast.Eas}" == "TSW"), Is.EqualTo(6));
            at.Release();
        }

        Assert.That(starting.EventView.Plan.Substitutions.Single().Message, Does.Contain(Path.GetFileName(file)));
    }

    [Test]
    public void Only_what_a_trusted_key_signed_is_loaded()
    {
        using var at = new TestDesk();
        var active = at.Desk.Snapshot.Active;
        Seal Signed() => new Seal($"{active.Policy.Version}", at.Now, active.Provenance.Fingerprint, null)
            .SignedBy("focal point", new(new("key", SigningKey.Generate())));
        string? RefusalWith(Seal seal)
        {
            at.Policies[Seal.PathOf(active.Policy.Version)] = seal.Write();
            at.Desk.LookAtSettings();
            return at.Desk.Snapshot.PolicyRefusal;
        }

        var trusted = Signed();
        at.Policies["offices/MTR.yaml"] += $"\ntrusted-keys: [{trusted.Signature!.KeyId}]\n";

        Assert.That(RefusalWith(Signed()), Does.Contain("not among this office's trusted keys"));
        Assert.That(RefusalWith(trusted), Is.Null);
        at.Policies[Current] += "\n# edited\n";
        Assert.That(RefusalWith(trusted), Does.Contain("altered"));
        Assert.That(at.Desk.Snapshot.Active.Provenance.Status, Is.EqualTo(SealStatus.Published));
    }
}
