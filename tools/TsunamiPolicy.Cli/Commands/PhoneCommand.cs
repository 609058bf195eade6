using System.CommandLine;
using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Telephone;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Sessions;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class PhoneCommand(
    Terminal terminal, InputFiles files, TimeProvider clock, SpeechFor speech, PlannerFactory planners, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var command = CommandParts.Describe(
            "phone",
            "Plan for an alert that the center gave by telephone.",
            "tsupol phone --office MTR --level warning --whole-coast --save call-1.json");
        var heard = new PhoneOptions(command);
        var after = new Option<string[]>("--after")
        {
            HelpName = "FILE",
            Description = "The bulletins and saved entries that you have already acted on, in order",
            AllowMultipleArgumentsPerToken = true,
        };
        var save = new Option<string>("--save") { HelpName = "FILE", Description = "Save the entry, for run and for --after" };
        var confirm = PhoneOptions.ConfirmOption();
        Array.ForEach<Option>([after, save, confirm], command.Add);
        var options = new PlanOptions(command, libraries);
        var output = new PlanOutput(command);
        return command.Does(arguments =>
        {
            var at = arguments.GetTime(options.At) ?? clock.GetUtcNow();
            var isDrill = arguments.GetValue(options.Drill);
            var planner = planners.OpenMending(options.Settings(arguments));
            var entry = heard.Read(arguments, planner.Area, at) with { IsDrill = isDrill };
            var paths = arguments.GetValue(after) ?? [];
            var earlier = SplitAlerts.Join([.. paths.SelectMany(path => files.ReadEvent(path, at, isDrill))]);
            List<string> errors = [.. earlier.Select(each => each.Error).OfType<string>()];
            RefuseBlindCancellation(entry, paths, errors);

            var session = new PlanningSession(planner, isDrill);
            var request = options.Request(arguments, planner.PolicyAt(at), planner.Office);
            var actedOn = Confirmation.None with { IsEntryChecked = true };
            var sent = earlier.Select(each => each.Bulletin).OfType<Bulletin>()
                .Select(known => session.Take(known, request with { At = null }, actedOn))
                .ToList();

            var bulletin = TelephoneBulletin.Of(entry, at, planner.Area.Basin.Product, planner.Area.Basin.Center);
            var plan = session.Take(bulletin, request, Confirmation.None with { IsEntryChecked = arguments.GetValue(confirm) });
            errors.AddRange(Save(bulletin, arguments.GetValue(save)));
            return output.Finish(arguments, [plan], planner, errors, terminal, speech, sent);
        });
    }

    // Without the earlier files, its script could call itself the final message while another coast is still warned.
    private static void RefuseBlindCancellation(TelephoneEntry entry, string[] paths, List<string> errors)
    {
        if (entry.IsCancellation && errors.Count > 0)
        {
            throw new InputException($"--after: a cancellation must know all that stands. {errors[0]}");
        }

        if (entry is { IsCancellation: true, IsWholeCoast: false } && paths.Length == 0)
        {
            throw new InputException("--cancel: for a part of the coast, give the earlier files with --after, to show what still stands.");
        }
    }

    // A file that cannot be saved must not cost the alert its plan.
    private static string[] Save(Bulletin bulletin, string? path)
    {
        if (path is null)
        {
            return [];
        }

        try
        {
            StagedFolder.WriteFile(path, stream => stream.Write(Encoding.UTF8.GetBytes(TelephoneFile.Write(bulletin))));
            return [];
        }
        catch (InputException failure)
        {
            return [$"--save: {failure.Message}"];
        }
    }
}
