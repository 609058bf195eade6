using System.IO.Compression;
using System.Text;
using NUnit.Framework.Constraints;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Model.Text;
using Entry = (string Name, string Text);

namespace TsunamiPolicy.Runtime.Tests.Bundles;

/// <summary>Each check of a bundle by itself, on bundles that are sound in every other way.</summary>
internal sealed class BundleReaderTests
{
    private const string Version = "wr@2030-03-01";

    private static readonly Entry Policy = ("policies/wr/2030-03-01.policy", "the policy");
    private static readonly Entry Seal = ("policies/wr/2030-03-01.seal", "the seal");
    private static readonly Entry Names = ("policies/geography/names.yaml", "the names");

    [Test]
    public void A_sound_bundle_gives_its_version_its_key_and_its_files()
    {
        var bundle = Read(Signed(Policy, Seal));

        Assert.That(($"{bundle.Version}", bundle.Key), Is.EqualTo((Version, TestKey.First.Id)));
        Assert.That(bundle.Files.Keys, Is.EquivalentTo(["wr/2030-03-01.policy", "wr/2030-03-01.seal"]));
        var policy = bundle.Files["wr/2030-03-01.policy"];
        Assert.That((policy.Name, policy.Text), Is.EqualTo(($"wr-2030-03-01.zip/{Policy.Name}", Policy.Text)));
    }

    [Test]
    public void A_file_that_was_edited_added_or_removed_is_named()
    {
        var reason = $"'{Names.Name}' was edited, added or removed";
        Assert.That(() => Read(Zip(Contents([Policy, Seal, Names]), Policy, Seal, (Names.Name, "other names"))), Refused(reason));
        Assert.That(() => Read(Zip(Contents([Policy, Seal]), Policy, Seal, Names)), Refused(reason));
        Assert.That(() => Read(Zip(Contents([Policy, Seal, Names]), Policy, Seal)), Refused(reason));
    }

    [TestCase("policies/wr/2030-03-01.policy")]
    [TestCase("POLICIES/WR/2030-03-01.POLICY")]
    public void A_second_file_cannot_hide_behind_a_signed_one(string name) =>
        Assert.That(() => Read(Zip(Contents([Policy, Seal]), Policy, Seal, (name, "another policy"))), Refused($"'{name}' twice"));

    [Test]
    public void The_list_of_contents_the_policy_and_the_seal_are_all_needed()
    {
        Assert.That(() => Read(Zip(Policy, Seal)), Refused("it has no bundle.txt"));
        Assert.That(() => Read(Signed(Policy)), Refused($"lacks the policy or the seal of {Version}"));
        Assert.That(() => Read(Signed(Seal)), Refused($"lacks the policy or the seal of {Version}"));
    }

    [TestCase("policies/wr/2030-03-01.review")]
    [TestCase("policies/geography/CA.yaml")]
    [TestCase("policies/speech/west-coast_2.yml")]
    public void A_review_geography_and_pronunciations_may_come_too(string name) =>
        Assert.That(Read(Signed(Policy, Seal, (name, ""))).Files, Has.Count.EqualTo(3));

    [TestCase("policies/offices/MTR.yaml")]
    [TestCase("policies/wr/2030-03-05.policy")]
    [TestCase("policies/geography/names.txt")]
    [TestCase("policies/geography/.yaml")]
    [TestCase("policies/geography/two words.yaml")]
    [TestCase("policies/geography/more/names.yaml")]
    [TestCase("anywhere/geography/names.yaml")]
    public void Nothing_else_may_come_even_with_a_signature(string name) =>
        Assert.That(() => Read(Signed(Policy, Seal, (name, ""))), Refused($"'{name}', which is no part of a version"));

    [TestCase("/names.yaml")]
    [TestCase("policies/../names.yaml")]
    [TestCase("policies\\names.yaml")]
    [TestCase("C:names.yaml")]
    public void A_path_may_not_leave_the_folder(string name) =>
        Assert.That(() => Read(Signed(Policy, Seal, (name, ""))), Refused("a path that leaves the folder"));

    [TestCase("wr")]
    [TestCase("wr@draft")]
    [TestCase("@2030-03-01")]
    [TestCase("../wr@2030-03-01")]
    public void The_version_is_a_plain_name_and_a_date(string version) =>
        Assert.That(() => Read(Zip(Contents([Policy, Seal], version), Policy, Seal)), Refused("a 'policy' line is missing or cannot be"));

    [Test]
    public void The_limit_on_files_is_exact()
    {
        static byte[] Holding(int count) =>
            Signed([Policy, Seal, .. Enumerable.Range(0, count - 3).Select(number => ($"policies/speech/{number}.yaml", ""))]);

        Assert.That(() => Read(Holding(BundleLayout.MostFiles)), Throws.Nothing);
        Assert.That(() => Read(Holding(BundleLayout.MostFiles + 1)), Refused("more than the limit of 500 files"));
    }

    [TestCase(0, "it has no bundle.txt")]
    [TestCase(1, "more than the limit of 8 MiB")]
    public void The_limit_on_bytes_is_on_all_files_together(int excess, string reason)
    {
        var half = new string(' ', BundleLayout.MostBytes / 2);
        Assert.That(() => Read(Zip(("a", half), ("b", half), ("c", new string(' ', excess)))), Refused(reason));
    }

    [Test]
    public void A_bundle_that_is_cut_short_is_refused() =>
        Assert.That(() => Read(Signed(Policy, Seal)[..^30]), Refused("cut short or damaged"));

    [Test]
    public void Only_the_very_file_that_the_index_lists_is_taken()
    {
        var bytes = Signed(Policy, Seal);
        var listed = ListedBundle.Of(DatedVersions.TryParse(Version)!, bytes);
        var ofAnotherVersion = listed with { Version = DatedVersions.TryParse("wr@2030-03-05")! };

        Assert.That(BundleReader.Read("b.zip", bytes, listed).Version, Is.EqualTo(listed.Version));
        Assert.That(() => BundleReader.Read("b.zip", Signed(Policy, Seal, Names), listed), Refused("not the file that the signed index"));
        Assert.That(() => BundleReader.Read("b.zip", bytes, ofAnotherVersion), Refused("not the file that the signed index"));
    }

    private static Bundle Read(byte[] bytes) => BundleReader.Read("b.zip", bytes);

    private static Constraint Refused(string reason) =>
        Throws.TypeOf<InputException>().With.Message.StartsWith("b.zip: ").And.Message.Contains(reason);

    private static byte[] Signed(params Entry[] files) => Zip([Contents(files), .. files]);

    private static Entry Contents(Entry[] files, string version = Version)
    {
        var lines = files.Select(file => ("file", $"{ListedBundle.DigestOf(Encoding.UTF8.GetBytes(file.Text))}  {file.Name}"));
        var text = SignedLines.Write(BundleLayout.ContentsKind, [("policy", version), .. lines], TestKey.First.Sign);
        return (BundleLayout.ContentsName, text);
    }

    private static byte[] Zip(params Entry[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
