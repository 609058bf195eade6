using TsunamiPolicy.Editing.Documents;
using static TsunamiPolicy.Editing.Tests.Drafts;

namespace TsunamiPolicy.Editing.Tests;

internal sealed class ProblemTests
{
    private const string Profile = "format: 1\nid: BOX\nname: B\npolicy: er\nbasin: atlantic\ntime-zone: UTC\n";

    [TestCase("wehn felt", "when felt")]
    [TestCase("shall sound tone", "must sound tone")]
    [TestCase("sound tone", "must sound tone")]
    [TestCase("must activate TSX with tone", "must activate TSW with tone")]
    [TestCase("must activate TSW", "must activate TSW with tone")]
    [TestCase("must do \"Call ", "must do \"Call\" ")]
    [TestCase("cite 2.1, 2.2", "cite \"2.1\", \"2.2\"")]
    [TestCase("when alert is one of warning watch", "when alert is one of warning, watch")]
    [TestCase("when alert==warning", "when alert is warning")]
    [TestCase("when felt alert is watch", "when felt and alert is watch")]
    [TestCase("when shaking is violent", "when shaking is light")]
    [TestCase("when depth < 60", "when depth < 60 km")]
    [TestCase("when felt and", "when felt")]
    public void The_first_quick_fix_mends_the_slip(string slip, string mended)
    {
        static string With(string line) =>
            $"{Rule}{line}\n{(line.Contains("wh") || line.Contains("wehn") ? "may sound tone" : "when felt\nmay sound tone")}";
        var document = Open(With(slip));
        Assert.That(document.With([document.Problems.Single().Fixes[0].Edit]), Is.EqualTo(With(mended)));
    }

    [Test]
    public void A_conflict_that_the_proof_finds_is_a_problem()
    {
        const string When = "  when mode is live and alert is warning and alert-begins\n";
        var document = Open($"{Rule}{When}must activate TSW with tone\nrule s\ncite \"2\"\n{When}must activate CEM with tone");
        Assert.That(document.Codes(), Does.Contain("TP4001"));
    }

    [Test]
    public void A_broken_guarantee_of_an_included_policy_shows_on_the_rule_that_breaks_it()
    {
        var document = Open(Rule + "  when occasion is test\n  must activate TSW with tone");
        var problem = document.Problems.Single(each => each.Diagnostic.Message.Contains("no-live-code-in-a-test"));
        Assert.That(problem.Diagnostic.Place.LineText, Is.EqualTo("rule r").Or.Contain("activate TSW"));
        Assert.That(document.Problems.Select(each => each.Diagnostic.Place.Source), Is.All.SameAs(document.Source));
    }

    [Test]
    public void A_failing_example_is_a_problem() =>
        Assert.That(Open(Policy + "example \"e\"\n  given alert is warning\n  expect sound tone").Codes(), Does.Contain("TP4101"));

    [Test]
    public void A_date_that_differs_from_the_files_name_is_a_problem() =>
        Assert.That(Open(Policy, "p/2031-01-01.policy").Codes(), Is.EqualTo(["TP2031"]));

    [TestCase("er/en/next-update.sbn", "{{ quake.magnitud }}", "TP3202")]
    [TestCase("er/en/unused.sbn", "{{ include \"action\" }}{{ include \"absent\" }}", "TP3204")]
    [TestCase("wr/en/warning.sbn", "{{ alert.area }} {{ quake.time }} {{ quake.place }} {{ quake.magnitude }}", "TP3205")]
    [TestCase("loose.sbn", "{{ if }}", "TP3201")]
    [TestCase("er/fr/words.yaml", "format: 2", "TP3009")]
    [TestCase("offices/BOX.yaml", Profile + "rol: forecast-office", "TP3003")]
    [TestCase("offices/BOX.yaml", Profile + "options: {advisory-eas: LAE}", "TP3102 TP4016")]
    [TestCase("offices/CAR.yaml", Profile, "TP3020")]
    public void Templates_and_profiles_are_checked_too(string path, string text, string codes) =>
        Assert.That(Open(text, path).Codes(), Is.EqualTo(codes.Split(' ')));

    [TestCase("templates", "common/es/sites.sbn")]
    [TestCase("templates", "common/en/site-list.sbn")]
    [TestCase("policies", "offices/SJU.yaml")]
    [TestCase("policies", "sr-sju/2011-11-14.policy")]
    public void A_shipped_file_has_no_problem(string folder, string path) =>
        Assert.That(Open(File.ReadAllText(Needs.RepositoryFile($"{folder}/{path}")), path).Codes(), Is.Empty);

    [Test]
    public void Every_service_answers_anywhere_in_a_damaged_policy()
    {
        var tried = 0;
        foreach (var seed in Fuzzer.Seeds(25))
        {
            var text = new EditorText("p", PolicyMutator.Mutate(seed));
            var document = Factory.Open(Library(), "p.policy", text.Source)!;
            var random = new Random(seed);
            var offsets = document.Problems.Take(5).Select(problem => problem.Diagnostic.Place.End)
                .Concat(Enumerable.Range(0, 5).Select(_ => random.Next(text.Source.Text.Length + 1)));
            foreach (var offset in offsets)
            {
                Assert.That(() => (document.Complete(offset), document.Describe(offset)), Throws.Nothing, $"seed {seed}, offset {offset}");
                Assert.That(text.OffsetOf(text.PositionOf(offset)), Is.EqualTo(offset), $"seed {seed}");
            }

            Assert.That(document.Highlight().Select(each => each.Place.Start), Is.Ordered, $"seed {seed}");
            tried++;
        }

        TestContext.Out.WriteLine($"{tried} damaged policies");
    }
}
