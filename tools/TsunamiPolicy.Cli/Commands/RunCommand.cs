using System.CommandLine;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class RunCommand(
    Terminal terminal, InputFiles files, TimeProvider clock, SpeechFor speech, PlannerFactory planners, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var command = CommandParts.Describe(
            "run", "Plan what an office must do for each bulletin of an event.", "tsupol run bulletin.txt --office MTR --out out");
        var paths = new Argument<string[]>("FILE")
        {
            Description = "Bulletins in the order that they came, or a folder of them; - is standard input",
            Arity = ArgumentArity.OneOrMore,
        };
        var zones = new Option<string>("--zones")
        {
            HelpName = "LIST",
            Description = "Your zones, for an alert that names your coast and not your zones",
        };
        var confirm = new Option<bool>("--confirm-live") { Description = "Treat an uncertain bulletin as real" };
        var confirmCall = PhoneOptions.ConfirmOption();
        command.Add(paths);
        var options = new PlanOptions(command, libraries);
        command.Add(zones);
        command.Add(confirm);
        command.Add(confirmCall);
        var output = new PlanOutput(command);
        return command.Does(arguments =>
        {
            var now = arguments.GetTime(options.At) ?? clock.GetUtcNow();
            var isDrill = arguments.GetValue(options.Drill);
            var result = Task.Run(() =>
                arguments.GetRequiredValue(paths).SelectMany(path => files.ReadEvent(path, now, isDrill)).ToList());
            var planner = planners.OpenMending(options.Settings(arguments));
            var named = arguments.GetValue(zones) is { } list ? CommandParts.Naming(zones, () => ZoneList.Parse(list)) : [];
            var results = SplitAlerts.Join(result.GetAwaiter().GetResult());
            var confirmation = new Confirmation(arguments.GetValue(confirm), named) { IsEntryChecked = arguments.GetValue(confirmCall) };
            var session = new PlanningSession(planner, isDrill);
            List<Plan> plans = [];
            foreach (var bulletin in results.Select(each => each.Bulletin).OfType<Bulletin>())
            {
                var request = options.Request(arguments, planner.PolicyAt(bulletin.Issued), planner.Office);
                plans.Add(session.Take(bulletin, request, confirmation));
            }

            return output.Finish(arguments, plans, planner, results.Select(each => each.Error).OfType<string>(), terminal, speech);
        });
    }
}
