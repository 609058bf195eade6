using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.LanguageServer;

/// <summary>Finds the policies and templates folders that a file belongs to. Other files are read as they were last saved.</summary>
internal sealed class Workspace : IDisposable
{
    private const int DeepestFile = 4;

    private readonly string? policies;
    private readonly string? templates;
    private readonly TimeProvider clock;
    private readonly Lazy<DirectoryInfo> copies = new(() => Directory.CreateTempSubdirectory("tsupol-shipped-"));

    public Workspace(string? policies, string? templates, TimeProvider clock)
    {
        // A folder that is not there is refused now, and not at every keystroke.
        Libraries.Open(policies, templates);
        this.policies = policies is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(policies));
        this.templates = templates is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(templates));
        this.clock = clock;
    }

    public Draft? Open(Document document)
    {
        var source = document.Text.Source;
        if (source.Text.Length > IndexedTree.LargestFile)
        {
            throw new InputException($"The file is larger than the limit of {IndexedTree.LargestFile / 1024:N0} KiB.");
        }

        if (!Uri.TryCreate(document.Uri, UriKind.Absolute, out var uri) || !uri.IsFile)
        {
            var unsaved = document.Language == "tsupol" ? "unsaved.policy" : "";
            return DocumentFactory.Open(Libraries.Open(policies, templates), unsaved, source, clock.GetUtcNow());
        }

        // Some editors escape the colon of a Windows drive, which hides it from Uri.
        var file = new Uri(document.Uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase)).LocalPath;
        var isTemplate = Path.GetExtension(file).Equals(".sbn", StringComparison.OrdinalIgnoreCase)
            || Path.GetFileName(file) == "words.yaml";
        var root = isTemplate ? RootOf(file, templates, "templates") : RootOf(file, policies, "policies") ?? RootByShape(file);
        string? Existing(string? folder) => Directory.Exists(folder) ? folder : null;
        string? Beside(string name) => root is null ? null : Existing(Path.GetFullPath(Path.Combine(root, "..", name)));
        var library = isTemplate
            ? Libraries.Open(policies ?? Beside("policies"), Existing(root) ?? templates)
            : Libraries.Open(Existing(root) ?? policies, templates ?? Beside("templates"));
        var path = root is null ? Path.GetFileName(file) : Path.GetRelativePath(root, file).Replace('\\', '/');
        return DocumentFactory.Open(library, path, source, clock.GetUtcNow());
    }

    /// <summary>A shipped file is inside the tool, so the editor is shown a read-only copy.</summary>
    public string UriOf(SourceText source)
    {
        var path = Path.IsPathRooted(source.Name) ? source.Name : Path.Combine(copies.Value.FullName, source.Name);
        lock (copies)
        {
            if (!Path.IsPathRooted(source.Name) && !File.Exists(path))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllText(path, source.Text);
                File.SetAttributes(path, FileAttributes.ReadOnly);
            }
        }

        return new UriBuilder(Uri.UriSchemeFile, "") { Path = path.Replace("%", "%25") }.Uri.AbsoluteUri;
    }

    public void Dispose()
    {
        if (copies.IsValueCreated && Directory.Exists(copies.Value.FullName))
        {
            Array.ForEach(copies.Value.GetFiles("*", SearchOption.AllDirectories), file => file.IsReadOnly = false);
            copies.Value.Delete(recursive: true);
        }
    }

    private static string? RootOf(string file, string? given, string usualName)
    {
        var folder = Path.GetDirectoryName(file);
        for (var depth = 0; depth < DeepestFile && folder is not null; depth++, folder = Path.GetDirectoryName(folder))
        {
            if (folder == given || Path.GetFileName(folder).Equals(usualName, StringComparison.OrdinalIgnoreCase))
            {
                return folder;
            }
        }

        return null;
    }

    private static string? RootByShape(string file)
    {
        var parent = Path.GetFileName(Path.GetDirectoryName(file));
        return parent == "offices" || PolicyCatalog.VersionAt($"{parent}/{Path.GetFileName(file)}") is not null
            ? Path.GetDirectoryName(Path.GetDirectoryName(file))
            : null;
    }
}
