using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Yaml;

internal sealed class YamlEditorTests
{
    [TestCase("k: [a, b] # note", "k: [b, c] # note")]
    [TestCase("k: [b, a, a]", "k: [b, c]")]
    [TestCase("k: [\n  a, # why\n  b]", "k: [\n  # why\n  b, c]")]
    [TestCase("k: [b, a,\n  d]", "k: [b,\n  d, c]")]
    [TestCase("k:\n  - a\n  - b # note\nz: 1", "k:\n  - b # note\n  - c\nz: 1")]
    [TestCase("k:\n\t- 'a' # why\n", "k:\n\t# why\n\t- c\n")]
    [TestCase("K: a", "K: [c]")]
    [TestCase("k: []", "k: [c]")]
    [TestCase("k:\nz: 1", "k: [c]\nz: 1")]
    [TestCase("z: 1", "z: 1\nk: [c]\n")]
    public void An_item_comes_and_goes_in_the_style_of_its_list(string before, string after)
    {
        var editor = new YamlEditor(new SourceText("x.yaml", before));
        editor.AddItem(["k"], "c");
        editor.RemoveItem(["k"], "a");
        Assert.That(editor.Source.Text, Is.EqualTo(after));
    }

    [TestCase("k: # note\n    a: 1", "k: # note\n    b:\n        x: 1\n    a: 1")]
    [TestCase("k: {a: 1}", "k: {b: {x: 1}, a: 1}")]
    public void An_entry_takes_the_style_of_its_mapping(string before, string after)
    {
        var editor = new YamlEditor(new SourceText("x.yaml", before));
        editor.AddEntry(["k"], "b", ["x: 1"]);
        Assert.That(editor.Source.Text, Is.EqualTo(after));
    }

    [Test]
    public void Outside_text_stays_text([Values("Plain", "a, b", "x}, office: Y", "*a #b", "say \"so\" \\", "~")] string text)
    {
        var document = YamlDocument.Parse(new SourceText("x.yaml", $"{{k: {YamlEditor.Quote(text)}}}"));
        Assert.That(document.Root.Entries().Single().Value.Text(), Is.EqualTo(text));
    }
}
