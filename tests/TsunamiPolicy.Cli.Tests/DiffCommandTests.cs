namespace TsunamiPolicy.Cli.Tests;

internal sealed class DiffCommandTests
{
    [Test]
    public void A_renamed_rule_is_no_change()
    {
        using var folder = new AuditFolder().Edit("rule warning-activation", "rule tones");
        var run = Tsupol.Run("diff", AuditFolder.Shipped, folder.Policy);
        Assert.That((run.Status, run.Out.Contains("No change in behaviour")), Is.EqualTo((0, true)));
    }

    [Test]
    public void Each_command_in_the_report_shows_its_change()
    {
        var run = Tsupol.Run("diff", "sr-sju@2007-09-18", "sr-sju@2011-11-14", "--json");
        var changes = run.Json["changes"]!.AsArray().Where(change => change!["command"] is not null)
            .DistinctBy(change => $"{change!["subject"]}").ToList();
        Assert.That((run.Status, changes.Count > 8), Is.EqualTo((1, true)));
        foreach (var change in changes)
        {
            var shown = Tsupol.Run($"{change!["command"]}".Split(' ')[1..]).Out.Split("sr-sju@2011-11-14:");
            Assert.That(shown[0], Does.Contain($"{change["before"]}".Split("; but if")[0].Replace("nothing", "")));
            Assert.That(shown[1], Does.Contain($"{change["after"]}".Split("; but if")[0].Replace("nothing", "")));
        }
    }

    [TestCase("html", "&lt;script&gt;")]
    [TestCase("markdown", @"\<script\>")]
    public void The_authors_words_stay_text(string format, string escaped)
    {
        using var folder = new AuditFolder().Edit("Put this alert ahead", "<script> Put this alert ahead");
        Assert.That(Tsupol.Run("diff", AuditFolder.Shipped, folder.Policy, "--format", format).Out,
            Does.Contain(escaped).And.Not.Contain("<script>"));
    }

    [Test]
    public void The_page_draws_both_versions_and_needs_no_other_file()
    {
        var page = Tsupol.Run("diff", "sr-sju@2007-09-18", "sr-sju@2011-11-14", "--format", "html").Out;
        Assert.That(page.Split("<svg"), Has.Length.EqualTo(3));
        Assert.That(page, Does.Contain("class=\"advisory differs\"").And.Not.Contain("src=").And.Not.Match("href=\"[^#]"));
        Assert.That(page, Does.Contain("<b>Before</b>").And.Contain("<ins>half an</ins>"));
    }

    [Test]
    public void The_San_Juan_report_opens_with_half_a_page_that_needs_no_knowledge_of_the_language()
    {
        var parts = Tsupol.Run("diff", "sr-sju@2007-09-18", "sr-sju@2011-11-14").Out.Split(["\nTHE OTHER", "\nSCRIPTS AND"], default);
        var (opening, sentences) = (parts[0], parts[0] + parts[1]);

        using var all = Assert.EnterMultipleScope();
        Assert.That(opening.Split('\n').First(line => line is ['-', ..]), Does.StartWith("- Advisories are now sent as TSA with the tone"));
        Assert.That(opening.Split(' '), Has.Length.LessThan(350));
        Assert.That(opening, Does.Contain("the office should now broadcast the information script").And.Contain("(SJU; see "));
        Assert.That(opening.Split('\n').Where(line => line.Contains("broadcast")), Has.None.Contains("Weakened"));
        Assert.That(sentences, Does.Not.Match(@"occasion is|alert-begins|activation-due|>=|sr-roc|\{\{|\[\d"));
        Assert.That(sentences, Does.Contain("within half an hour").And.Contain("must now notify the Primary Entry Point station"));
    }

    [TestCase("sr-sju@2007-09-18", "sr-sju@2011-11-14")]
    [TestCase("sr-sju@2011-11-14", "sr-sju@2007-09-18")]
    [TestCase("er", "wr")]
    [TestCase("wr", "sr-conus")]
    public void The_sentences_leave_out_no_entry(string before, string after)
    {
        var page = Tsupol.Run("diff", before, after, "--format", "html").Out;
        IEnumerable<string> Numbers(string lead) => page.Split(lead).Skip(1).Select(rest => rest[..rest.IndexOf('"')]).Distinct();
        Assert.That(Numbers("href=\"#entry-"), Is.Not.Empty.And.EquivalentTo(Numbers("id=\"entry-")));
    }

    [Test]
    public void A_new_default_is_told_by_what_it_does_at_the_offices_that_have_not_chosen()
    {
        using var folder = new AuditFolder().Edit("none | LAE, default none", "none | LAE, default LAE");
        folder.Copy("policies/offices/MTR.yaml", "options: {advisory-eas: none}\n");
        var first = folder.Run("diff", AuditFolder.Shipped, AuditFolder.Version, "--json").Json["sentences"]![0]!;

        Assert.That($"{first["text"]}", Does.StartWith("For advisories").And.Contain("may now send LAE with the tone"));
        Assert.That($"{first["offices"]}", Does.Contain("EKA").And.Not.Contain("MTR"));
        Assert.That(folder.Run("diff", AuditFolder.Shipped, AuditFolder.Version, "--office", "MTR").Status, Is.Zero);
        Assert.That(folder.Run("diff", AuditFolder.Shipped, AuditFolder.Version, "--office", "EKA").Status, Is.EqualTo(1));
    }

    [Test]
    public void A_file_that_git_says_is_new_shows_all_that_it_adds() =>
        Assert.That(Tsupol.Run("diff", "/dev/null", AuditFolder.Shipped).Out, Does.Contain("added    must activate TSW with tone"));

    [Test]
    public void A_reworded_template_is_shown_word_by_word()
    {
        using var folder = new AuditFolder();
        folder.Scratch.Write("templates/wr/2021-01-01/en/warning.sbn",
            File.ReadAllText(Needs.RepositoryFile("templates/common/en/warning.sbn")) + "Stay away.");
        var run = folder.Run("diff", AuditFolder.Shipped, AuditFolder.Version);
        Assert.That((run.Status, run.Out.Contains("{+Stay away.+}")), Is.EqualTo((1, true)), run.Out);
        Assert.That(run.Out, Does.Contain("The warning script in English now also says \"Stay away.\"").And.Match("before +A TSUNAMI"));
    }

    [Test]
    public void A_real_advisory_is_replayed_under_each_version()
    {
        var bulletin = Needs.SharedFile("bulletins/20180110-0258-TSUCA1.txt");
        var replay = Tsupol.Run("diff", "sr-sju@2007-09-18", "sr-sju@2011-11-14", "--replay", bulletin, "--office", "SJU", "--json")
            .Json["replay"]![0]!;
        Assert.That($"{replay["before"]}", Does.Contain("advisory in es with no code"));
        Assert.That($"{replay["after"]}", Does.Contain("advisory in es with TSA and tone"));
    }

    [Test]
    public void A_replay_shows_a_changed_contact()
    {
        using var folder = new AuditFolder().Edit("\"National Tsunami Warning Center\"", "\"The center\"");
        var real = Needs.SharedFile("bulletins/20241205-1849-TSUWCA.txt");
        var run = folder.Run("diff", AuditFolder.Shipped, AuditFolder.Version, "--replay", real, "--office", "MTR");
        Assert.That(run.Out, Does.Contain("1 of 1 plan would differ").And.Contain("center is The center"));
    }

    [Test]
    public void Compare_shows_each_regions_code_for_an_advisory()
    {
        var comparison = Tsupol.Run("compare", "--json").Json;
        var row = comparison["rows"]!.AsArray().Single(each => $"{each!["situation"]}" == "New advisory")!;
        Assert.That(
            comparison["policies"]!.AsArray().Zip(row["cells"]!.AsArray(), (policy, cell) => $"{policy}: {cell!["outcome"]}"),
            Is.EqualTo([
                "baseline@2008-02-12: on air, no tone",
                "er@2011-10-31: on air, no tone",
                "sr-conus@2019-03-26: TSW with tone",
                "sr-sju@2011-11-14: TSA with tone",
                "wr@2020-04-08: on air, no tone (should)",
            ]));
    }
}
