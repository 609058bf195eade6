using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Loading;

namespace TsunamiPolicy.Analysis.Sides;

/// <summary>Opens the two sides that a person names.</summary>
internal sealed class DiffSides(ISourceFiles files, IEnumerable<IDiffSideKind> kinds, TimeProvider clock)
{
    /// <summary>Git names an empty device for a file that one side does not have.</summary>
    public static bool IsAbsent(string reference) => reference is "/dev/null" or "nul";

    /// <param name="shared">Holds the versions that are named by id, and supplies each file that a side lacks.</param>
    /// <exception cref="InputException">A side cannot be read, or its policy has errors.</exception>
    public (DiffSide Before, DiffSide After) Open(string earlier, string later, Library shared)
    {
        if (IsAbsent(earlier) && IsAbsent(later))
        {
            throw new InputException("Neither side is a file, so there is nothing to compare.");
        }

        var ownBefore = WithOwnTree(earlier, shared);
        var ownAfter = WithOwnTree(later, shared);

        // A file that stands alone, as git's copy of one does, is read with the other side's folders.
        var before = ownBefore ?? Alone(earlier, ownAfter?.Library ?? shared);
        var after = ownAfter ?? Alone(later, ownBefore?.Library ?? shared);
        return (Matching(before, after, shared), Matching(after, before, shared));
    }

    /// <summary>The side's reference, if a command with the shared folders would read the same policy from it. Otherwise null.</summary>
    public string? ReferenceFor(string reference, DiffSide side, Library shared)
    {
        if (side.Policy is not { } policy || side.Library == shared)
        {
            return side.Policy is null ? null : reference;
        }

        var isPolicyFile = files.HasFile(reference) && !BundleLayout.IsBundle(reference);
        var there = isPolicyFile ? shared.Compile(reference, clock.GetUtcNow()).Policy : null;
        var isSame = there?.Files.Select(file => file.Text.Text).SequenceEqual(policy.Files.Select(file => file.Text.Text)) == true;
        return isSame ? reference : null;
    }

    // Beside one version, a whole tree stands for its latest version of that policy, and an absent file for one that asks nothing.
    private static DiffSide Matching(DiffSide? side, DiffSide? other, Library shared)
    {
        if (other?.Policy is not { } policy)
        {
            return side ?? new DiffSide("none", shared);
        }

        if (side is null)
        {
            return DiffSide.Of(BlankPolicy.Beside(policy), other.Library);
        }

        return side with { Policy = side.Latest(policy.Version.Id) ?? BlankPolicy.Beside(policy) };
    }

    private DiffSide? WithOwnTree(string reference, Library shared)
    {
        if (IsAbsent(reference))
        {
            return null;
        }

        if (kinds.Select(kind => kind.Open(reference, shared)).FirstOrDefault(side => side is not null) is { } special)
        {
            return special;
        }

        var checkouts = new Checkouts(files, shared);
        var isPolicyId = shared.Policies.Versions.Any(version => version.Id == new Name(reference));
        if (!isPolicyId && files.HasFolder(reference))
        {
            return new DiffSide(reference, checkouts.OfFolder(reference));
        }

        if (!shared.IsPath(reference))
        {
            return DiffSide.Of(Named(reference, shared), shared);
        }

        return checkouts.Around(reference) is { } library ? Alone(reference, library) : null;
    }

    private DiffSide? Alone(string reference, Library library)
    {
        if (IsAbsent(reference))
        {
            return null;
        }

        var onDisk = new Library(library.PolicyFiles, library.TemplateFiles) { NamedFiles = files };
        return new DiffSide(reference, library, onDisk.Compile(reference, clock.GetUtcNow()).Require());
    }

    private Policy Named(string reference, Library shared)
    {
        PolicyVersion version;
        try
        {
            version = shared.Policies.Resolve(reference, clock.GetUtcNow());
        }
        catch (InputException unknown) when (!reference.Contains('@'))
        {
            throw new InputException($"{unknown.Message}\n  help: it is no folder either. Write a git revision as git:{reference}");
        }

        return shared.Policies.Compile(version).Require();
    }
}
