using System.Globalization;
using System.Text.Json.Nodes;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>A slip in an office's own files never costs the plan, and check finds it before the event.</summary>
internal sealed class SlipTests
{
    private const string Profile = "policies/offices/MTR.yaml";
    private const string Policy = "policies/wr/2020-04-08.policy";

    private static readonly Lazy<List<string>> TonedAsShipped = new(() => Toned(Tsupol.Run(Warning()).Json["plans"]![0]!));

    [TestCase(Profile, "\nheadings:", "\noptions: {advisory-eas: XYZ}\nheadings:", "the policy's default is used")]
    [TestCase(Profile, "transmitters:", "transmiters:", "'transmiters' is read as 'transmitters'")]
    [TestCase(Profile, "transmitters:", "radios:", "what only the shipped file has is added")]
    [TestCase(Profile, "America/Los_Angeles", "Pacific Coast", "the shipped 'time-zone' is used")]
    [TestCase(Profile, "policy: wr", "policy: western", "the shipped 'policy' is used")]
    [TestCase(Profile, "basin: pacific", "basin: pacfic", "the shipped 'basin' is used")]
    [TestCase(Profile, "  KHB49:", "  KHB49", "is left out")]
    [TestCase(Profile, "[006001, 006013]", "[006001, 0O6013]", "fills the gap")]
    [TestCase("policies/geography/CA.yaml", "CAZ006: {office: MTR, counties", "CAZ006: {office: MTR, countys", "is read as 'counties'")]
    [TestCase("policies/geography/CA.yaml", "  CAZ006: {", "  # CAZ006: {", "the shipped 'zones CAZ006' is used")]
    [TestCase("policies/geography/basins.yaml", "  pacific: {", "  western: {", "the shipped 'basins pacific' is used")]
    [TestCase("policies/geography/sites.yaml", "format: 1", "format: 7", "the shipped file is used")]
    [TestCase(Policy, "must activate TSW with tone", "must activate TSW with with tone", "the shipped wr@2020-04-08 is used")]
    [TestCase("policies/common/1.policy", "term alert-ends", "trem alert-ends", "the shipped wr@2020-04-08 is used")]
    public void The_plan_is_whole_and_says_at_its_top_what_was_used(string file, string old, string slip, string used)
    {
        using var folder = new ScratchFolder();
        AuditFolder.Edit(Copy(folder, file), old, slip);
        string[] policies = ["--policies", folder.PathOf("policies")];

        var run = Tsupol.Run([.. Warning(), .. policies]);
        var plan = run.Json["plans"]![0]!;

        using var all = Assert.EnterMultipleScope();
        Assert.That(Toned(plan), Is.EquivalentTo(TonedAsShipped.Value));
        Assert.That((string?)plan["notices"]![0]!["message"], Does.Contain(used).And.Contain(Path.GetFileName(file)));
        Assert.That((run.Status, run.Error.Contains(Path.GetFileName(file))), Is.EqualTo((2, true)));
        Assert.That(Tsupol.Run([.. Warning()[..^1], .. policies]).Out.Split('\n')[2], Does.StartWith("TP5080"));
        Assert.That(Tsupol.Run(["check", "--office", "MTR", .. policies]).Status, Is.Not.Zero);
        Assert.That(Tsupol.Run(["publish", "wr", .. policies]).Error, Does.Contain(Path.GetFileName(file)));
    }

    [Test]
    public void The_rest_of_a_profile_is_kept()
    {
        using var folder = new ScratchFolder();
        var profile = Copy(folder, Profile);
        AuditFolder.Edit(profile, "America/Los_Angeles", "Pacific Coast");
        AuditFolder.Edit(profile, "WZ2504:", "WZ2999:");
        var plan = Tsupol.Run([.. Warning(), "--policies", folder.PathOf("policies")]).Json["plans"]![0]!;
        Assert.That(Toned(plan), Has.Some.StartsWith("WZ2999").And.None.StartsWith("WZ2504"));
    }

    [Test]
    public void A_broken_new_version_gives_way_to_the_one_before_it()
    {
        using var folder = new AuditFolder().Edit("must broadcast script warning", "must braodcast script warning");
        var plan = folder.Run(Warning()).Json["plans"]![0]!;
        Assert.That((string?)plan["policy"], Is.EqualTo(AuditFolder.Shipped));
        Assert.That(Toned(plan), Is.EquivalentTo(TonedAsShipped.Value));
    }

    [Test]
    public void A_region_with_nothing_shipped_keeps_the_rest_of_its_only_version_and_of_its_profile()
    {
        using var folder = new ScratchFolder();
        var policy = File.ReadAllText(Needs.RepositoryFile(Policy)).Replace("policy wr", "policy north");
        folder.Write("policies/north/2020-04-08.policy", policy.Replace("when real-bulletin", "when when real-bulletin"));
        var profile = File.ReadAllText(Needs.RepositoryFile(Profile)).Replace("policy: wr", "policy: north").Replace("id: MTR", "id: ABC");
        folder.Write("policies/offices/ABC.yaml", profile.Replace("America/Los_Angeles", "Pacific Coast"));

        var plan = Tsupol.Run([.. Warning("ABC"), "--policies", folder.PathOf("policies")]).Json["plans"]![0]!;

        Assert.That(Toned(plan), Is.EquivalentTo(TonedAsShipped.Value));
        Assert.That($"{plan["notices"]![1]!["message"]}", Does.Contain("without rule no-reply-in-an-event"));
        Assert.That($"{plan["broadcasts"]![0]!["text"]}", Does.Contain("5:05 PM UTC"));
    }

    [TestCase(Profile)]
    [TestCase(Policy)]
    [TestCase("policies/geography/CA.yaml")]
    [TestCase("policies/geography/basins.yaml")]
    [TestCase("policies/geography/states.yaml")]
    [TestCase("policies/geography/coasts.yaml")]
    public void No_slip_in_one_line_stops_a_warning_or_changes_who_is_toned_unseen(string file)
    {
        var runs = int.Parse(Environment.GetEnvironmentVariable("TSUPOL_SLIPS") ?? "12", CultureInfo.InvariantCulture);
        var lines = File.ReadAllLines(Needs.RepositoryFile(file));

        // Half of the slips fall where this office's warning is decided.
        string[] marks = ["MTR", "pacific", "CA:", "warning", "counties", "transmitters", "KHB49", "policy", "Davenport"];
        var filled = Enumerable.Range(0, lines.Length).Where(index => lines[index].Trim().Length > 1).ToArray();
        var near = Array.FindAll(filled, index => marks.Any(lines[index].Contains));
        var random = new Random(20261224);
        using var folder = new ScratchFolder();
        string[] policies = ["--policies", folder.PathOf("policies")];
        for (var run = 0; run < runs; run++)
        {
            var at = random.GetItems(run % 2 == 0 ? near : filled, 1)[0];
            var slipped = Slip(lines[at], random);
            folder.Write(file, string.Join('\n', [.. lines[..at], slipped, .. lines[(at + 1)..], ""]));
            var what = $"line {at + 1} as '{slipped}'";

            var result = Tsupol.Run([.. Warning(), .. policies]);
            Assert.That(result.Out, Does.Contain("\"transmitter\""), $"{what}: {result.Error}");
            if (!Toned(result.Json["plans"]![0]!).SequenceEqual(TonedAsShipped.Value) || result.Status != 0)
            {
                var check = Tsupol.Run(["check", "--office", "MTR", .. policies]);
                Assert.That(check.Status != 0 || check.Out.Contains("TP4016"), what);
            }
        }
    }

    private static string Slip(string line, Random random)
    {
        var at = random.Next(line.Length - line.TrimStart().Length, line.Length - 1);
        return random.Next(8) switch
        {
            0 => "",
            1 => $"{line}\n{line}",
            2 => " " + line,
            3 => line.StartsWith(' ') ? line[1..] : "#" + line,
            4 => line[..at],
            5 => line.Remove(at, 1),
            6 => $"{line[..at]}{line[at + 1]}{line[at]}{line[(at + 2)..]}",
            _ => line.Remove(at, 1).Insert(at, $"{random.GetItems("0123456789aez:,[\"".AsSpan(), 1)[0]}"),
        };
    }

    private static string Copy(ScratchFolder folder, string file) => folder.Write(file, File.ReadAllText(Needs.RepositoryFile(file)));

    private static string[] Warning(string office = "MTR") =>
        ["run", Needs.RepositoryFile("examples/exercise-warning.txt"), "--office", office, "--drill", "--json"];

    private static List<string> Toned(JsonNode plan) =>
    [
        .. plan["broadcasts"]!.AsArray().Where(broadcast => (bool)broadcast!["tone"]!)
            .SelectMany(
                broadcast => broadcast!["locations"]!.AsArray().Select(code => $"{broadcast["transmitter"]} {broadcast["eas"]} {code}"))
            .Order(StringComparer.Ordinal),
    ];
}
