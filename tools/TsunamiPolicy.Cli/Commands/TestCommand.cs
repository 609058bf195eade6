using System.CommandLine;
using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class TestCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var policies = new Argument<string[]>("POLICY") { Description = $"{CommandParts.PolicyHelp}; with none, every version" };
        var command =
            CommandParts.Describe("test", "Run a policy's examples, and name the rules that none reaches.", "tsupol test my.policy");
        command.Add(policies);
        var format = new FormatOptions(command, OutputFormat.Junit);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments => Run(library.Open(arguments), arguments.GetValue(policies) ?? [], format.Get(arguments)));
    }

    private ExitStatus Run(Library library, string[] references, OutputFormat format)
    {
        var runs = library.Choose(references, clock.GetUtcNow()).Select(each => ExampleRun.Of(each.Compilation.Require())).ToList();
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Write(TestOutput.Json(runs));
                break;
            case OutputFormat.Junit:
                terminal.Out.WriteLine(TestOutput.JUnit(runs).Replace("\r\n", "\n"));
                break;
            default:
                terminal.Write(TestOutput.Text(runs));
                break;
        }

        return runs.TrueForAll(run => run.Passed) ? ExitStatus.Done : ExitStatus.Findings;
    }
}
