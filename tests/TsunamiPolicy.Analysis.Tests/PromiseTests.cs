using System.Text.RegularExpressions;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Sampling;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Analysis.Tests;

[Parallelizable(ParallelScope.All)]
internal sealed partial class PromiseTests
{
    private const string Inland = "move inland or to high ground now.";
    private const string TierraAdentro = "vaya ahora tierra adentro o a un lugar alto.";
    private const string Sent = "nobody-is-sent-to-the-water";

    private static readonly string Western = Samples.TextOf("wr@2020-04-08");
    private static readonly Compilation Compiled = Samples.Read(Western);
    private static readonly MemoryTree Templates = MemoryTree.Shipped("templates");

    [TestCase("en/action.sbn", Inland, "go to the beach now.", Sent)]
    [TestCase("en/action.sbn", Inland, Inland + " Then head for the BEACH.", Sent)]
    [TestCase("en/action.sbn", "Do not go to the shore", "Do not wait, walk down to the\nshore", Sent)]
    [TestCase("en/action.sbn", Inland, "make your way seaward.", "warning-sends-people-inland")]
    [TestCase("en/lead.sbn", "Move inland or to high ground", "Gather by the surf", "warning-sends-people-inland")]
    [TestCase("en/lead.sbn", "Move inland", "Don\u2019t move inland", "warning-is-not-taken-back")]
    [TestCase("es/action.sbn", TierraAdentro, "vaya ahora a la playa.", Sent)]
    [TestCase("es/action.sbn", "No se acerque a la orilla", "Acerquese a la orilla", Sent)]
    [TestCase("es/action.sbn", TierraAdentro, "baje a ver el oleaje.", "warning-sends-people-inland")]
    [TestCase("es/lead.sbn", "Vaya ahora tierra", "No vaya tierra", "warning-is-not-taken-back")]
    [TestCase("en/quake.sbn", "{{ if quake.known }}", "{{ if !quake.known }}\nThere is no danger.\n{{ else }}", "no-reassurance")]
    [TestCase("es/onset.sbn", "Se esperaba que el peligro comenzara", "El peligro pasó", "no-reassurance")]
    [TestCase("en/cancellation.sbn", "if !standing && !elsewhere", "if !elsewhere", "no-reassurance-beside-an-alert")]
    [TestCase("en/alert.sbn", "{{ include \"also-standing\" }}", "", "warning-nearby-is-heard")]
    [TestCase("es/words.yaml", "name: AVISO DE", "name: ADVERTENCIA DE", "warning-is-named")]
    [TestCase("en/words.yaml", "This is a test, and there is no real emergency.", "Attention.", "tests-are-marked")]
    [TestCase("en/alert.sbn", "Your radio may show a watch", "This is only a test", null)]
    [TestCase("en/action.sbn", Inland, "stay off the beach, and walk to higher ground.", null)]
    [TestCase("es/action.sbn", TierraAdentro, "aléjese de la playa y suba a un terreno elevado.", null)]
    public void A_rewording_breaks_the_promise_that_guards_it(string file, string old, string replacement, string? promise)
    {
        var check = PolicyCheck.Of("wr", Compiled, Reworded(file, old, replacement));
        var broken = check.Findings.Select(finding => $"{finding.Rules[0]}");
        Assert.That(broken, promise is null ? Is.Empty : Does.Contain(promise));
        Assert.That(check.Passed, Is.EqualTo(promise is null));
    }

    [Test]
    public void A_finding_points_at_the_line_and_shows_the_script()
    {
        var check = PolicyCheck.Of("wr", Compiled, Reworded("en/action.sbn", Inland, "go to the beach now."));
        var finding = check.Findings.Single(each => each.Diagnostic.Message.EndsWith("says \"to the beach\"", StringComparison.Ordinal));
        Assert.That($"{finding.Diagnostic.Place}", Is.EqualTo("common/en/action.sbn:2:1"));
        Assert.That(finding.Diagnostic.Help, Does.Contain("warning that is new, sent as TSW, with every fact missing"));
        Assert.That(finding.Diagnostic.Help, Does.Contain("> A TSUNAMI WARNING is in effect").And.Contain("go to the beach now."));
    }

    [Test]
    public void Words_for_one_code_are_checked_when_an_option_can_pick_it()
    {
        var compiled = Samples.Read(Western.Edit("none | LAE", "none | LAE | TSA"));
        var check = PolicyCheck.Of("wr", compiled, Reworded("en/alert.sbn", "Your radio may show a watch", "This is only a test"));
        Assert.That(check.Findings.Single().Diagnostic.Help, Does.Contain("advisory that is new, sent as TSA"));
    }

    [TestCase("when alert-stands and magnitude is known\n script in en says \"magnitude\"", null)]
    [TestCase("when alert-stands\n script in en says \"magnitude\"", 4040)]
    [TestCase("when change is upgraded\n script in en says \"replaces\"", null)]
    [TestCase("when alert-begins\n script in en says \"replaces\"", 4040)]
    [TestCase("when alert-stands\n script has at most 200 words", 4040)]
    [TestCase("when occasion is routine\n script has at most 200 words", 4042)]
    public void A_regions_own_promise_is_held_in_the_situations_that_it_names(string lines, int? code)
    {
        var check = PolicyCheck.Of("wr", Samples.Read($"{Western}\npromise own\n {lines}\n"), Templates);
        Assert.That(check.Findings.Select(finding => (int?)finding.Diagnostic.Code.Number).FirstOrDefault(), Is.EqualTo(code));
    }

    [TestCase("\"b\" or \"c\" unless", "\"b\" unless", true)]
    [TestCase("after \"not\"", "after \"not\" or \"if\"", true)]
    [TestCase("\"b\" or", "\"b x\" or", true)]
    [TestCase("says \"a\"", "says \"a\" or \"z\"", true)]
    [TestCase("first 30", "first 31", true)]
    [TestCase("first 30", "last 30", true)]
    [TestCase("most 300", "most 301", true)]
    [TestCase("script has", "script in en has", true)]
    [TestCase(" script has at most 300 words", "", true)]
    [TestCase("alert-stands", "alert-stands and own-zones", true)]
    [TestCase("alert-stands", "alert-stands\n while warning stands nearby", true)]
    [TestCase("\"b\" or \"c\"", "\"C\", \"d\" or \"b\"", false)]
    [TestCase("says \"a\"", "says \"a z\"", false)]
    [TestCase("first 30", "first 29", false)]
    [TestCase("promise own\n when alert-stands", "promise renamed\n when occasion is alert", false)]
    public void A_promise_weakens_only_when_it_promises_less(string old, string replacement, bool weakens)
    {
        const string Text = Samples.Heading + "include common@1\npromise own\n when alert-stands\n"
            + " script in en says \"a\" within the first 30 words\n script never says \"b\" or \"c\" unless after \"not\"\n"
            + " script has at most 300 words\n";
        var entries = Samples.Diff(Text, Text.Edit(old, replacement)).Entries;
        Assert.That(entries, Is.Not.Empty);
        Assert.That(entries.Any(entry => entry.Weakens), Is.EqualTo(weakens));
    }

    [Test]
    public void A_template_that_fails_without_a_fact_is_found()
    {
        var templates = Reworded("en/next-update.sbn", "will update", "will {{ alert.previous.size }} update");
        Assert.That(PolicyCheck.Of("wr", Compiled, templates).Findings.Single().Diagnostic.Code.Number, Is.EqualTo(4041));
    }

    [Test]
    public void A_language_that_no_promise_names_gets_a_warning()
    {
        var templates = Reworded("en/lead.sbn", "Move", "Move");
        foreach (var (path, text) in Templates.Where(file => file.Key.StartsWith("common/en/", StringComparison.Ordinal)))
        {
            templates[path.Replace("/en/", "/sm/")] = text;
        }

        var check = PolicyCheck.Of("wr", Samples.Read(Western.Edit("languages en, es", "languages en, sm")), templates);
        Assert.That((check.Passed, check.Findings.Single().Diagnostic.Code.Number), Is.EqualTo((true, 4043)));
    }

    [Test]
    public void A_broken_promise_does_not_keep_a_desk_from_loading() =>
        Assert.That(PolicyCheck.ForLoading("wr", Compiled, Reworded("en/action.sbn", Inland, "go to the beach now.")).Passed);

    [Test]
    public void Every_two_facts_meet_in_all_four_ways([Values(0, 7, 19)] int turn)
    {
        var mixes = FactMixes.For(turn).ToList();
        var pairs = FactMixes.Each.SelectMany(one => FactMixes.Each.Where(other => other != one).Select(other => one | other));
        Assert.That(pairs.Where(pair => mixes.DistinctBy(mix => mix & pair).Count() < 4), Is.Empty);
    }

    [Test]
    public void Every_sentence_of_the_shipped_scripts_is_in_some_sample([Values("en", "es")] string code)
    {
        var policy = Samples.Compile(Western.Edit("none | LAE", "none | LAE | TSW | TSA"));
        var (space, set, language) = (new SituationSpace(policy), new TemplateSet(policy, Templates), LanguageCode.TryParse(code)!);
        var renderer = new SampleRenderer(set, language);
        var samples = new ScriptClasses(space, new DutyMap(policy, space)).Samples();
        var heard = samples.Select(each => renderer.Render(each.Sample).Heard).ToList();
        string[] parts = ["alert", "lead", "also-standing", "opening", "replaces", "quake", "sites", "onset", "observations", "meaning",
            "action", "next-update", "cancellation", "still-standing", "all-clear", "information-text"];
        var fragments = parts.SelectMany(part => Tag().Split(Templates[$"common/{code}/{part}.sbn"])).Select(text => new HeardText(text));
        Assert.That(fragments.Where(fragment => !heard.Exists(script => script.Contains(fragment))), Is.Empty);
    }

    [TestCase("It is SAFE.", true)]
    [TestCase("It ís\n  safe", true)]
    [TestCase("It is safer.", false)]
    [TestCase("Whatever it is, safe ground is uphill.", false)]
    [TestCase("Wait until at 4:25 it is safe.", false)]
    [TestCase("Wait until noon. It is safe.", true)]
    [TestCase("Wait until it is safe, and it is safe now.", true)]
    public void A_phrase_is_whole_words_in_one_clause(string script, bool isSaid)
    {
        var never = new Wording.NeverSays([new Phrase("is safe")], [new Phrase("until")]);
        Assert.That(never.BreachIn(new HeardText(script)), isSaid ? Is.Not.Null : Is.Null);
    }

    [TestCase(ScriptEnd.First, 4, true)]
    [TestCase(ScriptEnd.First, 3, false)]
    [TestCase(ScriptEnd.Last, 5, true)]
    [TestCase(ScriptEnd.Last, 4, false)]
    public void The_whole_phrase_must_be_within_reach(ScriptEnd end, int words, bool isKept)
    {
        var says = new Wording.Says([new Phrase("high ground")], new Reach(end, words));
        Assert.That(says.BreachIn(new HeardText("Go, to high ground. Do it now.")), isKept ? Is.Null : Is.Not.Null);
    }

    private static MemoryTree Reworded(string file, string old, string replacement)
    {
        var templates = new MemoryTree();
        foreach (var (path, text) in Templates)
        {
            templates[path] = path == $"common/{file}" ? text.Edit(old, replacement) : text;
        }

        return templates;
    }

    [GeneratedRegex(@"\{\{.*?\}\}")]
    private static partial Regex Tag();
}
