namespace TsunamiPolicy.Cli.Tests;

/// <summary>A region's own folder, holding a new edition that starts as a copy of a shipped one.</summary>
internal sealed class AuditFolder : IDisposable
{
    public const string Version = "wr@2021-01-01";
    public const string Shipped = "wr@2020-04-08";

    public AuditFolder() => Policy = Scratch.Write(
        "policies/wr/2021-01-01.policy",
        File.ReadAllText(Needs.RepositoryFile("policies/wr/2020-04-08.policy")).Replace("effective 2020-04-08", "effective 2021-01-01"));

    public ScratchFolder Scratch { get; } = new();

    public string Policy { get; }

    public string Seal => Path.ChangeExtension(Policy, ".seal");

    public static void Edit(string path, string old, string replacement)
    {
        Assert.That(File.ReadAllText(path), Does.Contain(old));
        File.WriteAllText(path, File.ReadAllText(path).Replace(old, replacement));
    }

    public AuditFolder Edit(string old, string replacement)
    {
        Edit(Policy, old, replacement);
        return this;
    }

    /// <summary>Puts a shipped file into the folder, with more at its end.</summary>
    public string Copy(string path, string more = "") => Scratch.Write(path, File.ReadAllText(Needs.RepositoryFile(path)) + more);

    public Tsupol Run(params string[] args) => Tsupol.Run([
        .. args, "--policies", Scratch.PathOf("policies"), "--templates", Directory.CreateDirectory(Scratch.PathOf("templates")).FullName,
    ]);

    public void Dispose() => Scratch.Dispose();
}
