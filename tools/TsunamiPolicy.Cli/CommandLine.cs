using System.CommandLine;
using System.CommandLine.Parsing;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Cli.Commands;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Desk.Doctor;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli;

/// <summary>Wires the commands together, runs one, and turns bad input into a message and exit status 2.</summary>
internal static class CommandLine
{
    /// <param name="replace">Lets a test put its own clock or speech program in place of the real one.</param>
    public static int Run(string[] args, Terminal terminal, Action<IServiceCollection>? replace = null)
    {
        var services = new ServiceCollection().AddEngine().AddCommands(terminal);
        if (args is not ["run" or "phone" or "felt" or "read", ..])
        {
            AddDoctor(services);
        }

        replace?.Invoke(services);
        using var provider = services.BuildServiceProvider();

        var root = new RootCommand("Turns a tsunami bulletin into a forecast office's plan, radio scripts and SAME audio.");

        // Building every command would cost a hurried run some tens of milliseconds.
        var named = args is [var name, ..] ? provider.GetKeyedService<ICommand>(name) : null;
        foreach (var command in named is null ? provider.GetKeyedServices<ICommand>(KeyedService.AnyKey) : [named])
        {
            root.Add(command.Build());
        }

        ExampleCommand.AddExamplesToHelp(root);
        CompletionCommand.OfferNames(root);
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        return Invoke(root.Parse(args.Length == 0 ? ["--help"] : args, configuration), terminal);
    }

    // A method of its own, so that a hurried run does not load the desk and the feeds.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void AddDoctor(IServiceCollection services) => services.AddDoctor();

    private static int Invoke(ParseResult arguments, Terminal terminal)
    {
        // An unset shell variable gives an empty path.
        var empty = arguments.CommandResult.Children.OfType<OptionResult>()
            .Where(given => given.Option.HelpName is "FILE" or "DIR" && given.Tokens.Any(token => token.Value.Length == 0))
            .Select(given => $"{given.Option.Name}: the path is empty.");
        if (arguments.Errors.Select(error => error.Message).Concat(empty).ToList() is [_, ..] errors)
        {
            terminal.Complain($"{string.Join('\n', errors)}\nAdd --help to see the usage.");
            return (int)ExitStatus.BadInput;
        }

        try
        {
            return arguments.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain(error.Message);
            return (int)ExitStatus.BadInput;
        }
    }
}
