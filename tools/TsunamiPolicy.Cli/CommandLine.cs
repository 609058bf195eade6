using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Cli.Commands;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli;

/// <summary>Wires the commands together, runs one, and turns bad input into a message and exit status 2.</summary>
internal static class CommandLine
{
    /// <param name="replace">Lets a test put its own clock or speech program in place of the real one.</param>
    public static int Run(string[] args, Terminal terminal, Action<IServiceCollection>? replace = null)
    {
        var services = new ServiceCollection()
            .AddSingleton(terminal)
            .AddSingleton(TimeProvider.System)
            .AddSingleton<SpeechFor>(office => new SpeechProgram(office.SpeechCommand))
            .AddSingleton<InputFiles>();
        AddCommands(services);
        replace?.Invoke(services);
        using var provider = services.BuildServiceProvider();

        var root = new RootCommand("Turns a tsunami bulletin into a forecast office's plan, radio scripts and SAME audio.");
        foreach (var command in provider.GetServices<ICommand>())
        {
            root.Add(command.Build());
        }

        ExampleCommand.AddExamplesToHelp(root);
        CompletionCommand.OfferNames(root);
        return Invoke(root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null }), terminal);
    }

    // In the order of the help.
    private static void AddCommands(IServiceCollection services)
    {
        services.AddSingleton<ICommand, RunCommand>();
        services.AddSingleton<ICommand, ReadCommand>();
        services.AddSingleton<ICommand, FeltCommand>();
        services.AddSingleton<ICommand, CriteriaCommand>();
        services.AddSingleton<ICommand, DrillCommand>();
        services.AddSingleton<ICommand, ShowCommand>();
        services.AddSingleton<ICommand, NewCommand>();
        services.AddSingleton<ICommand, FormatCommand>();
        services.AddSingleton<ICommand, CheckCommand>();
        services.AddSingleton<ICommand, TestCommand>();
        services.AddSingleton<ICommand, ExplainCommand>();
        services.AddSingleton<ICommand, DiffCommand>();
        services.AddSingleton<ICommand, CompareCommand>();
        services.AddSingleton<ICommand, PublishCommand>();
        services.AddSingleton<ICommand, VerifyCommand>();
        services.AddSingleton<ICommand, ImportCommand>();
        services.AddSingleton<ICommand, SameCommand>();
        services.AddSingleton<ICommand, ServeCommand>();
        services.AddSingleton<ICommand, AccountCommand>();
        services.AddSingleton<ICommand, LspCommand>();
        services.AddSingleton<ICommand, CompletionCommand>();
    }

    private static int Invoke(ParseResult arguments, Terminal terminal)
    {
        if (arguments.Errors.Count > 0)
        {
            terminal.Complain($"{string.Join('\n', arguments.Errors.Select(error => error.Message))}\nAdd --help to see the usage.");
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
