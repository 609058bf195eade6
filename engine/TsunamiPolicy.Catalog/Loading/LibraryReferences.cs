using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Loading;

/// <summary>Finds the policy or the office that a person names, by its id or by its path.</summary>
internal static class LibraryReferences
{
    public static bool IsPath(this Library library, string reference)
    {
        if (library.NamedFiles is not { } files)
        {
            return false;
        }

        var hasFolder = reference.AsSpan().ContainsAny('/', '\\');
        var hasExtension = Path.GetExtension(reference).Any(char.IsLetter);
        return hasFolder || hasExtension || (reference.Contains('.') && files.HasFile(reference));
    }

    /// <param name="reference">An id for the version in force at the time, id@version, or a path.</param>
    public static Compilation Compile(this Library library, string reference, DateTimeOffset time)
    {
        if (!library.IsPath(reference))
        {
            return library.Policies.Compile(library.Policies.Resolve(reference, time));
        }

        // Only the file's own heading says which version it is, and so which seal is its.
        var source = library.NamedFiles!.ReadFile(reference);
        var unsealed = Compilation.Of(source, library.PolicyFiles);
        if (unsealed.Partial?.Version is not { } version)
        {
            return unsealed;
        }

        var seals = new OverlayTree(new NamedFile(PolicyCatalog.PathOf(version), () => source), library.SealsFor(reference, version));
        var published = PublishedFiles.Find(version, seals, library.TemplateFiles);
        return published is null ? unsealed : Compilation.Of(source, library.PolicyFiles, published);
    }

    /// <summary>The policies that are named or, when none is, every version in the library that is in use or is the user's own.</summary>
    public static IReadOnlyList<(string Name, Compilation Compilation)> Choose(
        this Library library, IReadOnlyList<string> references, DateTimeOffset now)
    {
        if (references.Count > 0)
        {
            return [.. references.Distinct().Select(name => (name, library.Compile(name, now)))];
        }

        var all = library.Policies.Versions
            .Select(version => (Name: $"{version}", Compilation: library.Policies.Compile(version)))
            .ToList();

        // A shipped include that nothing here uses was not written for the user's templates, so it is not held against them.
        var included = all.SelectMany(each => each.Compilation.Partial?.Files.Skip(1) ?? []).Select(file => file.Version).ToList();
        return all.FindAll(each => each.Compilation.Partial is not { Effective: null } policy
            || policy.Files[0].Text.Origin != SourceOrigin.Shipped
            || included.Contains(policy.Version));
    }

    /// <summary>Where a policy's seal is looked for. One that is named by its path has it beside it.</summary>
    public static ISourceTree SealsFor(this Library library, string? reference, PolicyVersion version)
    {
        if (reference is null || !library.IsPath(reference))
        {
            return library.PolicyFiles;
        }

        var files = library.NamedFiles!;
        var beside = Path.ChangeExtension(reference, Seal.Extension);
        if (!files.HasFile(beside))
        {
            return library.PolicyFiles;
        }

        var seal = new NamedFile(Seal.PathOf(version), () => files.ReadFile(beside));
        var review = Path.ChangeExtension(reference, ReviewRecord.Extension);
        var record = new NamedFile(ReviewRecord.PathOf(version), () => files.ReadFile(review));
        return files.HasFile(review) ? new OverlayTree(seal, record) : seal;
    }

    /// <param name="reference">An id, or the path of a profile.</param>
    public static Office FindOffice(this Library library, string reference) =>
        library.IsPath(reference) ? OfficeCatalog.Parse(library.NamedFiles!.ReadFile(reference)) : library.Offices.Load(reference);

    /// <summary>The same, with the nearest good thing in place of each slip in the profile and the geography.</summary>
    public static MendedOffice MendOffice(this Library library, string reference) => library.IsPath(reference)
        ? MendedOffice.Of(library, library.NamedFiles!.ReadFile(reference), null)
        : MendedOffice.Load(library, reference);

    /// <summary>The profile as it is written, even if it names a policy or a state that only a bundle will bring.</summary>
    /// <exception cref="InputException">There is no such office, or too little of its profile can be read.</exception>
    public static Office PeekAtOffice(this Library library, string reference)
    {
        try
        {
            return library.FindOffice(reference);
        }
        catch (InputException)
        {
            return library.MendOffice(reference).Office;
        }
    }
}
