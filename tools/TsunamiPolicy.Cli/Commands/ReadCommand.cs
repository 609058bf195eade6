using System.CommandLine;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class ReadCommand(Terminal terminal, InputFiles files, TimeProvider clock) : ICommand
{
    public Command Build()
    {
        var paths = new Argument<string[]>("FILE")
        {
            Description = "Bulletins in any wrapping, or a folder of them; - is standard input",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = CommandParts.JsonOption();
        var command = CommandParts.Describe("read", "Show what was understood of each bulletin, and what was not.",
            "tsupol read bulletin.txt");
        command.Add(paths);
        command.Add(json);
        return command.Does(arguments => Run(arguments.GetRequiredValue(paths), arguments.GetValue(json)));
    }

    private ExitStatus Run(string[] paths, bool asJson)
    {
        var results = paths.SelectMany(path => files.ReadBulletins(path, clock.GetUtcNow())).ToList();
        if (asJson)
        {
            terminal.Write(ReadingJson.Document(results));
        }
        else
        {
            terminal.Write(ReadingReport.Of(results));
        }

        var errors = results.Select(result => result.Error).OfType<string>().ToList();
        errors.ForEach(terminal.Complain);
        return errors.Count > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }
}
