using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests;

internal sealed class KeptResultTests
{
    [Test]
    public void A_cache_holds_no_more_than_its_capacity()
    {
        var cache = new BoundedCache<string, int>(capacity: 10);
        var made = 0;
        int Get(string key) => cache.GetOrAdd(key, _ => ++made, key.Length);

        string[] keys = ["four", "five", "four", "more than ten", "more than ten", "five", "seven", "four"];

        Assert.That(string.Join(' ', keys.Select(Get)), Is.EqualTo("1 2 1 3 4 2 5 6"));
    }

    [Test]
    public void A_policy_is_compiled_again_when_a_file_that_it_includes_is_edited()
    {
        var policies = new MemoryTree { ["part/1.policy"] = "policy part\n  title \"Part\"\n  version 1\n" };
        var source = new SourceText(
            "whole.policy", "policy whole\n  format 1\n  title \"Whole\"\n  effective 2030-01-01\n  languages en\ninclude part@1\n");
        var first = Compilation.Of(source, policies);
        Assert.That(Compilation.Of(source, policies), Is.SameAs(first));

        policies["part/1.policy"] += "term large\n  means magnitude >= 8.0\n";

        Assert.That(first.Require().Terms, Is.Empty);
        Assert.That(Compilation.Of(source, policies).Require().Terms, Has.One.Items);
    }

    [Test]
    public void Two_files_with_the_same_text_each_have_their_own_errors()
    {
        const string Text = "name: [a]\nname: b\n";
        var one = YamlDocument.Parse(new SourceText("one.yaml", Text));
        one.Root.Find("name")!.Value.Text();

        var other = YamlDocument.Parse(new SourceText("other.yaml", Text));

        Assert.That(string.Join(' ', one.Diagnostics.Select(each => each.Place)), Is.EqualTo("one.yaml:1:7 one.yaml:2:1"));
        Assert.That(string.Join(' ', other.Diagnostics.Select(each => each.Place)), Is.EqualTo("other.yaml:2:1"));
        Assert.That($"{other.Root.Find("name")!.Value.List()[0].Place}", Is.EqualTo("other.yaml:1:8"));
    }
}
