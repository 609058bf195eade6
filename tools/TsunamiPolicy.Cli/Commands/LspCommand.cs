using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.LanguageServer;
using TsunamiPolicy.Editing;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class LspCommand(Terminal terminal, DocumentFactory documents, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var command =
            CommandParts.Describe("lsp", "Serve an editor, by the Language Server Protocol on standard input and output.", "tsupol lsp");
        var library = new LibraryOptions(command, libraries);

        // Many editors add this by themselves.
        command.Add(new Option<bool>("--stdio") { Hidden = true });
        return command.Does(arguments => FullBuild.IsThisOne ? Run(arguments, library) : FullBuild.TakeOver());
    }

    private ExitStatus Run(ParseResult arguments, LibraryOptions library)
    {
        var (policies, templates) = (arguments.GetValue(library.Policies), arguments.GetValue(library.Templates));
        using var workspace = new LspWorkspace(policies, templates, libraries, documents);
        LspServer.RunAsync(terminal.OpenInput(), ((StreamWriter)terminal.Out).BaseStream, workspace).GetAwaiter().GetResult();
        return ExitStatus.Done;
    }
}
