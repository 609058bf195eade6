using System.CommandLine;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>--policies and --templates.</summary>
internal sealed class LibraryOptions
{
    private readonly LibraryLoader libraries;

    public LibraryOptions(Command command, LibraryLoader libraries)
    {
        this.libraries = libraries;
        command.Add(Policies);
        command.Add(Templates);
    }

    public Option<string> Policies { get; } = PoliciesOption();

    public static Option<string> PoliciesOption() =>
        new("--policies") { HelpName = "DIR", Description = "Your policies, offices and geography; shipped files fill in the rest" };

    public Option<string> Templates { get; } = new("--templates")
    {
        HelpName = "DIR",
        Description = "Your templates; shipped files fill in the rest",
    };

    public Library Open(ParseResult arguments) => libraries.Open(arguments.GetValue(Policies), arguments.GetValue(Templates));

    public PlannerSettings SettingsFor(ParseResult arguments, string office, string? policy) =>
        new(office, policy, arguments.GetValue(Policies), arguments.GetValue(Templates));
}
