using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Desk.Doctor;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class DoctorCommand(Terminal terminal, OfficeDoctor doctor, LibraryLoader libraries, SpeechFor speech) : ICommand
{
    private readonly Option<string> office =
        new("--office") { HelpName = "ID", Description = "The office, or the path of its profile", Required = true };

    private readonly Option<string> data = new("--data") { HelpName = "DIR", Description = "The desk's folder, as serve is given it" };
    private readonly Option<string[]> feeds = new("--feed") { HelpName = "NAME[,KEY=VALUE]", Description = "A feed, as serve is given it" };
    private readonly Option<bool> json = CommandParts.JsonOption();

    public Command Build()
    {
        var command = CommandParts.Describe(
            "doctor",
            "Check that an office is ready for an alert, and say how to mend each fault. Nothing is changed or sent.",
            "tsupol doctor --office MTR --data desk");
        Array.ForEach<Option>([office, data, feeds, json], command.Add);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments => FullBuild.IsThisOne ? Examine(arguments, folders) : FullBuild.TakeOver());
    }

    private ExitStatus Examine(ParseResult arguments, LibraryOptions folders)
    {
        var library = folders.Open(arguments);
        var folder = arguments.GetValue(data) is { } path ? Path.GetFullPath(path) : null;
        var flags = (arguments.GetValue(feeds) ?? []).Select(FeedFlag.Parse).ToList();
        var reference = arguments.GetRequiredValue(office);
        var report = doctor.Examine(library, reference, folder, flags, found => speech(found, library.PolicyFiles));
        if (arguments.GetValue(json))
        {
            terminal.Write(DoctorOutput.Json(report));
        }
        else
        {
            terminal.Write(DoctorOutput.Text(report));
        }

        return report.Passed ? ExitStatus.Done : ExitStatus.Findings;
    }
}
