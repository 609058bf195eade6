using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Tests;

internal sealed class PromiseSyntaxTests
{
    private const string Heading = "policy p\n  title     \"T\"\n  effective 2030-01-01\n\n";

    [TestCase("script in en and es says \"a\", \"b c\" or \"d\" within the first 30 words")]
    [TestCase("script says \"a\" within the last 5 words")]
    [TestCase("script in es never says \"a\" or \"b\" unless after \"no\" or \"ni\"")]
    [TestCase("script has at most 300 words")]
    public void A_line_reads_back_as_it_was_written(string line) =>
        Assert.That($"{Compile($"{Heading}promise x\n  {line}").Promises[0].Lines[0]}", Is.EqualTo(line));

    [Test]
    public void A_promise_is_laid_out_with_its_breaks_kept()
    {
        const string Typed =
            "PROMISE x\nWhile warning OR watch stands nearby\nSCRIPT Never says \u201CA\u201D ,\n\"b\"\nUnless after \"not\"\n";
        const string LaidOut = "promise x\n  while warning or watch stands nearby\n  script never says \"A\",\n    \"b\"\n"
            + "    unless after \"not\"\n";
        Assert.That(PolicyFormatter.Format(new SourceText("p", Heading + Typed)), Is.EqualTo(Heading + LaidOut));
    }

    [Test]
    public void A_policy_that_uses_a_newer_keyword_as_a_name_keeps_its_meaning(
        [Values("after", "first", "has", "last", "most", "nearby", "Promise", "stands", "the", "unless", "while", "within", "words")]
        string name)
    {
        var text = Heading + $"""
            option {name}: {name} | other, default {name}

            contact {name} "A contact"

            rule {name}
              cite "1"
              when magnitude >= 7.0 and
                {name} is {name}
              must notify {name} by {name}
              must broadcast script {name}

            """;
        var rule = Compile(text).Rules[0];
        Assert.That($"{rule.When}; {rule.Duties[0]}", Is.EqualTo($"magnitude >= 7.0 and {name} is {name}; must notify {name} by {name}"));
        Assert.That(PolicyFormatter.Format(new SourceText("p", text)), Is.EqualTo(text));
    }

    private static Policy Compile(string text) => Compilation.Of(new SourceText("p", text), new MemoryTree()).Require();
}
