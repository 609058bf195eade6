using System.CommandLine;
using TsunamiPolicy.Analysis.Comparing;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Language;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class CompareCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var policies =
            new Argument<string[]>("POLICY") { Description = $"{CommandParts.PolicyHelp}; with none, each region's version in force" };
        var command = CommandParts.Describe("compare", "Set the regions side by side, one row a situation.", "tsupol compare er wr");
        command.Add(policies);
        var format = new FormatOptions(command, OutputFormat.Markdown);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments => Run(library.Open(arguments), arguments.GetValue(policies) ?? [], format.Get(arguments)));
    }

    private ExitStatus Run(Library library, string[] references, OutputFormat format)
    {
        var regions = library.Policies.Versions.Where(version => PolicyCatalog.DateOf(version.Edition) is not null)
            .Select(version => $"{version.Id}");
        var chosen = library.Choose(references.Length > 0 ? references : [.. regions], clock.GetUtcNow());
        var comparison = PolicyComparison.Of([.. chosen.Select(each => each.Compilation.Require())]);
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Write(CompareOutput.Json(comparison));
                break;
            case OutputFormat.Markdown:
                terminal.Out.Write(CompareOutput.Table(comparison));
                break;
            default:
                terminal.Write(CompareOutput.Text(comparison, terminal.Width));
                break;
        }

        return ExitStatus.Done;
    }
}
