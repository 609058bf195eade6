using TsunamiPolicy.Catalog;
using TsunamiPolicy.Language;

namespace TsunamiPolicy.Analysis.Sides;

/// <summary>Finds the policies and templates folders that a path belongs to, on disk or in a git revision.</summary>
/// <param name="shared">Supplies each file that those folders lack.</param>
internal sealed class Checkouts(ISourceFiles files, Library shared)
{
    private const string PoliciesName = "policies";
    private const string TemplatesName = "templates";

    private static readonly string[] KnownFolders = ["offices", "geography", "speech"];

    /// <param name="path">A folder that holds policies and templates folders, or one of those two.</param>
    /// <exception cref="InputException">It is another kind of folder.</exception>
    public Library OfFolder(string path)
    {
        if (files.HasFolder(Path.Combine(path, PoliciesName)) || files.HasFolder(Path.Combine(path, TemplatesName)))
        {
            return Open(Path.Combine(path, PoliciesName));
        }

        if (IsNamed(path, TemplatesName))
        {
            return Open(Path.Combine(ParentOf(path), PoliciesName));
        }

        var held = files.OpenFolder(path).List("");
        if (IsNamed(path, PoliciesName) || held.Count == 0 || held.Any(IsPolicyFolderFile))
        {
            return Open(path);
        }

        throw new InputException(
            $"{path}: this folder holds no policies.\n  help: name a policies folder, or the folder that holds policies and templates");
    }

    /// <summary>Null for a file that is not filed as policies/wr/2020-04-08.policy is.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public Library? Around(string policyFile)
    {
        var folder = ParentOf(policyFile);
        var filedAs = PolicyCatalog.VersionAt($"{NameOf(folder)}/{NameOf(policyFile)}");
        var root = ParentOf(folder);
        if (IsNamed(root, PoliciesName))
        {
            return Open(root);
        }

        var version = Compilation.Of(files.ReadFile(policyFile), shared.PolicyFiles).Partial?.Version;
        return filedAs is not null && filedAs.Id == version?.Id ? Open(root) : null;
    }

    private static bool IsPolicyFolderFile(string path) =>
        PolicyCatalog.VersionAt(path) is not null || KnownFolders.Contains(path.Split('/')[0], StringComparer.OrdinalIgnoreCase);

    private static string NameOf(string path) => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    private static bool IsNamed(string path, string name) => NameOf(path).Equals(name, StringComparison.OrdinalIgnoreCase);

    // A relative path stays relative, since messages name the files by it.
    private static string ParentOf(string path)
    {
        var parent = Path.GetFullPath(Path.Combine(path, ".."));
        return Path.IsPathRooted(path) ? parent : Path.GetRelativePath(".", parent);
    }

    private Library Open(string policies)
    {
        var templates = Path.Combine(ParentOf(policies), TemplatesName);
        return new Library(Over(policies, shared.PolicyFiles), Over(templates, shared.TemplateFiles)) { NamedFiles = files };
    }

    private ISourceTree Over(string folder, ISourceTree lower) =>
        files.HasFolder(folder) ? new OverlayTree(files.OpenFolder(folder), lower) : lower;
}
