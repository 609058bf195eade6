using System.CommandLine;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class DiffCommand(
    Terminal terminal, InputFiles files, ISourceFiles disk, TimeProvider clock, LibraryLoader libraries, DiffSides sides) : ICommand
{
    private readonly Argument<string> earlier = new("A")
    {
        Description = "The earlier side: id, id@version, a policy file, a folder, a bundle, git:REVISION or git:REVISION:PATH",
    };

    private readonly Argument<string> later = new("B") { Description = "The later side" };
    private readonly Option<string[]> offices = new("--office")
    {
        HelpName = "ID",
        Description = "Report only what this office meets under its own choices; with --replay, replay only there. An id or a path",
    };

    private readonly Option<string[]> replay = new("--replay")
    {
        HelpName = "FILE...",
        Description = "Also count and show the plans that would differ, for bulletins, an archive or folder of them, or a desk's folder",
        AllowMultipleArgumentsPerToken = true,
    };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "diff", "Show every change in behaviour between two versions, folders, bundles or git revisions.",
            "tsupol diff sr-sju@2007-09-18 sr-sju@2011-11-14 --format html > diff.html");
        command.Add(earlier);
        command.Add(later);
        command.Add(replay);
        command.Add(offices);
        var format = new FormatOptions(command, OutputFormat.Markdown, OutputFormat.Html);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments => Run(arguments, library, format.Get(arguments)));
    }

    private ExitStatus Run(ParseResult arguments, LibraryOptions folders, OutputFormat format)
    {
        var archives = arguments.GetValue(replay) ?? [];
        if (!FullBuild.IsThisOne && archives.Any(path => JournalReplay.FolderOf(path, disk) is not null))
        {
            return FullBuild.TakeOver();
        }

        var library = folders.Open(arguments);
        var (before, after) = sides.Open(arguments.GetRequiredValue(earlier), arguments.GetRequiredValue(later), library);
        var named = (arguments.GetValue(offices) ?? []).Select(reference => FindOffice(reference, before, after, library)).ToList();
        if (named is [var only] && library.IsPath(arguments.GetRequiredValue(offices)[0]))
        {
            (before, after) = (before with { Profile = only }, after with { Profile = only });
        }

        if (archives.Length == 0 && named.Count > 1)
        {
            throw new InputException("Without --replay, give --office once. Leave it out for a report on every office.");
        }

        var report = DiffReport.Of(before, after, archives.Length == 0 ? named.FirstOrDefault()?.Id : null);
        report = WithReplays(report, archives, named) with { Explain = ExplainCommand(arguments, folders, library, before, after) };
        DiffOutput.Write(terminal, new DiffOutline(report), format);
        return report.Difference.IsEmpty ? ExitStatus.Done : ExitStatus.Findings;
    }

    private static Office FindOffice(string reference, DiffSide before, DiffSide after, Library library)
    {
        var id = library.IsPath(reference) ? null : OfficeId.TryParse(reference);
        return id is null ? library.FindOffice(reference) : after.ProfileOf(id) ?? before.ProfileOf(id) ?? library.FindOffice(reference);
    }

    /// <summary>The start of a command that explains any one difference. Empty for sides that one command cannot read.</summary>
    private List<string> ExplainCommand(ParseResult arguments, LibraryOptions folders, Library library, DiffSide before, DiffSide after)
    {
        (string Reference, DiffSide Side)[] both =
            [(arguments.GetRequiredValue(earlier), before), (arguments.GetRequiredValue(later), after)];
        var references = both.Where(each => !DiffSides.IsAbsent(each.Reference))
            .Select(each => sides.ReferenceFor(each.Reference, each.Side, library))
            .ToList();
        if (references.Contains(null))
        {
            return [];
        }

        List<string> words = ["tsupol", "explain", "--policy", references[0]!];
        if (references is [_, { } versus])
        {
            words.AddRange("--versus", versus);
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

    private DiffReport WithReplays(DiffReport report, string[] paths, IReadOnlyList<Office> named)
    {
        var journals = paths.ToLookup(path => JournalReplay.FolderOf(path, disk));
        if (FullBuild.IsThisOne)
        {
            report = journals.Select(same => same.Key).OfType<string>().Aggregate(report, JournalReplay.AddTo);
        }

        return journals.Contains(null) ? report.WithReplay(ReadBulletins(journals[null]), named) : report;
    }

    // One bulletin that cannot be read must not cost an auditor the rest of an archive.
    private List<Bulletin> ReadBulletins(IEnumerable<string> paths)
    {
        List<Bulletin> bulletins = [];
        foreach (var path in paths)
        {
            var results = files.ReadBulletins(path, clock.GetUtcNow());
            if (results.All(result => result.Bulletin is null))
            {
                throw new InputException(string.Join('\n', results.Select(result => result.Error)));
            }

            foreach (var refused in results.Where(result => result.Bulletin is null))
            {
                terminal.Complain($"{refused.Error} It is not replayed.");
            }

            bulletins.AddRange(results.Select(result => result.Bulletin).OfType<Bulletin>());
        }

        return bulletins;
    }
}
