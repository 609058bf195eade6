using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Analysis.Tests;

internal sealed class ProofTests
{
    private static readonly string SanJuan = Samples.TextOf("sr-sju@2011-11-14");

    private const string Areas = """
        area pr-usvi
          box 17N to 21N, 63.5W to 68.25W
        area east
          box 10N to 21N, 59W to 75W
          except pr-usvi
        area west
          box 9N to 22N, 75W to 89W
          except east

        """;

    [Test]
    public void The_tables_as_printed_yield_the_four_known_findings()
    {
        var text = $"{Samples.Heading}  accept gap when always because \"Only the tables are typed in.\"\n{Areas}" + """
            table first
              cite "6.2"
              covers epicenter in pr-usvi and magnitude >= 4.0
              | magnitude  | depth    | product             |
              | 4.0 to 5.9 | any      | seismic-information |
              | 6.0 to 6.4 | any      | information         |
              | >= 6.5     | > 100 km | information         |
              | >= 6.5     | any      | warning             |
            table second
              cite "6.3"
              covers (epicenter in east or epicenter in west) and magnitude >= 5.0
              | magnitude  | area | depth    | product     |
              | 6.0 to 7.5 | any  | any      | information |
              | >= 7.6     | east | > 100 km | information |
              | 7.6 to 7.8 | east | any      | advisory    |
              | 7.6 to 7.8 | west | any      | information |
              | > 7.9      | west | any      | advisory    |
              | > 7.9      | east | any      | warning     |
            table strength
              cite "9"
              covers occasion is felt-quake
              | shaking         | shaking-time  | strength |
              | intense         | >= 20 seconds | strong   |
              | light, moderate | < 20 seconds  | light    |
            """;
        var findings = Samples.Findings(text);
        var lines = findings
            .SelectMany(finding => finding.When!.Lines.Select(line => $"{finding.Diagnostic.Code} {finding.Rules[0]}: {line}"));
        Assert.That(lines, Is.EquivalentTo(new[]
        {
            "TP4004 first: magnitude >= 6.5 and depth > 100 km",
            "TP4003 second: magnitude is 5.0 to 5.9",
            "TP4003 second: magnitude is 7.9 and depth <= 100 km",
            "TP4003 second: magnitude is 7.9 and epicenter in west",
            "TP4004 second: magnitude is 7.6 to 7.8 and depth > 100 km and epicenter in east",
            "TP4004 second: magnitude >= 8.0 and depth > 100 km and epicenter in east",
            "TP4003 strength: shaking is not intense and shaking-time >= 20 seconds",
            "TP4003 strength: shaking is intense and shaking-time < 20 seconds",
        }));
        Assert.That(Samples.Paste(text, findings), Has.None.True);
    }

    [TestCase("when alert is advisory and activation-due", "when alert is not watch and activation-due", 4001,
        "alert is warning and activation-due")]
    [TestCase("when alert is watch and alert-stands", "when alert is watch and alert-begins", 4002,
        "alert is watch and change is continued")]
    [TestCase("  must issue TMA in en", "  must issue TMA in en\n  must activate TSW with tone", 4007, "occasion is test")]
    [TestCase("must broadcast script warning in es and en\n\n", "should broadcast script warning\n\n", 4007,
        "mode is live and alert is warning and alert-begins")]
    [TestCase("  must sound tone\n", "  must activate TSW with tone\n", 4007, "change is cancelled and cancellation-tone")]
    public void A_fault_is_described_in_the_authors_words_with_an_example_that_fails(string old, string replacement, int code, string when)
    {
        var text = SanJuan.Edit(old, replacement);
        var findings = Samples.Findings(text);
        Assert.That(findings.Select(finding => (finding.Diagnostic.Code.Number, $"{finding.When}")), Is.EqualTo(new[] { (code, when) }));
        Assert.That(Samples.Paste(text, findings), Is.EqualTo(new[] { false }));
        Assert.That(Samples.Paste(SanJuan, findings), Is.EqualTo(new[] { true }));
    }

    [TestCase("rule extra\n cite \"3\"\n when alert is watch and change is upgraded\n must sound tone", 4005, "never applies")]
    [TestCase("rule extra\n cite \"3\"\n when alert is watch and change is new\n may broadcast script watch in en", 4006,
        "'watch-broadcast'")]
    [TestCase("rule extra\n cite \"3\"\n overrides test-reply\n when mode is test\n should issue TMA", 4005,
        "'extra' (3) always overrides it")]
    [TestCase("guarantee extra\n cite \"3\"\n never broadcast when alert is watch and mode is test", 4011, "promises nothing")]
    public void An_idle_declaration_is_named(string extra, int code, string words)
    {
        var diagnostic = Samples.Findings($"{SanJuan}\n{extra}\n").Single().Diagnostic;
        Assert.That(diagnostic.Code.Number, Is.EqualTo(code));
        Assert.That(diagnostic.Message, Does.Contain(words));
    }

    [TestCase("must activate TSW with tone\n\nrule", "must activate DMO with tone\n\nrule", "no-demo-code-for-an-alert")]
    [TestCase("must activate TSW with tone\n\nrule", "must activate RWT with tone\n\nrule", "no-weekly-test-code-for-an-alert")]
    [TestCase("alert is warning and activation-due", "alert is warning and change is new", "new-warnings-are-toned")]
    public void A_slip_that_would_leave_radios_silent_breaks_a_guarantee(string old, string slip, string guarantee) => Assert.That(
        Samples.Findings(Samples.TextOf("wr@2020-04-08").Edit(old, slip)).Single().Diagnostic.Message, Does.Contain($"'{guarantee}'"));

    [Test]
    public void An_accepted_gap_that_is_not_there_is_reported()
    {
        var findings = Samples.Findings(SanJuan.Edit("| 6.0 to 7.5 | any               |", "| 5.0 to 7.5 | any               |"));
        Assert.That(findings.Single().Diagnostic.Code.Number, Is.EqualTo(4009));
    }

    [Test]
    public void A_policy_that_is_too_large_is_refused_and_the_limit_is_named()
    {
        // Each first question is met before any second one, so the diagram must remember all their answers.
        var numbers = Enumerable.Range(0, 30).ToList();
        var text = Samples.Heading
            + string.Concat(numbers.Select(n => $"question a{n}: yes | no\n about \"a\"\nquestion b{n}: yes | no\n about \"b\"\n"))
            + $"rule first\n cite \"1\"\n when {string.Join(" and ", numbers.Select(n => $"a{n}"))}\n must sound tone\n"
            + $"rule second\n cite \"1\"\n when {string.Join(" or ", numbers.Select(n => $"(a{n} and b{n})"))}\n must sound tone\n";
        var policy = Samples.Compile(text);
        Assert.That(() =>
            Proof.Of(policy), Throws.TypeOf<InputException>().With.Message.Contains("TP4000").And.Message.Contains("5,000,000 steps"));
    }
}
