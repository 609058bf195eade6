using System.CommandLine;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Runtime;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>--policies and --templates.</summary>
internal sealed class LibraryOptions
{
    public LibraryOptions(Command command)
    {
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

    public Library Open(ParseResult arguments) => Libraries.Open(arguments.GetValue(Policies), arguments.GetValue(Templates));
}
