using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Tests;

/// <summary>Policy text in which [brackets] mark the span of each expected diagnostic.</summary>
internal static class Marked
{
    public const string Header = "policy p\n  title \"T\"\n  effective 2026-01-31\n  offices ABC, DEF\n  languages en, es\n";

    public const string Rule = "rule r\n  cite \"1\"\n";

    public static Compilation Compile(string text, MemoryTree? files = null) =>
        Compilation.Of(new SourceText("p.policy", text), files ?? []);

    /// <summary>Asserts that the diagnostics are exactly those that are marked. Text that starts with ^ is given no header.</summary>
    public static IReadOnlyList<Diagnostic> Expect(string marked, params int[] codes) => ExpectWith([], marked, codes);

    public static IReadOnlyList<Diagnostic> ExpectWith(MemoryTree files, string marked, params int[] codes)
    {
        marked = marked.StartsWith('^') ? marked[1..] : Header + marked;
        var text = marked.Replace("[", "").Replace("]", "");
        var found = Compile(text, files).Diagnostics;
        var remarked = found.Where(each => each.Place.Source.Name == "p.policy").Reverse()
            .Aggregate(text, (so, each) => so.Insert(each.Place.End, "]").Insert(each.Place.Start, "["));
        Assert.That(found.Select(each => each.Code.Number), Is.EqualTo(codes), string.Join('\n', found));
        Assert.That(remarked, Is.EqualTo(marked), string.Join('\n', found));
        return found;
    }
}
