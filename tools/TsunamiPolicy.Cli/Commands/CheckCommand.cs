using System.CommandLine;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class CheckCommand(Terminal terminal, LibraryChecker checker, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var policies =
            new Argument<string[]>("POLICY") { Description = $"{CommandParts.PolicyHelp}; with none, every version and every office" };
        var offices = new Option<string[]>("--office") { HelpName = "ID", Description = "Check this profile too: an id or a path" };
        var command = CommandParts.Describe(
            "check", "Prove that a policy has no conflict, gap or dead rule, and keeps its promises.",
            "tsupol check my.policy --office SJU");
        command.Add(policies);
        command.Add(offices);
        var format = new FormatOptions(command, OutputFormat.Sarif);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
            Run(library.Open(arguments), arguments.GetValue(policies) ?? [], arguments.GetValue(offices) ?? [], format.Get(arguments)));
    }

    private ExitStatus Run(Library library, string[] references, string[] offices, OutputFormat format)
    {
        var (policies, profiles) = checker.Check(library, references, offices);
        var speech = profiles.Count > 0 ? SpeechCheck.Of(library.PolicyFiles) : SpeechCheck.None;
        var result = new CheckResult(policies, profiles, speech);
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Write(CheckJson.Document(result));
                break;
            case OutputFormat.Sarif:
                terminal.Write(CheckJson.Sarif(result));
                break;
            default:
                terminal.Write(CheckReport.Of(result));
                break;
        }

        foreach (var refusal in result.Refusals)
        {
            terminal.Complain($"{refusal}");
        }

        if (result.Refusals.Any())
        {
            return ExitStatus.BadInput;
        }

        return result.Findings.Any(finding => finding.Diagnostic.IsError) ? ExitStatus.Findings : ExitStatus.Done;
    }
}
