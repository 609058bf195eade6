using System.CommandLine;
using TsunamiPolicy.Cli.LanguageServer;
using TsunamiPolicy.Cli.Output;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class LspCommand(Terminal terminal, TimeProvider clock) : ICommand
{
    public Command Build()
    {
        var command =
            CommandParts.Describe("lsp", "Serve an editor, by the Language Server Protocol on standard input and output.", "tsupol lsp");
        var library = new LibraryOptions(command);

        // Many editors add this by themselves.
        command.Add(new Option<bool>("--stdio") { Hidden = true });
        return command.Does(arguments => Run(arguments.GetValue(library.Policies), arguments.GetValue(library.Templates)));
    }

    private ExitStatus Run(string? policies, string? templates)
    {
        using var workspace = new Workspace(policies, templates, clock);
        Server.RunAsync(terminal.OpenInput(), ((StreamWriter)terminal.Out).BaseStream, workspace).GetAwaiter().GetResult();
        return ExitStatus.Done;
    }
}
