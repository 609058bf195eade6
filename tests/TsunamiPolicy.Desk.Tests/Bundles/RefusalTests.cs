using System.IO.Compression;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Publishing.Bundles;
using static TsunamiPolicy.Desk.Tests.Bundles.Published;

namespace TsunamiPolicy.Desk.Tests.Bundles;

internal sealed class RefusalTests
{
    [Test]
    public void Each_kind_of_bad_bundle_is_refused_with_its_reason_and_the_good_one_is_then_taken()
    {
        using var desk = new FollowingDesk();
        var path = desk.Region.BundleOf(Next);
        var good = File.ReadAllBytes(path);
        desk.WaitForNextVersion();
        (byte[] Bytes, string Reason)[] faults =
        [
            (With(good, $"policies/wr/{Next}.policy", 10), $"altered: 'policies/wr/{Next}.policy' was edited"),
            (With(good, "policies/offices/MTR.yaml", 10), "altered: 'policies/offices/MTR.yaml'"),
            (good[..(good.Length / 2)], "cut short"),
            ([], "cut short"),
            (new byte[BundleLayout.MostBytes + 1], "larger than the limit of 8 MiB"),
            (With(good, "policies/geography/XX.yaml", BundleLayout.MostBytes), "unpacks to more than the limit"),
            (With(good, "../outside.txt", 10), "'../outside.txt', a path that leaves the folder"),
            (File.ReadAllBytes(desk.Region.BundleOf(Current)), "not the file that the signed index lists"),
        ];

        foreach (var (bytes, reason) in faults)
        {
            File.WriteAllBytes(path, bytes);
            Assert.That(desk.Pull(), Is.EqualTo(Current));
            Assert.That(desk.Refusals, Does.StartWith(path).And.Contain(reason));
        }

        desk.Pull();
        Assert.That(desk.At.Journalled<JournalEvent.DeliveryRefused>(), Has.Count.EqualTo(faults.Length));
        File.WriteAllBytes(path, good);
        Assert.That((desk.Pull(), desk.Refusals), Is.EqualTo((Next, "")));
    }

    [Test]
    public void An_index_that_is_old_altered_cut_or_a_strangers_cannot_undo_a_withdrawal()
    {
        using var desk = new FollowingDesk();
        var region = desk.Region;
        var old = File.ReadAllText(region.Index);
        desk.WaitForNextVersion();
        region.Withdraw(Next);
        desk.Pull();
        desk.At.Restart();
        var stranger = region.NewKey("stranger.pem");
        var later = BundleIndex.Read("", System.Text.Encoding.UTF8.GetBytes(old)) with { Issued = DateTimeOffset.MaxValue };
        (string Text, string Reason)[] faults =
        [
            (old, "the index is an old copy"),
            (old.Replace("issued: 2", "issued: 3"), "does not match its signature"),
            (old[..(old.Length / 2)], "cut short"),
            ("<html>Sign in</html>", "not a tsupol index"),
            (later.Write(BundleKey.Read(region.Folder.PathOf("stranger.pem")).Sign), $"{stranger}, which this office does not trust"),
        ];

        foreach (var (text, reason) in faults)
        {
            File.WriteAllText(region.Index, text);
            Assert.That(desk.Pull(), Is.EqualTo(Current));
            Assert.That(desk.Refusals, Does.Contain(reason));
        }
    }

    [Test]
    public void No_bundle_is_taken_on_a_strangers_word_and_none_that_is_withdrawn()
    {
        using var desk = new FollowingDesk();
        var region = desk.Region;
        var index = BundleIndex.Read("", File.ReadAllBytes(region.Index));
        region.NewKey("stranger.pem");
        File.WriteAllText(region.Index, index.Write(BundleKey.Read(region.Folder.PathOf("stranger.pem")).Sign));
        desk.Pull();
        Assert.That(desk.At.Versions.Link.Held.Bundles, Is.Empty);

        var withdrawal = new Withdrawal(index.Bundles.Single(each => each.Version.Edition == Next).Version, index.Issued, "No bell");
        File.WriteAllText(region.Index, (index with { Withdrawals = [withdrawal] }).Write(BundleKey.Read(region.Key).Sign));
        desk.Pull();
        Assert.That(desk.At.Versions.Link.Held.Bundles.Select(each => each.Version.Edition), Is.EqualTo([Current]));
    }

    [Test]
    public void What_a_stolen_key_signed_is_forgotten_once_the_profile_drops_that_key()
    {
        using var desk = new FollowingDesk();
        var (region, policies) = (desk.Region, desk.At.Policies);
        var stolen = BundleKey.Read(region.Key);
        var next = ChangeKey(region, "next.pem", "--lost");
        var genuine = File.ReadAllText(region.Index);
        File.WriteAllText(region.Index, new BundleIndex(DateTimeOffset.MaxValue, stolen.Id).Write(stolen.Sign));
        desk.Pull();

        File.WriteAllText(region.Index, genuine);
        policies[FollowingDesk.Profile] = policies[FollowingDesk.Profile].Replace(region.KeyId, next);
        desk.At.Desk.LookAtSettings();

        Assert.That((desk.Pull(), desk.Refusals), Is.EqualTo((Current, "")));
    }

    [Test]
    public void A_missing_bundle_is_refused_and_a_missing_index_is_trouble_from_when_it_was_first_missed()
    {
        using var desk = new FollowingDesk();
        var index = File.ReadAllBytes(desk.Region.Index);
        File.Delete(desk.Region.BundleOf(Next));
        desk.Pull();
        Assert.That(desk.Refusals, Does.EndWith("the index lists this bundle, and there is no such file."));
        Assert.That(desk.At.Versions.Link.Held.Trouble, Is.Null);

        File.Delete(desk.Region.Index);
        var firstMissed = desk.At.Now;
        desk.Pull();
        desk.At.Wait(10);
        Assert.That(desk.Pull(), Is.EqualTo(Current));
        Assert.That(desk.At.Versions.Link.Held.Trouble, Does.Contain(desk.Region.Index).And.EndWith("there is no such file."));
        Assert.That(desk.At.Versions.Link.Held.TroubleSince, Is.EqualTo(firstMissed));

        File.WriteAllBytes(desk.Region.Index, index);
        desk.Pull();
        Assert.That(desk.At.Versions.Link.Held, Has.Property("Trouble").Null.And.Property("TroubleSince").Null);
    }

    [Test]
    public void A_desk_follows_two_changes_of_key_that_it_missed_and_then_takes_nothing_from_the_old_key()
    {
        using var desk = new FollowingDesk();
        using var withOldKey = new TestRegion(desk.Region);
        var region = desk.Region;
        desk.Pull();
        var running = desk.At.Desk.Snapshot.Active;
        var second = ChangeKey(region, "second.pem", "--key", region.Key);
        var third = ChangeKey(region, "third.pem", "--key", region.Folder.PathOf("second.pem"));

        desk.Pull();
        Assert.That((desk.Refusals, $"{desk.At.Versions.Link.Held.Key}"), Is.EqualTo(("", third)));
        Assert.That(desk.At.Desk.Snapshot.Active, Is.SameAs(running));

        ChangeKey(withOldKey, "rival.pem", "--key", withOldKey.Key);
        File.Copy(withOldKey.Index, region.Index, overwrite: true);
        desk.Pull();
        Assert.That(desk.Refusals, Does.Contain("which this office does not trust"));

        var signedByOld = new BundleIndex(DateTimeOffset.MaxValue, BundleKey.Read(region.Key).Id).Write(BundleKey.Read(region.Key).Sign);
        File.WriteAllText(region.Index, signedByOld);
        desk.Pull();
        Assert.That(desk.Refusals, Does.Contain($"which the region has replaced with {second}"));
    }

    [Test]
    public void An_office_that_requires_approval_refuses_a_bundle_without_one_and_takes_one_from_the_regions_next_key()
    {
        using var desk = new FollowingDesk("approval: required", policies => policies.Remove("wr/2020-04-08.policy"));
        var region = desk.Region;
        Assert.That(desk.Refusals, Does.Contain($"wr@{Current} has not been submitted for review"));

        ChangeKey(region, "next.pem", "--key", region.Key);
        File.Copy(region.Folder.PathOf("next.pem"), region.Key, overwrite: true);
        region.Approve(Next, "next.pem");
        TestRegion.Succeed(region.Sending("bundle", "write", $"wr@{Next}"));
        desk.WaitForNextVersion();

        Assert.That((desk.Pull(), desk.Refusals), Is.EqualTo((Next, "")));
    }

    [Test]
    public void After_a_lost_key_the_desk_keeps_its_version_until_its_profile_lists_the_new_key()
    {
        using var desk = new FollowingDesk();
        var policies = desk.At.Policies;
        desk.Pull();
        var next = ChangeKey(desk.Region, "next.pem", "--lost");
        Assert.That((desk.Pull(), desk.Refusals.Contains("does not trust")), Is.EqualTo((Current, true)));

        policies[FollowingDesk.Profile] = policies[FollowingDesk.Profile].Replace(desk.Region.KeyId, next);
        desk.At.Desk.LookAtSettings();
        Assert.That(desk.Edition, Is.EqualTo(Current));
        Assert.That((desk.Pull(), desk.Refusals, desk.At.Desk.Snapshot.PolicyRefusal), Is.EqualTo((Current, "", (string?)null)));
    }

    private static string ChangeKey(TestRegion region, string name, params string[] old)
    {
        var id = region.NewKey(name);
        TestRegion.Succeed(["bundle", "change-key", "--bundles", region.Site, "--next-key", region.Folder.PathOf(name), .. old]);
        return id;
    }

    private static byte[] With(byte[] bundle, string name, int size)
    {
        using var bytes = new MemoryStream();
        bytes.Write(bundle);
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            archive.GetEntry(name)?.Delete();
            using var entry = archive.CreateEntry(name).Open();
            entry.Write(new byte[size]);
        }

        return bytes.ToArray();
    }
}
