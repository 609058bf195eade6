using static TsunamiPolicy.Editing.Tests.Drafts;

namespace TsunamiPolicy.Editing.Tests;

internal sealed class CompletionTests
{
    private const string Table = "table t\n  | magnitude | area | shaking | product |\n  ";

    [TestCase("  when alert is ‸", "warning advisory watch none not one")]
    [TestCase("  when felt and (not alert is one of warning,\n    w‸", "warning advisory watch none")]
    [TestCase("  when code is not ‸\n  must sound tone", "TSW CEM one")]
    [TestCase("  when epicenter in ‸", "gulf")]
    [TestCase("  when depth < 100 ‸", "km and or")]
    [TestCase("  must ‸", "not broadcast activate sound issue notify post do follow alarm warn")]
    [TestCase("  must activate TSW ‸", "with without within")]
    [TestCase("  must notify ‸", "roc")]
    [TestCase("  must issue SPS in ‸", "en es")]
    [TestCase("  must issue SPS, ‸", "on between at within")]
    [TestCase("  cite \"‸\"", "2")]
    [TestCase("  cite ‸", "\"2\"")]
    [TestCase("option o: x | y, default ‸", "x y")]
    [TestCase(Table + "| any | ‸", "gulf any")]
    [TestCase(Table + "| any | any | light, ‸", "light moderate intense")]
    [TestCase(Table + "| any | any | any | ‸", "none seismic-information information watch advisory warning")]
    [TestCase("  # when ‸", "")]
    [TestCase("  must do \"Call ‸", "")]
    [TestCase("rule ‸", "")]
    [TestCase("group bay\n  zones CAZ006\nterm t\n  means zone in ‸", "bay")]
    [TestCase("channel chat \"Chat\"\n  template post\nrule q\n  must post to ‸", "chat")]
    [TestCase("option deal: no | yes, default no\n  agreement \"A\"\nrule q\n  may warn under ‸", "deal")]
    [TestCase("term t\n  means forecast-height > 2 ‸", "feet foot ft meters meter m and or")]
    [TestCase("promise x\n  script ‸", "in says never has")]
    [TestCase("promise x\n  script in ‸", "en es")]
    [TestCase("promise x\n  script says \"a\" within the ‸", "first last")]
    [TestCase("promise x\n  script never says \"a\" ‸", "or unless")]
    [TestCase("promise x\n  while ‸", "warning advisory watch")]
    public void Only_what_fits_is_offered(string typed, string expected) =>
        Assert.That(Offered(Rule + typed), Is.EquivalentTo(expected.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [TestCase("  ‸", "when", "means")]
    [TestCase("  when ‸", "alert-begins", "roc")]
    [TestCase("  when felt and b‸", "big", "warning")]
    [TestCase("  must activate ‸", "code", "big")]
    [TestCase("  must broadcast script ‸", "cancellation", "words")]
    [TestCase("  overrides ‸", "unanswered-watch", "r")]
    [TestCase("guarantee g\n  never activate ‸", "CFW", "code")]
    [TestCase("example \"e\"\n  given felt, ‸", "magnitude", "big")]
    [TestCase("include co‸", "common@1", "rule")]
    public void Names_are_of_the_right_kind(string typed, string offered, string withheld) =>
        Assert.That(Offered(Rule + typed), Does.Contain(offered).And.Not.Contain(withheld));

    [Test]
    public void A_suggestion_replaces_the_whole_hyphenated_word_and_says_what_it_means()
    {
        const string Text = Rule + "  when alert-be";
        var completion = Open(Text).Complete(Text.Length)!;
        Assert.That(completion.Replaces.Text, Is.EqualTo("alert-be"));
        Assert.That(completion.Suggestions.Single(each => each.Text == "big").Detail, Is.EqualTo("means magnitude >= 7.9"));
    }

    [TestCase("{{ qu‸", "quake", "magnitude")]
    [TestCase("{{ quake.‸ }}", "magnitude", "quake")]
    [TestCase("{{ for s in segments }}{{ for site in s.arrivals }}{{ site.‸", "height", "area")]
    [TestCase("{{ include \"‸\" }}", "action", "quake.time")]
    public void A_template_is_offered_its_names(string typed, string offered, string withheld) =>
        Assert.That(Offered(typed, "er/en/warning.sbn"), Does.Contain(offered).And.Not.Contain(withheld));

    [Test]
    public void The_prose_of_a_template_is_offered_nothing() => Assert.That(Offered("{{ now }} qu‸", "er/en/warning.sbn"), Is.Empty);

    private static IEnumerable<string> Offered(string text, string path = "p/2030-01-01.policy") =>
        Open(text, path).Complete(text.IndexOf(Cursor))?.Suggestions.Select(each => each.Text) ?? [];
}
