using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Tests;

internal sealed class FormatterTests
{
    private const string Untidy = """

        # Top
        POLICY p
        title “T”

             effective 2026-01-31
        include common @ 1
        section "1" "One"
        section "2"   "Two" , ASKS nothing
        option Tone:yes|no,default no   # agreed in May
        # About the area
        area a
        box 17 N to 20N,63W to 69W


        # Tables


        table t
        # the first row
        |magnitude|depth|product|
        |-|:-:|--|
        |>=7.9|<=100km|warning| # top band
        |6.5 to 7.8|any|information|
        accept gap when not( felt )
        or Tone
        because "Why"
           # last word
        """;

    private const string Tidy = """
        # Top
        policy p
          title     "T"
          effective 2026-01-31

        include common@1

        section "1" "One"
        section "2" "Two", asks nothing

        option Tone: yes | no, default no  # agreed in May

        # About the area
        area a
          box 17N to 20N, 63W to 69W

        # Tables

        table t
          # the first row
          | magnitude  | depth     | product     |
          | ---------- | --------- | ----------- |
          | >= 7.9     | <= 100 km | warning     |  # top band
          | 6.5 to 7.8 | any       | information |
          accept gap when not (felt)
            or Tone
            because "Why"
          # last word

        """;

    [TestCase(Untidy, TestName = "An untidy policy gets the one layout")]
    [TestCase(Tidy, TestName = "A tidy policy stays as it is")]
    public void There_is_one_layout(string text) => Assert.That(Format(text), Is.EqualTo(Tidy));

    [Test]
    public void The_shipped_policies_are_formatted()
    {
        foreach (var (path, text) in MemoryTree.Shipped("policies").Where(file => file.Key.EndsWith(".policy", StringComparison.Ordinal)))
        {
            Assert.That(Format(text), Is.EqualTo(text), $"Run tsupol fmt policies/{path}");
        }
    }

    [Test]
    public void A_line_that_cannot_be_read_is_not_guessed_at() =>
        Assert.That(() => Format("rule r\n wehn felt"), Throws.TypeOf<InputException>().With.Message.Contains("TP1001"));

    [TestCase("when not (felt)", "when (felt)")]
    [TestCase("7.9", "7.8")]
    [TestCase("\"Why\"", "\"why\"")]
    [TestCase("# Tables", "")]
    [TestCase("area a\n", "area a ")]
    public void A_layout_that_means_something_else_is_refused(string before, string after) => Assert.That(
        () => PolicyFormatter.Vouch(new SourceText("p.policy", Tidy), Tidy.Replace(before, after)),
        Throws.TypeOf<InputException>().With.Message.Contains("left as it is"));

    private static string Format(string text) => PolicyFormatter.Format(new SourceText("p.policy", text));
}
