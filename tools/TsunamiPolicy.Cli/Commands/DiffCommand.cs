using System.CommandLine;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class DiffCommand(Terminal terminal, InputFiles files, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    private readonly Argument<string> earlier = new("A") { Description = $"The earlier version: {CommandParts.PolicyHelp}" };
    private readonly Argument<string> later = new("B") { Description = "The later version" };
    private readonly Option<string[]> offices =
        new("--office") { HelpName = "ID", Description = "Replay at this office only: an id or a path" };
    private readonly Option<string[]> replay = new("--replay")
    {
        HelpName = "FILE...",
        Description = "Also show how these bulletins, as one event, play under each version",
        AllowMultipleArgumentsPerToken = true,
    };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "diff", "Show every change in behaviour between two versions.",
            "tsupol diff sr-sju@2007-09-18 sr-sju@2011-11-14 --format html > diff.html");
        command.Add(earlier);
        command.Add(later);
        command.Add(replay);
        command.Add(offices);
        var format = new FormatOptions(command, OutputFormat.Markdown, OutputFormat.Html);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments => Run(arguments, library, format.Get(arguments)));
    }

    // Git names an empty device for a file that one side does not have.
    private static bool IsAbsent(string reference) => reference is "/dev/null" or "nul";

    /// <summary>The start of a command that explains any one difference.</summary>
    private static List<string> ExplainCommandFor(string a, string b, ParseResult arguments, LibraryOptions folders)
    {
        List<string> words = ["tsupol", "explain", "--policy", IsAbsent(a) ? b : a];
        if (!IsAbsent(a) && !IsAbsent(b))
        {
            words.AddRange("--versus", b);
        }

        foreach (var option in new[] { folders.Policies, folders.Templates })
        {
            if (arguments.GetValue(option) is { } folder)
            {
                words.AddRange(option.Name, folder);
            }
        }

        return words;
    }

    private ExitStatus Run(ParseResult arguments, LibraryOptions folders, OutputFormat format)
    {
        var library = folders.Open(arguments);
        var (a, b) = (arguments.GetRequiredValue(earlier), arguments.GetRequiredValue(later));
        Policy Load(string reference) => library.Compile(reference, clock.GetUtcNow()).Require();
        var before = IsAbsent(a) ? BlankPolicy.Beside(Load(b)) : Load(a);
        var after = IsAbsent(b) ? BlankPolicy.Beside(Load(a)) : Load(b);
        var profiles = library.Offices.LoadKnown(before.Offices.Union(after.Offices));
        var difference = PolicyDifference.Between(before, after, library.TemplateFiles, profiles);
        var explain = ExplainCommandFor(a, b, arguments, folders);
        var result = new DiffResult(difference, Replays(arguments, library, difference, profiles), explain);
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Write(DiffJson.Document(result));
                break;
            case OutputFormat.Text:
                terminal.Write(DiffText.Of(new DiffOutline(result)));
                break;
            case OutputFormat.Html:
                terminal.Out.Write(DiffHtml.Of(new DiffOutline(result)));
                break;
            default:
                terminal.Out.Write(DiffMarkdown.Of(new DiffOutline(result)));
                break;
        }

        return difference.IsEmpty ? ExitStatus.Done : ExitStatus.Findings;
    }

    private IReadOnlyList<BulletinReplay> Replays(
        ParseResult arguments, Library library, PolicyDifference difference, IReadOnlyList<Office> profiles)
    {
        var named = (arguments.GetValue(offices) ?? []).Select(library.FindOffice).ToList();
        var results = (arguments.GetValue(replay) ?? []).SelectMany(path => files.ReadBulletins(path, clock.GetUtcNow())).ToList();
        if (results.Count == 0 && named.Count > 0)
        {
            throw new InputException("--office chooses where to replay. Add --replay FILE.");
        }

        if (results.Count == 0)
        {
            return [];
        }

        if (named.Count + profiles.Count == 0)
        {
            throw new InputException("Neither version lists an office that has a profile. Add --office ID.");
        }

        var bulletins = results.ConvertAll(result => result.Bulletin ?? throw new InputException(result.Error!));
        return BulletinReplay.Of(library, difference.Before, difference.After, named.Count > 0 ? named : profiles, bulletins);
    }
}
