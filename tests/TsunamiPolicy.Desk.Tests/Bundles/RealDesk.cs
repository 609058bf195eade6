using System.Net;
using System.Text.RegularExpressions;
using TsunamiPolicy.Desk.Tests.Web;

namespace TsunamiPolicy.Desk.Tests.Bundles;

/// <summary>A desk in a process of its own, with nothing but a profile and a token.</summary>
internal sealed partial class RealDesk : IDisposable
{
    private readonly string profile;
    private ServerProcess server;

    public RealDesk(string office, TestRegion region, Nginx nginx, string more = "")
    {
        var token = TestRegion.Succeed("account", "token", "--office", office, "--data", region.Folder.PathOf("data"));
        profile = Folder.Write($"{office}.yaml", $"""
            {File.ReadAllText(Needs.RepositoryFile($"policies/offices/{office}.yaml"))}
            {more}
            speech-command: ["false"]
            region:
              bundles: {nginx.Url}/bundles
              keys: [{region.KeyId}]
              every: 1
              report-to: {nginx.Url}
              token-file: {Folder.Write("token", token)}
            """);
        server = Start();
        Visitor = new Visitor(server.Url);
    }

    public ScratchFolder Folder { get; } = new();

    public string Data => Folder.PathOf("desk");

    public Visitor Visitor { get; }

    public string Read(string path) => WebUtility.HtmlDecode(Visitor.Read(path).Result);

    public string Edition() => Running().Match(Read("/versions")).Groups[1].Value;

    /// <summary>Ends it with SIGKILL, and starts it again.</summary>
    public void Kill()
    {
        server.Dispose();
        server = Start();
        Visitor.Url = server.Url;
    }

    public void Dispose()
    {
        server.Dispose();
        Visitor.Dispose();
        Folder.Dispose();
    }

    // In so short a life, compiling the busy methods a second time would double the cost.
    private ServerProcess Start() => new(profile, Data, "env", "DOTNET_TC_CallCountThreshold=FFFF");

    [GeneratedRegex("runs wr@([0-9-]+)</h1>")]
    private static partial Regex Running();
}
