using TsunamiPolicy.Catalog.Bundles;

namespace TsunamiPolicy.Desk.Tests.Bundles;

/// <summary>A region's folders and its key, worked from the command line as its focal point would.</summary>
internal sealed class TestRegion : IDisposable
{
    public TestRegion()
    {
        Directory.CreateDirectory(Policies);
        Directory.CreateDirectory(Templates);
        KeyId = NewKey("focal.pem");
    }

    /// <summary>A copy, which is quicker than publishing again.</summary>
    public TestRegion(TestRegion original)
    {
        foreach (var path in Directory.EnumerateFiles(original.Folder.Root, "*", SearchOption.AllDirectories))
        {
            Folder.Write(Path.GetRelativePath(original.Folder.Root, path), File.ReadAllBytes(path));
        }

        Directory.CreateDirectory(Templates);
        KeyId = original.KeyId;
    }

    public ScratchFolder Folder { get; } = new();

    public string KeyId { get; }

    public string Key => Folder.PathOf("focal.pem");

    public string Policies => Folder.PathOf("policies");

    public string Templates => Folder.PathOf("templates");

    public string Site => Folder.PathOf("www");

    public string Index => Path.Combine(Site, BundleIndex.FileName);

    public static string Succeed(params string[] words)
    {
        var run = Tsupol.Run(words);
        Assert.That(run.Status, Is.Zero, run.Error + run.Out);
        return run.Out;
    }

    public string NewKey(string name) => Succeed("bundle", "key", Folder.PathOf(name), "--new").Trim();

    public string BundleOf(string day) => Path.Combine(Site, $"wr-{day}.zip");

    public string[] InFolders(params string[] words) => [.. words, "--policies", Policies, "--templates", Templates];

    public string[] Sending(params string[] words) => InFolders([.. words, "--bundles", Site, "--key", Key]);

    /// <summary>Starts a version that adds one task to every new alert.</summary>
    public void Draft(string day, Func<string, string>? edit = null)
    {
        Succeed(InFolders("new", "version", "wr", "--effective", day));
        var path = Path.Combine(Policies, "wr", $"{day}.policy");
        var rule = $"\nrule extra-{day.Replace("-", "")}\n  cite \"2.1\"\n  when alert-begins\n  must do \"Ring the harbor of {day}.\"\n";
        var text = File.ReadAllText(path) + rule;
        File.WriteAllText(path, edit?.Invoke(text) ?? text);
    }

    public void Approve(string day, string keyFile)
    {
        Succeed(InFolders("review", "submit", $"wr@{day}", "--by", "focal-point", "--reason", "The harbor asked for it"));
        Succeed(InFolders("review", "approve", $"wr@{day}", "--by", "reviewer", "--key", Folder.PathOf(keyFile)));
    }

    public void Publish(string day) => Succeed(Sending("publish", $"wr@{day}", "--signer", "focal-point"));

    public void Withdraw(string day) => Succeed(Sending("bundle", "withdraw", $"wr@{day}", "--reason", "The harbor has no bell"));

    public void Dispose() => Folder.Dispose();
}
