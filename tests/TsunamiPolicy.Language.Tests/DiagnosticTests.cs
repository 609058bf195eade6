using System.Text.RegularExpressions;
using static TsunamiPolicy.Language.Tests.Marked;

namespace TsunamiPolicy.Language.Tests;

internal sealed partial class DiagnosticTests
{
    private const string When = Rule + "  must sound tone\n  when ";
    private const string Duty = Rule + "  when felt\n  ";
    private const string Next = "\nrule s\n  cite \"1\"\n  when felt\n  must sound tone\n";
    private const string Table = "table t\n  cite \"1\"\n  | magnitude | product |\n  ";

    private static readonly Case[] Slips =
    [
        new("a misspelt first word", Rule + "  [wehn] felt\n  must sound tone", 1001, "did you mean 'when'?"),
        new("a misspelt declaration", "[trem] shaken\n  means felt\n" + When + "shaken", 1001, "did you mean 'term'?"),
        new("shall for must", Duty + "[shall] sound tone", 1001, "write 'must'"),
        new("shall for must, in the margin", Rule + "when felt\n[shall] sound tone", 1001, "write 'must'"),
        new("a forgotten term", When + "shaken\n  [shaken]\n  means felt", 1001, "run on"),
        new("a forgotten include", "[common]@1\n" + When + "alert-stands", 1001, "run on"),
        new("a forgotten name", "[term]\n  means felt\n" + When + "shaken", 1011, "a name"),
        new("a misspelt because", "accept gap when felt\n  [becuase] \"Why\"", 1003, "did you mean 'because'?"),
        new("a forgotten strength", Duty + "[activate] TSW with tone", 1002, "must, should or may"),
        new("a misspelt verb", Duty + "must [brodcast] script warning", 1003, "did you mean 'broadcast'?"),
        new("a misspelt and after a number", When + "magnitude >= 7.0 [adn] felt", 1003, "did you mean 'and'?"),
        new("a misspelt with", Duty + "must activate TSW [wiht] tone", 1003, "did you mean 'with'?"),
        new("an unclosed quotation", Duty + "must do [\"Log the call.]" + Next, 1004, "end it with \""),
        new("text pasted over three lines", Duty + "must do [\"Log the call,]\n  then tell the MIC\n  when you can.\"" + Next, 1004,
            "next line"),
        new("citations without quotation marks", "rule r\n  cite [2.6.1, 3]\n  when felt\n  must sound tone", 1005,
            "write \"2.6.1\", \"3\""),
        new("pasted curly single quotes", Duty + "must do [\u2018Log the call.\u2019]", 1005, "write \"Log the call.\""),
        new("a bare section number", "section [1] \"General\"\n" + When + "felt", 1005, "write \"1\""),
        new("a forgotten comma", When + "change is one of new [upgraded]", 1006, "put a comma"),
        new("a forgotten comma between citations", When + "felt\n  cite \"2\" [\"3\"]", 1006, "put a comma"),
        new("a forgotten and", When + "alert is warning [change] is new", 1007, "'and' or 'or'"),
        new("a list without one of", When + "alert is warning[,] watch", 1007, "is one of"),
        new("an equals sign", When + "alert [=] warning", 1008, "write 'is'"),
        new("a pasted greater-or-equal sign", When + "magnitude [\u2265] 7.0", 1008, ">="),
        new("an accent in a name", "term activaci[\u00F3]n\n  means felt", 1008, "letters a to z"),
        new("a comment in another style", When + "felt\n[/]/ why" + Next, 1008, "starts with #"),
        new("an American date", "^policy p\n  title \"T\"\n  effective [10/31/2011]", 1010, "2011-10-31"),
        new("a comma left before the next rule", Duty + "must issue SPS[,]" + Next, 1011, "remove it"),
        new("an and left before the next line", Rule + "  when felt [and]\n  must sound tone", 1011, "remove it"),
        new("an unclosed parenthesis", When + "(felt or [off-air]", 1011, "')'"),
        new("an option with no default", "option o: yes | [no]\n" + When + "o", 1011, "default"),
        new("an unclosed row", Table + "| >= 7.9 | [warning]", 1011, "'|'"),
        new("a forgotten is", When + "alert [warning]", 1012, "alert is warning"),
        new("an interval without at least", Duty + "must issue SPS [every] 1 hour", 1012, "'at least every'"),
        new("a word that no comma would mend", Duty + "must issue SPS [hourly]", 1012, "'between'"),
        new("a bare interval", Duty + "must issue SPS, on air [30] minutes", 1012, "'at'"),
        new("but for and", When + "felt [but] not off-air", 1012, "write 'and'"),
        new("unless", When + "felt [unless] off-air", 1012, "write 'and not'"),
        new("then", When + "alert is warning [then]", 1012, "leave out 'then'"),
        new("at least for a sign", When + "magnitude is [at] least 7", 1012, ">= 7.0"),
        new("greater than for a sign", When + "magnitude is greater [than] 7", 1012, ">= 7.0"),
        new("an article before a value", When + "alert is a [warning]", 1012, "leave out 'a'"),
        new("an article before a keyword", Duty + "must activate TSW with [the] tone", 1012, "leave out 'the'"),
        new("two products on a line", Duty + "must issue SPS [and] PNS", 1012, "a line of its own"),
        new("two contacts on a line", Duty + "must notify mic, [wcm]", 1012, "each contact"),
        new("a bare remark", Duty + "must notify mic, [the call is urgent]", 1005, "write \"the call is urgent\""),
        new("a misspelt word after an article", "guarantee g\n  never activate with a [liv] code", 1003, "did you mean 'live'?"),
        new("a forgotten script", Duty + "must broadcast [warning]", 1012, "'script'"),
        new("a name with a space", "rule my [call]\n  cite \"1\"\n  when felt\n  must sound tone", 1012, "hyphens"),
        new("a range with a dash", When + "magnitude is 6.5[-7.8]", 1012, "6.5 to 7.8"),
        new("quotation marks inside text", Duty + "must do \"Say \"[all] clear\" never\"", 1012, "single quotation marks"),
        new("a quoted value", When + "alert is [\"warning\"]", 1012, "without quotation marks"),
        new("an empty cell", Table + "| [|] warning |", 1012, "'any'"),
        new("may not", Duty + "may [not] sound tone", 1012, "'must not'"),
        new("a misspelt fact", When + "[magnitud] >= 7.0", 2001, "did you mean 'magnitude'?"),
        new("a value in place of a test", When + "alert is warning or [watch]", 2001, "alert is watch"),
        new("an undeclared contact", Duty + "must notify [roc]", 2001, "contact roc"),
        new("a copied rule with the same name", When + "felt\nrule [r]\n  cite \"1\"\n  when felt\n  must sound tone", 2002,
            "another name"),
        new("a misspelt value", When + "change is [canceled]", 2003, "did you mean 'cancelled'?"),
        new("a wrong code", Duty + "must activate [TSX] with tone", 2004, "did you mean 'TSW'?"),
        new("a missing unit", Duty + "should issue SPS, at least every [30]", 2006, "add minutes or hours"),
        new("a box with no hemispheres", "area a\n  box 17 to [20], 63 to 69", 2006, "add N or S"),
        new("a wrong unit", When + "depth < 60 [miles]", 2007, "use km"),
        new("longitude before latitude", "area a\n  box 63[W] to 69W, 17N to 20N", 2007, "use N or S"),
        new("and with or", When + "felt and off-air [or] after-hours", 2011, "parentheses"),
        new("a forgotten citation", "rule [r]\n  when felt\n  must sound tone", 2013, "cite \"2.1\""),
        new("a forgotten rule line", When + "felt\n  cite \"2\"\n  [when] off-air\n  must sound tone", 2016, "start a new declaration"),
        new("a forgotten tone", Duty + "must [activate TSW]", 2018, "activate TSW with tone"),
    ];

    private static readonly Case[] Rarer =
    [
        new("nesting", When + new string('(', 32) + "[(]felt" + new string(')', 33), 1009, "term"),
        new("a long name", $"term [{new string('x', 101)}]\n  means felt", 1013, "shorten"),
        new("a built-in name", "term [magnitude]\n  means felt\n" + When + "magnitude", 2002, "another name"),
        new("a reserved name", "term [always]\n  means felt", 2002, "another name"),
        new("a default that is no value", "option o: yes | no, default [maybe]\n" + When + "o", 2003, "use yes or no"),
        new("a result that is no product", Table + "| any | [warnign] |", 2003, "'warning'"),
        new("an option's wrong code", "option o: TSW | [TS], default TSW\n" + Duty + "must activate o with tone", 2004, "did you mean"),
        new("an option of no codes", "option o: yes | no, default no\n" + Duty + "must activate [o] with tone", 2004, "values are codes"),
        new("an option in a guarantee", "option o: TSW, default TSW\nguarantee g\n  never activate [o]", 2004, "the code itself"),
        new("a number as a flag", When + "[magnitude]", 2005, "magnitude >= 7.0"),
        new("a compared choice", When + "[alert > 3]", 2005, "alert is warning"),
        new("a bare area", "area a\n  box 1N to 2N, 1W to 2W\n" + When + "[a]", 2005, "epicenter in a"),
        new("a given number", "example \"e\"\n  given [depth]\n  expect no activate", 2005, "depth is 7 km"),
        new("a unit on a plain number", When + "magnitude > 7 [Mw]", 2007, "remove 'Mw'"),
        new("out of range", When + "magnitude > [75]", 2008, "0.0 to 10.0"),
        new("a huge number", When + $"magnitude > [{new string('9', 60)}]", 2008, "0.0 to 10.0"),
        new("too fine", When + "magnitude > [7.55]", 2009, "round"),
        new("a backward range", When + "magnitude is [7.8 to 6.5]", 2010, "smaller number first"),
        new("an empty comparison", When + "magnitude [> 10]", 2010, "direction"),
        new("the date line", "area a\n  box 50N to 55N, [170E to 170W]", 2010, "two parts"),
        new("terms in a circle", "term x\n  means y\nterm y\n  means [x]\n" + When + "x and y", 2012, "circle"),
        new("a rule that overrides itself", When + "felt\n  overrides [r]", 2012, "circle"),
        new("no duty", "rule [r]\n  cite \"1\"\n  when felt", 2014, "must broadcast"),
        new("no date", "^policy [p]\n  title \"T\"", 2014, "effective"),
        new("a misplaced line", "term x\n  means felt\n  [must] sound tone\n  when felt", 2015, "under 'rule'"),
        new("an unlisted section", "section \"2\" \"S\"\nterm x\n  cite [\"21\"], \"2.1\"\n  means felt", 2017, "section \"21\""),
        new("no script", Duty + "must [broadcast]", 2018, "broadcast script"),
        new("an empty task", Duty + "must not do [\" \"]", 2018, "write it like"),
        new("no such day", "^policy p\n  title \"T\"\n  effective [2026-02-30]", 2019, "2011-10-31"),
        new("a fraction of a version", "^policy p\n  title \"T\"\n  version [1.5]", 2019, "1"),
        new("a minus sign with a hemisphere", When + "longitude < [-65W]", 2019, "no minus sign"),
        new("a long product", Duty + "must issue [statement]", 2019, "SPS"),
        new("an undeclared language", Duty + "must issue SPS in [fr]", 2020, "'languages'"),
        new("a short row", Table + "[| warning |]", 2021, "'any'"),
        new("nothing to override", Duty + "must issue SPS\n  overrides [s]" + Next, 2022, "remove 'overrides'"),
        new("a fallback that overrides", When + "felt\n  fallback\n  overrides [s]" + Next, 2022, "remove 'fallback'"),
        new("an impossible example", "example \"e\"\n  [given alert is warning, mode is test]\n  expect no activate", 2023, "mode is test"),
        new("no header", "^term [x]\n  means felt", 2024, "policy my-region"),
        new("an empty file", "^[]", 2024, "policy my-region"),
        new("two headers", "policy [q]\n  title \"Q\"\n  version 1", 2025, "file of its own"),
        new("a newer format", "^policy p\n  format [2]\n  colour blue", 2026, "newer"),
        new("a missing include", "include [common@9]\n" + When + "alert-stands", 2027, "--policies"),
        new("a repeated value", "option o: x | [X], default x", 2029, "remove one"),
        new("a promise of nothing", "promise [x]\n  when felt", 2014, "script in en says"),
        new("phrases without a comma", "promise x\n  script never says \"a\"\n  [\"b\"]", 1012, "a comma or 'or'"),
        new("phrases joined by and", "promise x\n  script says \"a\" [and] \"b\"", 1012, "a line of its own"),
        new("a phrase without quotation marks", "promise x\n  script says [high ground]", 1005, "\"high ground\""),
        new("must in a promise", "promise x\n  script [must] say \"a\"", 1012, "'never says'"),
        new("a phrase with no word", "promise x\n  script says [\"...\"]", 2018, "high ground"),
        new("no words at all", "promise x\n  script has at most [0] words", 2008, "from 1"),
        new("no such level nearby", "promise x\n  while [warnng] stands nearby\n  script says \"a\"", 2003, "'warning'"),
        new("a live code as a duty", Duty + "must [activate TSW with a live code]", 2030, "with tone"),
        new("an unlisted office", When + "office is [ABD]", 2032, "did you mean 'ABC'?"),
        new("a group without zones", "group g\n  transmitters KHB49\n" + When + "zone in [g]", 2033, "zones CAZ006"),
        new("a warning with no agreement", "option o: no | yes, default no\n" + Duty + "may warn under [o]", 2034, "agreement"),
        new("a prohibition with a deadline", Duty + "must not [broadcast within 2 minutes]", 2035, "alert-age"),
    ];

    [TestCaseSource(nameof(Slips))]
    [TestCaseSource(nameof(Rarer))]
    public void One_slip_gives_one_diagnostic_that_says_how_to_mend_it(Case slip)
    {
        var found = Expect(slip.Source, slip.Code)[0];
        Assert.That(found.Help, Does.Contain(slip.Help));
        Assert.That(
            $"{found.Message} {found.Help}", Does.Not.Match("mismatched|extraneous|viable|expecting|token|EOF|WORD|STRING|Context"));
    }

    [Test]
    public void Every_code_of_the_language_has_a_case()
    {
        var folder = Needs.RepositoryFile("engine/TsunamiPolicy.Language");
        var inSource = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .SelectMany(path => CodeInSource().Matches(File.ReadAllText(path))).Select(match => int.Parse(match.Groups[1].Value, null));
        int[] testedWithLimitsAndIncludes = [2028, 2031];
        Assert.That(Slips.Concat(Rarer).Select(each => each.Code).Union(testedWithLimitsAndIncludes), Is.EquivalentTo(inSource.Distinct()));
    }

    [Test]
    public void Every_error_is_found_in_one_pass_and_in_the_order_of_the_file() => Expect(
        """
        rule first
          cite [2.1]
          when alert is [warnng] and depth < [60]
          must activate [TSX] with tone
          must notify [nobody]
        rule [second]
          when later
          must sound tone
        term later
          means magnitude > [7.55]
        """,
        1005, 2003, 2006, 2004, 2001, 2013, 2009);

    [Test]
    public void An_error_shows_its_line_with_the_span_marked() => Assert.That(
        $"{Expect(Duty + "must activate [TSX] with tone", 2004)[0]}",
        Is.EqualTo("""
            p.policy:9:17: error TP2004: 'TSX' is not an EAS code
              9 |   must activate TSX with tone
                |                 ^^^
              help: did you mean 'TSW'?
            """));

    [GeneratedRegex(@"(?:Error|Warning)\(\s*(\d{4}),")]
    private static partial Regex CodeInSource();

    internal sealed record Case(string Name, string Source, int Code, string Help)
    {
        public override string ToString() => Name;
    }
}
