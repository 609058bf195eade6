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

    /// <summary>Each fenced block, with the words that follow its opening fence.</summary>
    public IEnumerable<(string Language, string Text)> Blocks() => Text.Split("```")
        .Where((part, index) => index % 2 == 1 && part.Contains('\n'))
        .Select(part => part.Split('\n', 2))
        .Select(parts => (parts[0].Trim(), parts[1]));

    public IEnumerable<string> Blocks(string language) =>
        Blocks().Where(block => block.Language.Split(' ')[0] == language).Select(block => block.Text);

    public override string ToString() => Path;
}
