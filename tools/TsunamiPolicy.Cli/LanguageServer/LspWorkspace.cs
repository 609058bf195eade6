using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.LanguageServer;

/// <summary>Finds the policies and templates folders that a file belongs to. Other files are read as they were last saved.</summary>
internal sealed class LspWorkspace : IDisposable
{
    private const int DeepestFile = 4;

    private readonly string? policies;
    private readonly string? templates;
    private readonly LibraryLoader libraries;
    private readonly DocumentFactory documents;
    private readonly Lazy<DirectoryInfo> copies = new(() => Directory.CreateTempSubdirectory("tsupol-shipped-"));

    public LspWorkspace(string? policies, string? templates, LibraryLoader libraries, DocumentFactory documents)
    {
        // A folder that is not there is refused now, and not at every keystroke.
        libraries.Open(policies, templates);
        this.policies = policies is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(policies));
        this.templates = templates is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(templates));
        (this.libraries, this.documents) = (libraries, documents);
    }

    public EditorDocument? Open(OpenDocument document)
    {
        var source = document.Text.Source;
        if (source.Text.Length > FolderTree.LargestFile)
        {
            throw new InputException($"The file is larger than the limit of {FolderTree.LargestFile / 1024:N0} KiB.");
        }

        if (!Uri.TryCreate(document.Uri, UriKind.Absolute, out var uri) || !uri.IsFile)
        {
            var unsaved = document.Language == "tsupol" ? "unsaved.policy" : "";
            return documents.Open(libraries.Open(policies, templates), unsaved, source);
        }

        // Some editors escape the colon of a Windows drive, which hides it from Uri.
        var file = new Uri(document.Uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase)).LocalPath;
        if (file.Contains('\0'))
        {
            throw new InputException("The editor has given an address that no file can have.");
        }

        var isTemplate = Path.GetExtension(file).Equals(".sbn", StringComparison.OrdinalIgnoreCase)
            || Path.GetFileName(file) == "words.yaml";
        var root = isTemplate ? RootOf(file, templates, "templates") : RootOf(file, policies, "policies") ?? RootByShape(file);
        string? Existing(string? folder) => Directory.Exists(folder) ? folder : null;
        string? Beside(string name) => root is null ? null : Existing(Path.GetFullPath(Path.Combine(root, "..", name)));
        var library = isTemplate
            ? libraries.Open(policies ?? Beside("policies"), Existing(root) ?? templates)
            : libraries.Open(Existing(root) ?? policies, templates ?? Beside("templates"));
        var path = root is null ? Path.GetFileName(file) : Path.GetRelativePath(root, file).Replace('\\', '/');
        return documents.Open(library, path, source);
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
