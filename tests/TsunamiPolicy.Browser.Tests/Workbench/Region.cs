using TsunamiPolicy.Cli.Display;

namespace TsunamiPolicy.Browser.Tests.Workbench;

/// <summary>A region's two empty folders, with a workbench on them.</summary>
internal sealed class Region : IDisposable
{
    private readonly string[] arguments;

    public Region(params string[] more)
    {
        Directory.CreateDirectory(Folder.PathOf("policies"));
        Directory.CreateDirectory(Folder.PathOf("templates"));
        arguments = [.. Folders, .. more];
        Server = new Server(arguments);
    }

    /// <summary>A day that is still to come.</summary>
    public static string Soon { get; } = InDays(30);

    public ScratchFolder Folder { get; } = new();

    public Server Server { get; private set; }

    public string Url => $"{Server.Url}/workbench";

    /// <summary>Every file but the drafts.</summary>
    public IEnumerable<string> Files => Directory.EnumerateFiles(Folder.Root, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder.Root, path).Replace('\\', '/'))
        .Where(path => !path.StartsWith("policies/.drafts/", StringComparison.Ordinal));

    private string[] Folders => ["--policies", Folder.PathOf("policies"), "--templates", Folder.PathOf("templates")];

    public static string InDays(int days) => $"{DateTime.UtcNow.AddDays(days):yyyy-MM-dd}";

    /// <summary>Runs a command on these folders.</summary>
    public (int Status, string Out) Run(params string[] command)
    {
        using var output = new StringWriter();
        var status = Cli.CommandLine.Run([.. command, .. Folders], new Terminal(output, output, () => Stream.Null), _ => { });
        return (status, output.ToString());
    }

    public void Restart()
    {
        Server.Dispose();
        Server = new Server([.. arguments, "--urls", Server.Url]);
    }

    public void Dispose()
    {
        var errors = Server.Errors;
        Server.Dispose();
        Folder.Dispose();
        Assert.That(errors, Is.Empty);
    }
}
