using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Cli.Commands;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Git;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli;

internal static class CommandServices
{
    /// <summary>The engine, on this machine's clock, disk and speech programs.</summary>
    public static IServiceCollection AddEngine(this IServiceCollection services) => services
        .AddSingleton(TimeProvider.System)
        .AddSingleton<SpeechFor>((office, policies) => new OfficeSpeech(office.SpeechCommand, new SpeechCatalog(policies)))
        .AddStorage()
        .AddCatalog()
        .AddRuntime()
        .AddAnalysis()
        .AddEditing()
        .AddPublishing();

    /// <summary>Each under its name, in the order of the help.</summary>
    public static IServiceCollection AddCommands(this IServiceCollection services, Terminal terminal) => services
        .AddSingleton(terminal)
        .AddSingleton<InputFiles>()
        .AddSingleton<IDiffSideKind, GitSides>()
        .AddKeyedSingleton<ICommand, RunCommand>("run")
        .AddKeyedSingleton<ICommand, ReadCommand>("read")
        .AddKeyedSingleton<ICommand, PhoneCommand>("phone")
        .AddKeyedSingleton<ICommand, FeltCommand>("felt")
        .AddKeyedSingleton<ICommand, CriteriaCommand>("criteria")
        .AddKeyedSingleton<ICommand, DrillCommand>("drill")
        .AddKeyedSingleton<ICommand, ShowCommand>("show")
        .AddKeyedSingleton<ICommand, NewCommand>("new")
        .AddKeyedSingleton<ICommand, FormatCommand>("fmt")
        .AddKeyedSingleton<ICommand, CheckCommand>("check")
        .AddKeyedSingleton<ICommand, TestCommand>("test")
        .AddKeyedSingleton<ICommand, ExplainCommand>("explain")
        .AddKeyedSingleton<ICommand, DiffCommand>("diff")
        .AddKeyedSingleton<ICommand, CompareCommand>("compare")
        .AddKeyedSingleton<ICommand, ReviewCommand>("review")
        .AddKeyedSingleton<ICommand, PublishCommand>("publish")
        .AddKeyedSingleton<ICommand, BundleCommand>("bundle")
        .AddKeyedSingleton<ICommand, VerifyCommand>("verify")
        .AddKeyedSingleton<ICommand, ImportCommand>("import")
        .AddKeyedSingleton<ICommand, SameCommand>("same")
        .AddKeyedSingleton<ICommand, ServeCommand>("serve")
        .AddKeyedSingleton<ICommand, DoctorCommand>("doctor")
        .AddKeyedSingleton<ICommand, AccountCommand>("account")
        .AddKeyedSingleton<ICommand, LspCommand>("lsp")
        .AddKeyedSingleton<ICommand, CompletionCommand>("completion");
}
