using System.CommandLine;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class CheckCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var policies =
            new Argument<string[]>("POLICY") { Description = $"{CommandParts.PolicyHelp}; with none, every version and every office" };
        var offices = new Option<string[]>("--office") { HelpName = "ID", Description = "Check this profile too: an id or a path" };
        var command = CommandParts.Describe(
            "check", "Prove that a policy has no conflict, gap or dead rule, and keeps its guarantees.",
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
        var now = clock.GetUtcNow();
        var geography = new GeographyCheck(library);
        var checks = (references.Length == 0 && offices.Length > 0 ? [] : library.Choose(references, now))
            .Select(each => PolicyCheck.Of(each.Name, each.Compilation, library.TemplateFiles))
            .ToList();

        // A profile is held against the policies that are named or else its own: the version in force, and any still to come.
        ProfileCheck CheckProfile(string reference)
        {
            try
            {
                var office = library.FindOffice(reference);
                var editions = library.Policies.Versions.Where(version => version.Id == office.Policy).ToList();
                if (references.Length > 0 || editions.Count == 0)
                {
                    return references.Length > 0
                        ? ProfileCheck.Of(office, checks, geography)
                        : ProfileCheck.WithoutPolicy(office, library.Policies.Versions);
                }

                var names = editions[editions.IndexOf(library.Policies.Resolve($"{office.Policy}", now))..].ToDictionary(each => $"{each}");
                checks.AddRange([.. names.Where(name => !checks.Exists(check => check.Name == name.Key))
                    .Select(name => PolicyCheck.Of(name.Key, library.Policies.Compile(name.Value), library.TemplateFiles))]);
                return ProfileCheck.Of(office, checks.FindAll(check => names.ContainsKey(check.Name)), geography);
            }
            catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
            {
                return ProfileCheck.Broken(reference, refusal.Diagnostics);
            }
        }

        var profiles = (references.Length + offices.Length == 0 ? library.Offices.Ids.Select(id => $"{id}") : offices).Select(CheckProfile)
            .ToList();
        if (geography.OfFiles() is [_, ..] slips)
        {
            profiles.Add(ProfileCheck.Broken("geography", slips));
        }

        var result = new CheckResult(checks, profiles, profiles.Count > 0 ? SpeechCheck.Of(library.PolicyFiles) : SpeechCheck.None);
        switch (format)
        {
            case OutputFormat.Text:
                terminal.Write(CheckReport.Of(result));
                break;
            default:
                terminal.Write(format == OutputFormat.Json ? CheckJson.Document(result) : CheckJson.Sarif(result));
                break;
        }

        result.Refusals.ToList().ForEach(diagnostic => terminal.Complain($"{diagnostic}"));
        return result.Refusals.Any() ? ExitStatus.BadInput
            : result.Findings.Any(finding => finding.Diagnostic.IsError) ? ExitStatus.Findings
            : ExitStatus.Done;
    }
}
