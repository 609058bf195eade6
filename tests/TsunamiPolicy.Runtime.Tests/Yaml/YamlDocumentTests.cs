using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Yaml;

internal sealed class YamlDocumentTests
{
    [TestCase("format: 1\nsite-name: 010", "010")]
    [TestCase("FORMAT: 1\nSite Name: no", "no")]
    [TestCase("format:\t1\nsite_name:\t\u201Ca: b\u201D", "a: b")]
    [TestCase("format: 1\nsite-name: \"the \u201Cold\u201D pier\"", "the \u201Cold\u201D pier")]
    [TestCase("---\nformat: 1\nsite-name: x\n---\n", "x")]
    public void Text_is_read_as_written(string text, string expected)
    {
        var document = Parse(text);
        Assert.That(document.OpenFormat1("site-name").Required("site-name")?.Text(), Is.EqualTo(expected));
        Assert.That(document.Diagnostics, Is.Empty);
    }

    [TestCase("a:\n\tb:\n\t\tc: 1\n\td:\n\t\tc: 2")]
    [TestCase("a:\n  b:\n\tc: 1\n  d:\n\tc: 2")]
    [TestCase("a:\n  b:\n    c: 1\n\td:\n    c: 2")]
    public void Tabs_indent_by_the_width_that_fits(string text)
    {
        var document = Parse(text);
        var values = document.Root.Mapping("a").Entries("a").Select(entry => entry.Value.Mapping("c").Required("c")?.Place.Text).ToList();
        Assert.That(values, Is.EqualTo(new[] { "1", "2" }));
        Assert.That(document.Diagnostics, Is.Empty);
    }

    [TestCase("format: 1\nsite: [a", 3001, 2)]
    [TestCase("format: 1\nsite: a: b", 3001, 2)]
    [TestCase("format: 1\n: a", 3001, 2)]
    [TestCase("format: 1\nsite:\n  : a\n  b: c", 3001, 3)]
    [TestCase("format: 1\nsite: a\nSITE: b", 3002, 3)]
    [TestCase("format: 1\nsiet: a", 3003, 2)]
    [TestCase("format: 1\nsite:", 3004, 2)]
    [TestCase("site: a", 3004, 1)]
    [TestCase("format: 1\nsite: [a]", 3005, 2)]
    [TestCase("just words", 3005, 1)]
    [TestCase("format: 1\nsite: &x a", 3007, 2)]
    [TestCase("format: 1\nsite: *x", 3007, 2)]
    [TestCase("format: 1\nsite: !!str a", 3007, 2)]
    [TestCase("format: 1\nsite: a\n---\nsite: b", 3007, 3)]
    [TestCase("format: 2\nplace: a", 3009, 1)]
    public void One_slip_gives_one_error(string text, int code, int line)
    {
        var document = Parse(text);
        document.OpenFormat1("site").Required("site")?.Text();
        Assert.That(document.Diagnostics.Select(found => (found.Code.Number, found.Place.Line)), Is.EqualTo(new[] { (code, line) }));
    }

    [TestCase(100)]
    [TestCase(YamlDocument.MostCharacters + 1)]
    public void Depth_and_size_are_limited(int brackets) =>
        Assert.That(Parse(new string('[', brackets) + new string(']', brackets)).Diagnostics.Single().Code.Number, Is.EqualTo(3008));

    private static YamlDocument Parse(string text) => YamlDocument.Parse(new SourceText("x.yaml", text));
}
