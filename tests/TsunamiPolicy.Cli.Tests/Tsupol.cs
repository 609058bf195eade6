using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Cli.Display;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>One run of the command, in this process.</summary>
internal sealed record Tsupol(int Status, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public static Tsupol Run(params string[] args) => RunWith(_ => { }, [], args);

    public static Tsupol RunWith(Action<IServiceCollection> replace, byte[] input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var status = CommandLine.Run(args, new Terminal(output, error, () => new MemoryStream(input)), replace);
        return new Tsupol(status, output.ToString(), error.ToString());
    }
}
