using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace TsunamiPolicy.Cli.Tests.LanguageServer;

/// <summary>Damages the file that is being edited, and the editor's questions about it.</summary>
internal sealed class MessageFuzzTests
{
    private const string Policy = """
        policy p
          title "T"
          effective 2030-01-01
        option code: TSW | CEM, default TSW
        contact roc "Operations Center"
        term big
          means magnitude >= 7.9
        rule r
          when big and alert is warning
          must notify roc within 5 minutes

        """;

    private const string UnreadableFields = "System.Text.Json.JsonException";
    private const string Template = "{{ for site in arrivals }}\n{{ site.name | upcase }}\n{{ end }}\n{{ include \"action\" }}\n";
    private const string Profile = "format: 1\nid: XYZ\nname: X\npolicy: p\nbasin: pacific\ntime-zone: UTC\noptions: {code: CEM}\n";

    private static readonly string[] Questions =
        ["completion", "hover", "formatting", "codeAction", "semanticTokens/full", "definition", "rename"];

    [Test]
    public async Task A_damaged_message_is_answered_or_refused_and_the_server_goes_on()
    {
        await using var policy = new Editor("p/2030-01-01.policy", Policy);
        await using var template = new Editor("templates/p/en/own.sbn", Template);
        await using var profile = new Editor("offices/XYZ.yaml", Profile, ("p/2030-01-01.policy", Policy));
        Fuzzer.Run(
            90,
            mutator => IsAnswered(policy, Policy, mutator),
            mutator => IsAnswered(template, Template, mutator),
            mutator => IsAnswered(profile, Profile, mutator));
    }

    private static bool IsAnswered(Editor editor, string text, Mutator mutator)
    {
        var document = new { uri = editor.Uri, version = 2 };
        var typed = mutator.Edit(text);
        var position = new { line = mutator.Next(12), character = mutator.Next(30) };
        var change = new { textDocument = document, contentChanges = new[] { new { text = typed } } };
        var question = new { textDocument = document, position, range = new { start = position, end = position }, newName = "large" };
        var isChanged = IsAnswered(editor, "didChange", JsonSerializer.Serialize(change), mutator);
        var isAnswered = IsAnswered(editor, mutator.OneOf(Questions), JsonSerializer.Serialize(question), mutator);
        foreach (var message in editor.TakeMessages())
        {
            Fuzzer.Require(!message.Contains("could not be checked"), $"{message}\n{typed}");
        }

        return isChanged && isAnswered;
    }

    private static bool IsAnswered(Editor editor, string method, string parameters, Mutator mutator)
    {
        // The protocol's library frames and parses messages, so only sound JSON reaches our code.
        if (Parse(mutator.Next(3) == 0 ? mutator.Edit(parameters) : parameters) is not { ValueKind: JsonValueKind.Object } json)
        {
            return false;
        }

        try
        {
            editor.SendAsync(method, json).GetAwaiter().GetResult();
            return true;
        }
        catch (RemoteRpcException refusal) when (refusal.ErrorCode != JsonRpcErrorCode.InvocationError)
        {
            return false;
        }
        catch (RemoteInvocationException refusal) when (refusal.DeserializedErrorData is CommonErrorData { TypeName: UnreadableFields })
        {
            return false;
        }
        catch (RemoteInvocationException fault)
        {
            throw new InvalidOperationException($"{method} {json}: {fault.Message} {fault.ErrorData}");
        }
    }

    private static JsonElement? Parse(string json)
    {
        try
        {
            return JsonSerializer.SerializeToElement(JsonElement.Parse(json));
        }
        catch (Exception damage) when (damage is JsonException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }
}
