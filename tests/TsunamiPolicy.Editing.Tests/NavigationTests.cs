using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Editing.Tests.Drafts;

namespace TsunamiPolicy.Editing.Tests;

internal sealed class NavigationTests
{
    private const string Body = "  when big and alert-begins and felt\n  must activate code with tone\n  must broadcast script warning\n";

    [Test]
    public void Hover_gives_the_meaning_the_reading_and_the_citation() => Assert.That(Hover("code with"), Is.EqualTo("""
        option code
        the code for a warning
        Each office chooses TSW or CEM (discouraged). The default is TSW.
        Reading: The text names no default.
        Cites 2.1 (Radio) of Supplement 1
        """));

    [TestCase("alert-begins", "From common@1")]
    [TestCase("felt", "the public felt the quake")]
    [TestCase("CEM", "Civil Emergency")]
    [TestCase("must", "Required")]
    [TestCase("\"2.1\"", "Radio")]
    public void Hover_explains_other_words(string word, string expected) => Assert.That(Hover(word), Does.Contain(expected).IgnoreCase);

    [TestCase("big and", "term big")]
    [TestCase("alert-begins", "term alert-begins")]
    [TestCase("\"2.1\"", "section \"2\" \"Radio\"")]
    [TestCase("common@", "policy common")]
    public void A_definition_is_found_in_this_file_or_another(string word, string line) =>
        Assert.That(Open(Rule + Body).FindDefinition(At(word))?.LineText, Is.EqualTo(line));

    [Test]
    public void A_script_leads_to_its_template_and_an_include_to_its_part()
    {
        Assert.That(Open(Rule + Body).FindDefinition(At("warning\n"))?.Source.Name, Is.EqualTo("common/en/warning.sbn"));
        var template = Open("{{ include \"next-update\" }}", "er/en/warning.sbn");
        Assert.That(template.FindDefinition(14)?.Source.Name, Is.EqualTo("er/en/next-update.sbn"));
    }

    [Test]
    public void Rename_changes_every_use_and_no_other_word()
    {
        var document = Open(Rule + Body);
        var expected = (Rule + Body).Replace("option code", "option eas").Replace("activate code", "activate eas");
        Assert.That(document.With(document.Rename(At("code with"), "eas")), Is.EqualTo(expected));
    }

    [TestCase("felt", "sensed", "built-in")]
    [TestCase("alert-begins", "starts", "common/1.policy")]
    [TestCase("big and", "gulf", "already declared")]
    [TestCase("big and", "very big", "cannot be a name")]
    [TestCase("big and", "when", "cannot be a name")]
    [TestCase("code with", "TSA", "cannot be a name")]
    [TestCase("code with", "eas", "profile of MTR")]
    public void A_rename_that_would_break_something_is_refused(string word, string name, string reason)
    {
        const string Profile = "format: 1\nid: MTR\nname: M\npolicy: p\nbasin: pacific\ntime-zone: UTC\noptions: {code: CEM}";
        var document = Open(Rule + Body, library: Library(new NewFile(LibraryFolder.Policies, "offices/MTR.yaml", Profile)));
        Assert.That(() => document.Rename(At(word), name), Throws.TypeOf<InputException>().With.Message.Contains(reason));
    }

    [Test]
    public void A_keyword_that_serves_as_a_name_is_shown_as_one() => Assert.That(
        string.Join(' ', Open(Rule + "  when code is CEM and depth > 5 km # why").Highlight().TakeLast(10).Select(each => each.Class)),
        Is.EqualTo("Keyword Fact Keyword Value Keyword Fact Operator Number Value Comment"));

    [TestCase("one\r\ntwo word", 1, 4)]
    [TestCase("\uFEFFo\u200Bne\u00A0word", 0, 6)]
    [TestCase("Mayagu\u0308ez \uD83C\uDF0A word", 0, 13)]
    [TestCase("one\u2028two\r\r\n\rword", 3, 0)]
    public void Positions_are_the_editors_own_however_the_text_is_tidied(string typed, int line, int character)
    {
        var text = new EditorText("p", typed);
        var offset = text.Source.Text.IndexOf("word", StringComparison.Ordinal);
        Assert.That(text.PositionOf(offset), Is.EqualTo(new EditorPosition(line, character)));
        Assert.That(text.OffsetOf(new EditorPosition(line, character)), Is.EqualTo(offset));
    }

    [Test]
    public void A_line_ends_before_its_carriage_return()
    {
        var text = new EditorText("p", "one\r\ntwo");
        Assert.That((text.PositionOf(3), text.OffsetOf(new EditorPosition(0, 99))), Is.EqualTo((new EditorPosition(0, 3), 3)));
    }

    private static int At(string word) => (Rule + Body).LastIndexOf(word, StringComparison.Ordinal) + 1;

    private static string? Hover(string word) =>
        Open(Rule + Body).Describe(At(word)) is { } hover ? string.Join('\n', [hover.Title, .. hover.Paragraphs]) : null;
}
