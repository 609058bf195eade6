using static TsunamiPolicy.Language.Tests.Marked;

namespace TsunamiPolicy.Language.Tests;

internal sealed class LimitTests
{
    [TestCase(true)]
    [TestCase(false)]
    public void A_long_chain_of_terms_is_one_error_in_either_order(bool usedFirst)
    {
        var terms = Enumerable.Range(0, 1000).Select(n => $"term t{n}\n means t{n + 1}\n").Append("term t1000\n means felt\n");
        Assert.That(Codes(string.Concat(usedFirst ? terms : terms.Reverse())), Is.EqualTo([2028]));
    }

    [Test]
    public void Nesting_is_counted_across_terms()
    {
        var (open, close) = (string.Concat(Enumerable.Repeat("not (", 30)), new string(')', 30));
        Assert.That(Codes(Repeat(45, n => $"term t{n}\n means {open}t{n + 1}{close}\n") + "term t45\n means felt"), Is.EqualTo([2028]));
    }

    [Test]
    public void Terms_that_double_at_each_step_are_one_error() => Assert.That(
        Codes("term t0\n means felt\n" + Repeat(80, n => $"term t{n + 1}\n means t{n} or not t{n}\n")), Is.EqualTo([2028]));

    [Test]
    public void A_file_of_too_many_lines_is_one_error() =>
        Assert.That(Codes("term x\n means t9999\n" + Repeat(10_000, n => $"term t{n}\n means felt\n")), Is.EqualTo([1013]));

    [Test]
    public void A_line_of_too_many_words_is_one_error() =>
        Assert.That(Codes("term x\n means felt" + Repeat(50_000, _ => " or felt")), Is.EqualTo([1013]));

    [TestCase("Dear reader\n")]
    [TestCase("when felt,\n")]
    [TestCase("example \"e\"\n expect notify nobody\n")]
    public void Errors_stop_at_a_hundred(string line) => Assert.That(Codes(Repeat(600, _ => line)), Has.Count.EqualTo(100));

    [TestCase(Compilation.DeepestInclude, new int[0])]
    [TestCase(Compilation.DeepestInclude + 1, new[] { 2028 })]
    public void Includes_go_only_so_deep(int depth, int[] expected)
    {
        var files = new MemoryTree();
        foreach (var n in Enumerable.Range(1, depth))
        {
            files[$"i{n}/1.policy"] = Included($"i{n}", n < depth ? $"include i{n + 1}@1" : "term deep\n means felt");
        }

        Assert.That(Codes("include i1@1\nterm x\n means deep", files), Is.EqualTo(expected));
    }

    [Test]
    public void A_circle_of_includes_is_one_error() => Assert.That(
        Codes("include i@1", new() { ["i/1.policy"] = Included("i", "include j@1"), ["j/1.policy"] = Included("j", "include i@1") }),
        Is.EqualTo([2012]));

    [Test]
    public void A_file_that_is_included_by_two_ways_is_read_once() => ExpectWith(
        new() { ["i/1.policy"] = Included("i", "include j@1"), ["j/1.policy"] = Included("j", "term x\n means felt") },
        "include i@1\ninclude j@1");

    [Test]
    public void A_clash_with_an_included_name_is_reported_in_the_authors_own_file() =>
        ExpectWith(new() { ["i/1.policy"] = Included("i", "term x\n means felt") }, "include i@1\nterm [x]\n means off-air", 2002);

    [Test]
    public void A_policy_in_the_wrong_file_is_told_where_it_belongs()
    {
        var catalog = new PolicyCatalog(new MemoryTree { ["p/2025-01-01.policy"] = Header });
        var error = catalog.Compile(catalog.Versions[0]).Diagnostics.Single();
        Assert.That($"{error.Code} {error.Message}", Does.StartWith("TP2031").And.EndWith("p/2026-01-31.policy"));
    }

    private static string Included(string id, string body) => $"policy {id}\n title \"T\"\n version 1\n{body}";

    private static string Repeat(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    private static List<int> Codes(string body, MemoryTree? files = null) =>
        [.. Compile(Header + body, files).Diagnostics.Select(diagnostic => diagnostic.Code.Number)];
}
