using TsunamiPolicy.Model.Text;
using System.CommandLine;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class RunCommand(Terminal terminal, InputFiles files, TimeProvider clock, SpeechFor speech) : ICommand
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
        command.Add(paths);
        var options = new PlanOptions(command);
        command.Add(zones);
        command.Add(confirm);
        var output = new PlanOutput(command);
        return command.Does(arguments =>
        {
            var now = arguments.GetTime(options.At) ?? clock.GetUtcNow();
            var reading = Task.Run(() => arguments.GetRequiredValue(paths).SelectMany(path => files.ReadBulletins(path, now)).ToList());
            var planners = options.Planners(arguments);
            var named = arguments.GetValue(zones) is { } list ? CommandParts.Naming(zones, () => ZoneList.Parse(list)) : [];
            var readings = SplitAlerts.Join(reading.GetAwaiter().GetResult());
            var tracker = new EventTracker(planners.Library.Atlas, arguments.GetValue(options.Drill));
            List<Plan> plans = [];
            foreach (var bulletin in readings.Select(each => each.Bulletin).OfType<Bulletin>())
            {
                var planner = planners.At(bulletin.Issued);
                var update = tracker.Observe(
                    bulletin, arguments.GetValue(confirm), named.Count > 0 ? NamedZones.Segments(named, bulletin, planners.Area) : null);
                plans.Add(planner.Plan(update, options.Request(arguments, planner.Policy, planners.Office)));
            }

            return output.Finish(arguments, plans, planners, readings.Select(each => each.Error).OfType<string>(), terminal, speech);
        });
    }
}
