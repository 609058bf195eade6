using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class FeltCommand(
    Terminal terminal, TimeProvider clock, SpeechFor speech, PlannerFactory planners, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var command = CommandParts.Describe(
            "felt", "Plan for a quake that was felt before any bulletin.", "tsupol felt --office SJU --shaking intense --seconds 30");
        var shaking = new Option<string>("--shaking")
        {
            HelpName = "light|moderate|intense",
            Description = "How hard the ground shook",
            Required = true,
        };
        var seconds = new NumberOption("--seconds", Facts.ShakingTime) { Required = true };
        var mmi = new NumberOption("--mmi", Facts.Mmi);
        var magnitude = new NumberOption("--magnitude", Facts.Magnitude);
        var place = new Option<string>("--place") { HelpName = "TEXT", Description = "Where it was felt" };
        var damage = new Option<string>("--damage") { HelpName = "TEXT", Description = "Damage that has been reported" };
        var warn = new Option<bool>("--warn") { Description = "Also plan the office's own warning, where the policy allows one" };
        var confirm = new Option<bool>("--confirm-warning") { Description = "With --warn: you are sure, so its audio is written" };
        Array.ForEach<Option>([shaking, seconds, mmi, magnitude, place, damage, warn, confirm], command.Add);
        var options = new PlanOptions(command, libraries);
        var output = new PlanOutput(command);
        return command.Does(arguments =>
        {
            var word = arguments.GetRequiredValue(shaking);
            var strength = Words.Parse<Shaking>(word)
                ?? throw new InputException($"--shaking: '{word}' is not light, moderate or intense.");
            var felt = new FeltQuake(strength, (int)seconds.Read(arguments)!.Value)
            {
                Mmi = (int?)mmi.Read(arguments),
                Magnitude = magnitude.Read(arguments) is { } size ? Magnitude.From(size) : null,
                Place = arguments.GetValue(place),
                Damage = arguments.GetValue(damage),
            };
            var at = arguments.GetTime(options.At) ?? clock.GetUtcNow();
            var planner = planners.OpenMending(options.Settings(arguments));
            var request = options.Request(arguments, planner.PolicyAt(at), planner.Office);
            var session = new PlanningSession(planner, arguments.GetValue(options.Drill));
            List<Plan> plans = [session.Take(felt, at, request)];
            List<string> errors = [];
            if (arguments.GetValue(warn))
            {
                AddWarning(plans, errors, () => session.WarnOn(felt, at, request, arguments.GetValue(confirm)));
            }
            else if (arguments.GetValue(confirm))
            {
                errors.Add("--confirm-warning needs --warn, so no warning was planned.");
            }

            return output.Finish(arguments, plans, planner, errors, terminal, speech);
        });
    }

    // A refused warning must not cost the forecaster the plan for the quake.
    private static void AddWarning(List<Plan> plans, List<string> errors, Func<Plan> warn)
    {
        try
        {
            plans.Add(warn());
        }
        catch (InputException refusal)
        {
            errors.Add($"--warn: {refusal.Message}");
        }
    }
}
