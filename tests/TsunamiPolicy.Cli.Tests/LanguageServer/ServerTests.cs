using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json.Nodes;
using StreamJsonRpc;

namespace TsunamiPolicy.Cli.Tests.LanguageServer;

internal sealed class ServerTests
{
    private const string Header = "policy p\r\n  title     \"T\"\r\n  effective 2030-01-01\r\n\r\ninclude common@1\r\n\r\n";
    private const string Terms = Header + "term big\r\n  means alert-begins\r\n\r\nterm bigger\r\n means big\r\n";

    [Test]
    public async Task An_error_is_published_mended_by_its_quick_fix_and_cleared()
    {
        await using var editor = new Editor("p/2030-01-01.policy", Header + "term x\r\n  means alert is warnng");
        var diagnostic = (await editor.NextDiagnosticsAsync()).Single()!;
        Assert.That(
            $"{diagnostic["code"]} {diagnostic["range"]!["start"]!.ToJsonString()}", Is.EqualTo("""TP2003 {"line":7,"character":17}"""));

        var actions = await editor.AskAsync("codeAction", new() { ["range"] = diagnostic["range"]!.DeepClone() });
        Assert.That($"{actions![0]!["edit"]!["changes"]![editor.Uri]![0]!["newText"]}", Is.EqualTo("warning"));

        await editor.TellAsync("didChange", new() { ["contentChanges"] = new JsonArray(new JsonObject { ["text"] = Terms }) });
        Assert.That((await editor.NextDiagnosticsAsync()).Select(each => $"{each!["code"]}"), Does.Not.Contain("TP2003"));
        await editor.TellAsync("didClose", []);
        Assert.That(await editor.NextDiagnosticsAsync(), Is.Empty);
    }

    [Test]
    public async Task Each_request_is_answered_in_the_protocols_shape()
    {
        await using var editor = new Editor("p/2030-01-01.policy", Terms);
        var definition = await editor.AskAsync("definition", At(7, 10));
        var renamed = await editor.AskAsync("rename", At(10, 8, "large"));
        using var all = Assert.EnterMultipleScope();
        Assert.That($"{(await editor.AskAsync("hover", At(10, 8)))!["contents"]!["value"]}", Is.EqualTo("term big\n\nmeans alert-begins"));
        Assert.That(
            File.ReadAllLines(new Uri($"{definition!["uri"]}").LocalPath)[(int)definition["range"]!["start"]!["line"]!],
            Is.EqualTo("term alert-begins"));
        Assert.That(
            renamed!["changes"]![editor.Uri]!.AsArray().Select(edit => (int)edit!["range"]!["start"]!["line"]!), Is.EquivalentTo([6, 10]));
        Assert.That($"{(await editor.AskAsync("formatting", []))![0]!["newText"]}", Does.EndWith("\n  means big\n"));
        Assert.That(
            (await editor.AskAsync("semanticTokens/full", []))!["data"]!.ToJsonString(), Does.StartWith("[0,0,6,0,0,0,7,1,7,0,1,2,5,0,0,"));
        Assert.That(await editor.AskAsync("hover", At(900, 900)), Is.Null);
    }

    [Test]
    public async Task A_refused_rename_says_why()
    {
        await using var editor = new Editor("p/2030-01-01.policy", Terms);
        Assert.That(
            () => editor.AskAsync("rename", At(10, 8, "felt")),
            Throws.InstanceOf<RemoteRpcException>().With.Message.Contains("built-in"));
    }

    [Test]
    public async Task A_profile_is_held_against_the_policies_in_its_own_folder()
    {
        const string Profile = "format: 1\nid: XYZ\nname: X\npolicy: p\nbasin: pacific\ntime-zone: UTC\noptions: {pick: c}";
        await using var editor = new Editor("offices/XYZ.yaml", Profile, ("p/2030-01-01.policy", Header + "option pick: x | y, default x"));
        Assert.That((await editor.NextDiagnosticsAsync()).Select(each => $"{each!["code"]}"), Is.EqualTo(["TP3102"]));
    }

    [Test]
    public void Other_commands_do_not_load_the_protocol_library()
    {
        var context = new FreshContext();
        var program = context.LoadFromAssemblyName(typeof(CommandLine).Assembly.GetName()).EntryPoint!;
        Assert.That(program.Invoke(null, [new[] { "fmt", "--check", Needs.RepositoryFile("policies/common") }]), Is.Zero);
        Assert.That(context.Assemblies.Select(each => each.GetName().Name), Does.Contain("TsunamiPolicy.Language")
            .And.Not.Contain("StreamJsonRpc"));
    }

    private static JsonObject At(int line, int character, string? newName = null) =>
        new() { ["position"] = new JsonObject { ["line"] = line, ["character"] = character }, ["newName"] = newName };

    private sealed class FreshContext : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Path.Combine(AppContext.BaseDirectory, assemblyName.Name + ".dll") is var path && File.Exists(path)
                ? LoadFromAssemblyPath(path)
                : null;
    }
}
