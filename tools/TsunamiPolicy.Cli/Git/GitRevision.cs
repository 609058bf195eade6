using System.Diagnostics;
using System.Text;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Git;

/// <summary>The files of one commit, under the paths that they have in the checkout. Nothing is checked out or written.</summary>
internal sealed class GitRevision : ISourceFiles, IDisposable
{
    private const int MostFiles = 20_000;

    private readonly string name;
    private readonly string commit;
    private readonly string top;
    private readonly List<string> paths;
    private readonly Process reader;
    private readonly Dictionary<string, SourceText> read = [];
    private readonly Lock gate = new();

    /// <param name="within">Any path in the checkout. It need not exist today.</param>
    /// <exception cref="InputException">Git is missing, the path is in no repository, or there is no such revision.</exception>
    public GitRevision(string revision, string within)
    {
        name = $"git:{revision}";
        var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(within));
        while (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            folder = parent;
        }

        var git = new GitProgram(folder);
        var upward = git.Run(out var complaint, "rev-parse", "--show-cdup")
            ?? throw new InputException($"{name}: git cannot read a repository at {folder}. It says: {complaint}");
        top = Path.GetFullPath(Path.Combine(folder, upward.Trim()));

        // A revision that begins with a dash would be taken for an option.
        var found = revision is [not '-', ..] ? git.Run(out _, "rev-parse", "--verify", "--quiet", $"{revision}^{{commit}}") : null;
        commit = found?.Trim() ?? throw new InputException($"{name}: the repository at {top} has no such revision.");
        var listing = git.Run(out complaint, "ls-tree", "-r", "-z", "--name-only", "--full-tree", commit)
            ?? throw new InputException($"{name}: git cannot list its files. It says: {complaint}");
        paths = [.. listing.Split('\0', StringSplitOptions.RemoveEmptyEntries).Where(path => !path.Contains('\n'))];
        reader = git.Start("cat-file", "--batch", "--follow-symlinks");
    }

    public bool HasFile(string path) => paths.Contains(InRepository(path));

    public bool HasFolder(string path) => Under(path).Any();

    public ISourceTree OpenFolder(string path)
    {
        var prefix = PrefixOf(path);
        var visible = Under(path).Where(each => !$"/{each[prefix.Length..]}".Contains("/.", StringComparison.Ordinal)).ToList();
        if (visible.Count > MostFiles)
        {
            throw new InputException($"{name}:{prefix}: the folder holds more than the limit of {MostFiles:N0} files.");
        }

        var files = visible.DistinctBy(each => each.ToUpperInvariant());
        return new Tree(this, files.ToDictionary(each => each[prefix.Length..], StringComparer.OrdinalIgnoreCase));
    }

    public SourceText ReadFile(string path) =>
        HasFile(path) ? Read(InRepository(path)) : throw new InputException($"{name}: this revision has no file {path}.");

    public void Dispose()
    {
        reader.StandardInput.Close();
        reader.WaitForExit();
        reader.Dispose();
    }

    private static string ReadLine(Stream stream)
    {
        var line = new StringBuilder();
        for (var next = stream.ReadByte(); next is not (-1 or '\n'); next = stream.ReadByte())
        {
            line.Append((char)next);
        }

        return line.ToString();
    }

    private string InRepository(string path) => Path.GetRelativePath(top, Path.GetFullPath(path)).Replace('\\', '/').TrimEnd('/');

    private string PrefixOf(string folder) => InRepository(folder) is var path and not "." ? $"{path}/" : "";

    private IEnumerable<string> Under(string folder)
    {
        var prefix = PrefixOf(folder);
        return paths.Where(path => path.StartsWith(prefix, StringComparison.Ordinal));
    }

    private SourceText Read(string path)
    {
        lock (gate)
        {
            if (!read.TryGetValue(path, out var source))
            {
                source = SourceText.Decode($"{name}:{path}", Fetch(path));
                read[path] = source;
            }

            return source;
        }
    }

    private byte[] Fetch(string path)
    {
        reader.StandardInput.Write($"{commit}:{path}\n");
        reader.StandardInput.Flush();
        var output = reader.StandardOutput.BaseStream;
        var heading = ReadLine(output).Split(' ');
        var size = long.TryParse(heading[^1], provider: null, out var stated) ? stated : -1;
        if (size < 0)
        {
            throw new InputException($"{name}:{path}: git cannot read this file.");
        }

        // The whole reply is taken, with the line end that follows it, so that the next one can be read.
        var content = new byte[Math.Min(size, FolderTree.LargestFile) + 1];
        for (var left = size + 1; left > 0; left -= content.Length)
        {
            output.ReadExactly(content, 0, (int)Math.Min(left, content.Length));
        }

        if (heading is not [_, "blob", _])
        {
            throw new InputException($"{name}:{path}: this is a link that leads to no file of the repository.");
        }

        if (size > FolderTree.LargestFile)
        {
            throw new InputException($"{name}:{path}: the file is larger than the limit of 1 MiB.");
        }

        return content[..^1];
    }

    private sealed class Tree(GitRevision revision, Dictionary<string, string> files) : ISourceTree
    {
        public SourceText? Read(string path) => files.TryGetValue(path, out var found) ? revision.Read(found) : null;

        public IReadOnlyList<string> List(string folder) => files.Keys.Under(folder);
    }
}
