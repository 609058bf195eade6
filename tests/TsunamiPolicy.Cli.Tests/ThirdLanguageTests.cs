using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>Romanian, from the files in tests/Romanian alone. No speaker has reviewed them.</summary>
internal sealed partial class ThirdLanguageTests
{
    private const string Folder = "templates/harbor/ro";
    private const string Unreviewed = "no speaker has reviewed the words and scripts of language 'ro'";

    private const string Bulletin = """
        WEPA41 PAAQ 152205
        TSUWCA

        105 PM AKST Tue Jan 15 2030

        AKZ785-787-791-795-152305-
        /O.NEW.PAAQ.TS.W.0007.300115T2205Z-000000T0000Z/

        At 100 PM Alaska Standard Time on January 15 an earthquake with
        preliminary magnitude 7.9 occurred 60 miles south of Adak Alaska.

        SITE                    START             HEIGHT
        ----                    -----             ------
        Unalaska, Alaska        2300 UTC Jan 15   1.5-2.5ft
        Nikolski, Alaska        2310 UTC Jan 15   20.0ft
        Saint Paul, Alaska      2350 UTC Jan 15   1.0ft

        The next message will be issued within 30 minutes.

        $$
        """;

    [Test]
    public void It_has_its_own_plurals_articles_lists_and_times()
    {
        using var folder = Romanian();

        var plan = Run(folder, "run", folder.Write("bulletin.txt", Bulletin), "--office", "AFC", "--policy", "harbor").Json["plans"]![0]!;
        var texts = plan["broadcasts"]!.AsArray().Concat(plan["products"]!.AsArray()).Where(each => $"{each!["language"]}" == "ro");
        var heard = Words.OneLine(string.Join(' ', texts.Select(each => $"{each!["text"]}")));

        string[] expected =
        [
            "Este în vigoare o ALARMĂ DE TSUNAMI", "a emis ALARMA DE TSUNAMI", "zona de recensământ Aleutians West",
            "la ora 13:05, ora standard din Alaska", "magnitudinea 7,9", "la 60 de mile sud de Adak",
            "este un picior.", "între 1,5 și 2,5 picioare.", "este 20 de picioare.", "30 de minute.", "15 minute.",
            "marți, 15 ianuarie 2030, 13:05 AKST",
        ];
        Assert.That(expected.Where(phrase => !heard.Contains(phrase, StringComparison.Ordinal)), Is.Empty, heard);
        Assert.That($"{plan["notices"]}", Does.Contain("No speaker has reviewed the words in Romanian."));

        var westOnly = folder.Write("west.txt", Bulletin.Replace("AKZ785-", "AKZ"));
        var parts = Run(folder, "run", westOnly, "--office", "AFC", "--policy", "harbor");
        Assert.That(
            $"{parts.Json["plans"]![0]!["broadcasts"]![1]!["text"]}",
            Does.Contain("Aleutinele Centrale, Aleutinele de Vest, precum și Insulele Pribilof"));
    }

    [Test]
    public void Whole_it_lacks_only_a_review()
    {
        using var folder = Romanian();

        Assert.That(Lacks(folder), Is.EqualTo([Unreviewed]));
    }

    [Test]
    public void With_no_files_each_is_named()
    {
        using var folder = Romanian();
        Directory.Delete(folder.PathOf(Folder), recursive: true);
        File.Delete(folder.PathOf("policies/speech/ro.yaml"));

        string[] templates = ["warning", "advisory", "watch", "cancellation", "SPS", "retraction"];
        string[] others =
        [
            "there are no words for language 'ro'", "there are no edit checks for language 'ro'",
            "there is no speech file for language 'ro'",
        ];
        var missing = templates.Select(name => $"there is no template '{name}' in language 'ro'");
        Assert.That(Lacks(folder), Is.EquivalentTo(missing.Concat(others)).IgnoreCase);
    }

    [Test]
    public void Each_word_and_part_that_is_taken_out_is_named_and_nothing_else()
    {
        using var folder = Romanian();
        var words = File.ReadAllLines(folder.PathOf($"{Folder}/words.yaml")).Where(line => !Removed().IsMatch(line));
        var edited = string.Join('\n', words).Replace("few: \"{number} mile\", ", "").Replace("{places}\"", "{loc}\"");
        folder.Write($"{Folder}/words.yaml", edited);
        File.Delete(folder.PathOf($"{Folder}/facts.sbn"));
        File.Copy(Needs.RepositoryFile("templates/common/en/action.sbn"), folder.PathOf($"{Folder}/action.sbn"), overwrite: true);

        string[] expected =
        [
            "'waters' is missing", "'few' is missing", "the words of language 'ro' do not count 'minutes'",
            "the words of language 'ro' have no 'along' under 'phrases'", "the words of language 'ro' have no 'HDT' under 'time-zones'",
            "the words of language 'ro' have no 'borough' under 'one'", "the words of language 'ro' have no 'borough' under 'many'",
            "'coast' leaves out {places}", "'including' leaves out {places}",
            "there is no template 'facts' in language 'ro'", "ro/action.sbn is still in English", Unreviewed,
        ];
        Assert.That(Lacks(folder), Is.EquivalentTo(expected));
    }

    [Test]
    public void A_copy_to_translate_is_marked_and_each_of_its_scripts_is_named()
    {
        using var folder = Romanian();
        Directory.Delete(folder.PathOf(Folder), recursive: true);

        Tsupol.Run("new", "language", "harbor", "ro", "--policies", folder.PathOf("policies"), "--templates", folder.PathOf("templates"));

        var lacks = Lacks(folder);
        Assert.That(lacks, Is.SupersetOf([Unreviewed, "ro/lead.sbn is still in English", "'coast' under 'phrases' is still in English"]));
        Assert.That(lacks, Has.None.Contain("there is no template").And.None.Contain("ro/warning.sbn"));
    }

    private static ScratchFolder Romanian()
    {
        var folder = new ScratchFolder();
        var files = Needs.RepositoryFile("tests/Romanian");
        foreach (var file in Directory.EnumerateFiles(files, "*", SearchOption.AllDirectories))
        {
            folder.Write(Path.GetRelativePath(files, file), File.ReadAllBytes(file));
        }

        return folder;
    }

    private static List<string> Lacks(ScratchFolder folder) =>
        [.. Run(folder, "check", "harbor").Json["findings"]!.AsArray().Select(finding => $"{finding!["message"]}")];

    private static Tsupol Run(ScratchFolder folder, params string[] args) =>
        Tsupol.Run([.. args, "--json", "--policies", folder.PathOf("policies"), "--templates", folder.PathOf("templates")]);

    [GeneratedRegex("^  (waters|along|minutes|HDT|borough):")]
    private static partial Regex Removed();
}
