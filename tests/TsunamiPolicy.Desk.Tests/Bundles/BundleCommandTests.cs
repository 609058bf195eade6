using System.IO.Compression;
using System.Text;
using static TsunamiPolicy.Desk.Tests.Bundles.Published;

namespace TsunamiPolicy.Desk.Tests.Bundles;

internal sealed class BundleCommandTests
{
    [Test]
    public void The_same_files_and_key_give_the_same_bundle_in_another_folder_and_with_other_line_ends()
    {
        using var region = Region();
        var first = File.ReadAllBytes(region.BundleOf(Current));
        Directory.Delete(region.Site, recursive: true);
        foreach (var path in Directory.EnumerateFiles(region.Policies, "*", SearchOption.AllDirectories))
        {
            File.WriteAllText(path, File.ReadAllText(path).ReplaceLineEndings("\r\n"), Encoding.UTF8);
        }

        TestRegion.Succeed(region.Sending("bundle", "write", $"wr@{Current}"));

        Assert.That(File.ReadAllBytes(region.BundleOf(Current)), Is.EqualTo(first));
        using var archive = ZipFile.OpenRead(region.BundleOf(Current));
        Assert.That(archive.Entries.Select(entry => entry.FullName), Has.Some.EndsWith("names.yaml").And.None.Contains("offices"));
    }

    [Test]
    public void Diff_reads_each_bundle_with_its_own_templates()
    {
        using var region = Region();

        var run = Tsupol.Run("diff", "wr@2020-04-08", region.BundleOf(Current), "--office", "MTR");

        Assert.That(run.Status, Is.EqualTo(1), run.Error);
        Assert.That(run.Out, Does.Contain($"Ring the harbor of {Current}").And.Contain("Walk if you can."));
    }

    [Test]
    public void Only_what_is_published_is_sent_and_what_was_sent_never_changes()
    {
        using var region = Region();
        string Refusal(string day) => Tsupol.Run(region.Sending("bundle", "write", $"wr@{day}")).Error;
        var index = File.ReadAllText(region.Index);
        region.Draft("2030-04-01");
        File.AppendAllText(Path.Combine(region.Policies, "geography/names.yaml"), "# edited\n");

        Assert.That(Refusal("2030-04-01"), Does.Contain("is unpublished"));
        Assert.That(Refusal(Current), Does.Contain("already been sent").And.Contain("names.yaml was edited"));
        Assert.That(File.ReadAllText(region.Index), Is.EqualTo(index));
    }

    [Test]
    public void A_withdrawn_version_is_out_of_force_at_the_region_and_stays_withdrawn_in_a_new_folder()
    {
        using var region = Region();
        region.Withdraw(Next);
        Directory.Delete(region.Site, recursive: true);

        Assert.That(TestRegion.Succeed(region.Sending("bundle", "write", $"wr@{Current}")), Does.Contain($"wr@{Next} is withdrawn"));
        Assert.That(Tsupol.Run(region.Sending("bundle", "write", $"wr@{Next}")).Error, Does.Contain("cannot be sent again"));
        TestRegion.Succeed(region.InFolders("new", "version", "wr", "--effective", "2030-03-06"));
        Assert.That(File.ReadAllText(Path.Combine(region.Policies, "wr/2030-03-06.policy")), Does.Not.Contain("siren"));
    }

    [Test]
    public void Another_key_or_a_key_in_the_served_folder_signs_nothing()
    {
        using var region = Region();
        string Refusal(string key) => Tsupol.Run(
            region.InFolders("bundle", "withdraw", $"wr@{Next}", "--reason", "x", "--bundles", region.Site, "--key", key)).Error;
        region.NewKey("other.pem");
        region.NewKey("www/served.pem");

        Assert.That(Refusal(region.Folder.PathOf("other.pem")), Does.Contain($"is signed with {region.KeyId}"));
        Assert.That(Refusal(region.Folder.PathOf("www/served.pem")), Does.Contain("goes to every office"));
    }

    [Test]
    public void Verify_takes_an_index_that_Windows_saved_again_and_names_a_bundle_that_was_cut()
    {
        using var region = Region();
        File.WriteAllText(region.Index, File.ReadAllText(region.Index).ReplaceLineEndings("\r\n"), Encoding.Unicode);
        File.WriteAllBytes(region.BundleOf(Next), File.ReadAllBytes(region.BundleOf(Next))[..^30]);

        var run = Tsupol.Run("bundle", "verify", region.Site, "--json");

        Assert.That((run.Status, $"{run.Json["sound"]![0]!["policy"]}"), Is.EqualTo((1, $"wr@{Current}")));
        Assert.That($"{run.Json["refusals"]![0]}", Does.Contain($"wr-{Next}.zip").And.Contain("cut short"));
    }

    [Test]
    public void The_doctor_shows_what_a_pull_took_and_what_it_refused()
    {
        using var region = Region();
        var profile = File.ReadAllText(Needs.RepositoryFile("policies/offices/EKA.yaml"));
        var path = region.Folder.Write("EKA.yaml", $"{profile}\nregion: {{bundles: '{region.Site}-away', keys: {region.KeyId}}}\n");
        string[] office = ["--office", path, "--data", region.Folder.PathOf("desk")];
        File.Delete(region.BundleOf(Next));

        var pull = Tsupol.Run(["bundle", "pull", .. office, "--from", region.Site]);
        var doctor = Tsupol.RunWith(Cli.Tests.HummingSpeech.Install, [], ["doctor", .. office, "--json"]);

        Assert.That(pull, Has.Property("Status").EqualTo(1).And.Property("Out").Contains($"wr-{Next}.zip"));
        var delivery = doctor.Json["checks"]!.AsArray().Single(check => $"{check!["name"]}" == "delivery")!;
        Assert.That($"{delivery["status"]} {delivery["findings"]}", Does.StartWith("fault").And.Contain("there is no such file"));
        Assert.That($"{delivery["findings"]}", Does.Contain("The last index that was accepted"));
    }
}
