namespace TsunamiPolicy.Cli.Tests.Docs;

/// <param name="Path">From the root of the repository.</param>
internal sealed record Page(string Path)
{
    public static IEnumerable<Page> All => Directory.GetFiles(Needs.RepositoryFile("docs"), "*.md")
        .Select(file => "docs/" + System.IO.Path.GetFileName(file))
        .Concat(File.Exists(Needs.RepositoryFile("README.md")) ? ["README.md"] : [])
        .Order(StringComparer.Ordinal)
        .Select(path => new Page(path));

    public string Text => File.ReadAllText(Needs.RepositoryFile(Path)).ReplaceLineEndings("\n");

    /// <summary>The text of each fenced block in one language.</summary>
    public IEnumerable<string> Blocks(string language) => Text.Split("```")
        .Where((part, index) => index % 2 == 1 && part.StartsWith(language + "\n", StringComparison.Ordinal))
        .Select(part => part[(language.Length + 1)..]);

    public override string ToString() => Path;
}
