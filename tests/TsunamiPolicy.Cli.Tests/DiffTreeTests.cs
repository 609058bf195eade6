using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>Two checkouts, each with its own includes, templates, profiles and geography.</summary>
internal sealed class DiffTreeTests : IDisposable
{
    private const string Policy = "policies/wr/2020-04-08.policy";
    private const string Action = "templates/common/en/action.sbn";

    private readonly ScratchFolder folder = new();

    private static IEnumerable<TestCaseData> Edits =>
    [
        new("policies/common/1.policy", "means change is one of new, ", "means change is one of ",
            "Weakened: Warnings are no longer sent as TSW with the tone when they begin"),
        new(Action, "Do not go to the shore to watch.", "Go to the beach.", "script in English.* now says \"Go to the beach.\""),
        new("policies/offices/MTR.yaml", "006075, ", "", @"Weakened: Transmitter \w+ .* no longer tones San Francisco County \(006075\)"),
        new("policies/geography/CA.yaml", "CAZ006: {office: MTR, counties: [006075]", "CAZ006: {office: MTR, counties: [006081]",
            @"Weakened: Zone CAZ006 .* no longer sets off radios in San Francisco County \(006075\)\. \(MTR;"),
    ];

    [TearDown]
    public void Empty() => Array.ForEach(Directory.GetDirectories(folder.Root), path => Directory.Delete(path, recursive: true));

    [TestCaseSource(nameof(Edits))]
    public void Two_checkouts_that_differ_anywhere_differ_by_the_paths_of_their_policies(string path, string old, string now, string said)
    {
        Edit(path, old, now);
        var run = Tsupol.Run("diff", Copy("a", Policy), Copy("b", Policy));

        Assert.That(run.Status, Is.EqualTo(1), run.Error);
        Assert.That(run.Out, Does.Match(said));
    }

    [Test]
    public void A_deleted_guarantee_is_a_weakening()
    {
        var shipped = File.ReadAllText(Needs.RepositoryFile(Policy));
        Edit(Policy, Regex.Match(shipped, @"^guarantee .*\n(  .*\n)+", RegexOptions.Multiline).Value, "");
        var run = Diff();

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(run.Out, Does.Contain("Weakened: The policy no longer guarantees that an office is "));
    }

    [TestCase(Policy, "(?<=contact|notify) center\\b", " ntwc", "The contact center is renamed ntwc")]
    [TestCase(Action, "^", "{{ # Agreed with the state. }}\n", "the template en/action.sbn")]
    [TestCase(Action, "Do not go", "{{# Keep this. #}}Do not go", "the template en/action.sbn")]
    [TestCase(Policy, "cite \"2.1\"", "cite \"2.1\", \"2\"", "now cites 2.1 and 2")]
    [TestCase(Policy, "reading \"", "reading \"Note. ", "The reading of the")]
    [TestCase(Policy, "\ninclude ", "\n# A remark\ninclude ", "1 comment is new: \"A remark\"")]
    [TestCase("policies/offices/MTR.yaml", "\nid:", "\n# A remark\nid:", "The profile of MTR is written otherwise")]
    public void Names_citations_and_comments_are_listed_apart_and_are_no_change(string path, string pattern, string now, string said)
    {
        var edited = Copy("b", path);
        File.WriteAllText(edited, Regex.Replace(File.ReadAllText(edited), pattern, now));
        var run = Tsupol.Run("diff", Copy("a", Policy), path == Policy ? edited : Copy("b", Policy));

        Assert.That(run.Status, Is.Zero, run.Error + run.Out);
        Assert.That(run.Out, Does.Contain("No change in behaviour"));
        Assert.That(run.Out.Split("NOT BEHAVIOUR")[1], Does.Contain(said));
    }

    [Test]
    public void A_version_that_only_one_folder_has_is_held_against_the_one_that_it_takes_over_from()
    {
        Copy("a", Policy);
        var text = File.ReadAllText(Needs.RepositoryFile(Policy)).Replace("effective 2020-04-08", "effective 2031-01-01");
        folder.Write("b/policies/wr/2031-01-01.policy", text.Replace("must activate TSW with tone", "must activate TSW without tone"));
        var run = Diff();

        Assert.That(run.Out, Does.Contain("Versions compared: wr@2031-01-01 against wr@2020-04-08."), run.Error);
        Assert.That(run.Out, Does.Contain("Weakened: Warnings are now sent as TSW without the tone, in place of TSW with the tone"));
    }

    [Test]
    public void An_offices_new_choice_is_told_by_what_it_does()
    {
        Edit("policies/offices/MTR.yaml", "\nid:", "\noptions: {advisory-eas: LAE}\nid:");
        var run = Diff();

        Assert.That(run.Out, Does.Contain("Offices affected: MTR.").And.Contain("may now send LAE").And.Contain("MTR now chooses"));
    }

    [Test]
    public void Two_git_revisions_each_bring_their_own_files()
    {
        var git = Needs.Program("git");
        void Git(params string[] arguments)
        {
            string[] identity = ["-C", folder.PathOf("a"), "-c", "user.name=focal-point", "-c", "user.email=focal-point@example.org"];
            using var process = Process.Start(git, [.. identity, .. arguments]);
            process.WaitForExit();
            Assert.That(process.ExitCode, Is.Zero);
        }

        var (profile, policy, root) = (Copy("a", "policies/offices/MTR.yaml"), Copy("a", Policy), folder.PathOf("a"));
        Git("init", "--quiet");
        Git("add", ".");
        Git("commit", "--quiet", "--no-gpg-sign", "-m", "Start");
        AuditFolder.Edit(profile, "006075, ", "");
        Git("commit", "--quiet", "--no-gpg-sign", "-am", "Drop a county");

        using var all = Assert.EnterMultipleScope();
        Assert.That(Tsupol.Run("diff", $"git:HEAD~1:{root}", $"git:HEAD:{root}").Out, Does.Contain("no longer tones San Francisco"));
        Assert.That(Tsupol.Run("diff", $"git:HEAD~1:{policy}", policy).Out, Does.Contain("no longer tones San Francisco"));
        Assert.That(Tsupol.Run("diff", $"git:HEAD:{root}", root).Status, Is.Zero);
        Assert.That(Tsupol.Run("diff", $"git:HEAD~5:{root}", root).Error, Does.Contain("has no such revision"));
    }

    [Test]
    public void A_folder_of_something_else_and_a_broken_side_are_refused()
    {
        folder.Write("notes/todo.txt", "nothing");
        Edit("policies/offices/MTR.yaml", "time-zone: ", "time-zone: Not/");

        using var all = Assert.EnterMultipleScope();
        Assert.That(Tsupol.Run("diff", folder.PathOf("a"), folder.PathOf("notes")).Error, Does.Contain("holds no policies"));
        Assert.That((Diff().Status, Diff().Error.Contains("MTR.yaml")), Is.EqualTo((2, true)));
    }

    [Test]
    public void A_journal_of_the_first_release_is_replayed()
    {
        folder.Write("desk/journal.db", File.ReadAllBytes(Needs.RepositoryFile("tests/Stored/13400e3/desk/journal.db")));
        var same = Tsupol.Run("diff", "wr", "wr", "--replay", folder.PathOf("desk"), "--json").Json;
        var other = Tsupol.Run("diff", "wr", "er", "--replay", folder.PathOf("desk/journal.db"), "--json").Json;

        Assert.That((int)same["plans_that_differ"]!, Is.Zero);
        Assert.That((int)other["plans_that_differ"]!, Is.InRange(1, (int)same["plans_replayed"]!));
    }

    [Test]
    public void An_archive_says_how_many_plans_lose_a_county_and_shows_them()
    {
        Edit("policies/offices/MTR.yaml", "006075, ", "");
        foreach (var name in new[] { "20241205-1849-TSUWCA.txt", "20180110-0258-TSUCA1.txt" })
        {
            folder.Write($"archive/{name}", File.ReadAllBytes(Needs.SharedFile($"bulletins/{name}")));
        }

        var run = Diff("--replay", folder.PathOf("archive"), "--office", "MTR");

        Assert.That(run.Out, Does.Contain("1 of 2 plans would differ").And.Match(@"before +the warning on \w+ is for San Francisco"));
    }

    public void Dispose() => folder.Dispose();

    private Tsupol Diff(params string[] more) => Tsupol.Run(["diff", folder.PathOf("a"), folder.PathOf("b"), .. more]);

    private string Copy(string side, string path) => folder.Write($"{side}/{path}", File.ReadAllText(Needs.RepositoryFile(path)));

    private void Edit(string path, string old, string replacement)
    {
        Copy("a", path);
        AuditFolder.Edit(Copy("b", path), old, replacement);
    }
}
