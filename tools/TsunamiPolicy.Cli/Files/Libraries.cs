using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Mending;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Cli.Files;

/// <summary>Opens the library, and finds in it what the command line names.</summary>
internal static class Libraries
{
    /// <summary>The shipped files, under those of the folders that are given.</summary>
    public static Library Open(string? policies, string? templates) => new(Tree("policies", policies), Tree("templates", templates));

    public static bool IsPath(string reference) =>
        reference.Contains('/') || reference.Contains('\\') || Path.GetExtension(reference).Any(char.IsLetter)
            || (File.Exists(reference) && reference.Contains('.'));

    /// <param name="reference">An id for the version in force at the time, id@version, or a path.</param>
    public static Compilation Compile(this Library library, string reference, DateTimeOffset time)
    {
        if (!IsPath(reference))
        {
            return library.Policies.Compile(library.Policies.Resolve(reference, time));
        }

        // Only the file's own heading says which version it is, and so which seal is its.
        var source = IndexedTree.ReadFile(reference);
        var unsealed = Compilation.Of(source, library.PolicyFiles);
        if (unsealed.Partial?.Version is not { } version)
        {
            return unsealed;
        }

        var seals = new OverlayTree(new NamedFile(PolicyCatalog.PathOf(version), reference), library.SealsFor(reference, version));
        var published = PublishedFiles.Find(version, seals, library.TemplateFiles);
        return published is null ? unsealed : Compilation.Of(source, library.PolicyFiles, published);
    }

    /// <param name="reference">An id, or the path of a profile.</param>
    public static Office FindOffice(this Library library, string reference) =>
        IsPath(reference) ? OfficeCatalog.Parse(IndexedTree.ReadFile(reference)) : library.Offices.Load(reference);

    /// <summary>The same, with the nearest good thing in place of each slip in the profile and the geography.</summary>
    public static MendedOffice MendOffice(this Library library, string reference) =>
        IsPath(reference) ? MendedOffice.Of(library, IndexedTree.ReadFile(reference), null) : MendedOffice.Load(library, reference);

    private static ISourceTree Tree(string root, string? folder) =>
        folder is null ? new ShippedTree(root) : new OverlayTree(IndexedTree.OfFolder(folder), new ShippedTree(root));
}
