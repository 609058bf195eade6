using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>What can stand in for a version that cannot be used, the nearest first.</summary>
internal static class PolicyStandIns
{
    private const int MostDeclarationsDropped = 40;

    private static readonly ShippedTree ShippedPolicies = new("policies");

    public static IEnumerable<PolicyStandIn> For(Library library, PolicyVersion broken)
    {
        var earlier = library.Policies.Versions.Where(version => version.Id == broken.Id).TakeWhile(version => version != broken).Reverse();
        var shipped = WithShipped(library, path => path.EndsWith(".policy", StringComparison.Ordinal) || IsSeal(path));
        foreach (var version in earlier.Where(version => !library.Policies.IsWithdrawn(version)).Prepend(broken))
        {
            if (version != broken)
            {
                yield return new PolicyStandIn(library, version, $"the earlier {version} is used");
            }

            var isShipped = ShippedPolicies.Read(PolicyCatalog.PathOf(version)) is not null;
            var used = isShipped ? $"the shipped {version} is used" : "the shipped includes are used";
            yield return new PolicyStandIn(shipped, version, used);
        }

        if (RestOfFile(shipped, broken) is { } rest)
        {
            yield return rest;
        }

        foreach (var common in new PolicyCatalog(ShippedPolicies).Versions.Where(version => PolicyCatalog.DateOf(version.Edition) is null))
        {
            yield return new PolicyStandIn(shipped, common, $"only {common} is used, which sends no EAS code: activate by hand");
        }
    }

    private static bool IsSeal(string path) => path.EndsWith(Seal.Extension, StringComparison.Ordinal);

    private static Library WithShipped(Library library, Func<string, bool> takes)
    {
        var files = ShippedPolicies.List("").Where(takes).ToDictionary(path => path, path => ShippedPolicies.Read(path)!);
        return new Library(new OverlayTree(new HeldFiles(files), library.PolicyFiles), library.TemplateFiles);
    }

    // Each declaration that holds an error is blanked, and then each that needed it. The others keep their line numbers.
    private static PolicyStandIn? RestOfFile(Library library, PolicyVersion version)
    {
        var path = PolicyCatalog.PathOf(version);
        List<string> dropped = [];
        for (var source = TryRead(library, path); source is not null && dropped.Count <= MostDeclarationsDropped;)
        {
            var error = Compilation.Of(source, library.PolicyFiles).Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsError);
            if (error is null)
            {
                if (dropped.Count == 0)
                {
                    return null;
                }

                var files = new OverlayTree(new HeldFiles(new() { [path] = source }), library.PolicyFiles);
                var used = $"{version} is used without {Words.List(dropped, "and")}";
                return new PolicyStandIn(new Library(files, library.TemplateFiles), version, used);
            }

            source = error.Place.Source == source ? Without(source, error.Place.Line, dropped) : null;
        }

        return null;
    }

    private static SourceText? Without(SourceText source, int line, List<string> dropped)
    {
        var blocks = PolicySyntax.Parse(source).Blocks.ToList();
        var index = blocks.FindLastIndex(block => block.Place.Line <= line);

        // The heading is needed whatever is wrong in it, so it loses only that line.
        if (index <= 0)
        {
            dropped.Add($"line {line}");
            return Blanked(source, line, line + 1);
        }

        var declaration = blocks[index];
        var first = declaration.Place.Line;
        dropped.Add(declaration.Name is null ? $"line {first}" : $"{declaration.Keyword} {declaration.Name}");
        return Blanked(source, first, blocks.ElementAtOrDefault(index + 1)?.Place.Line ?? int.MaxValue);
    }

    /// <param name="end">The first line that is kept again.</param>
    private static SourceText Blanked(SourceText source, int first, int end)
    {
        var lines = source.Text.Split('\n').Select((text, index) => index + 1 >= first && index + 1 < end ? "" : text);
        return new SourceText(source.Name, string.Join('\n', lines));
    }

    private static SourceText? TryRead(Library library, string path)
    {
        try
        {
            return library.PolicyFiles.Read(path);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
