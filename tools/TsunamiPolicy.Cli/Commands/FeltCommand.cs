using System.CommandLine;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class FeltCommand(Terminal terminal, TimeProvider clock, SpeechFor speech) : ICommand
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
        Array.ForEach<Option>([shaking, seconds, mmi, magnitude, place, damage], command.Add);
        var options = new PlanOptions(command);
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
            var planners = options.Planners(arguments);
            var planner = planners.At(at);
            var plan = planner.Plan(
                felt,
                arguments.GetValue(options.Drill) ? Mode.Drill : Mode.Live,
                at,
                options.Request(arguments, planner.Policy, planners.Office));
            return output.Finish(arguments, [plan], planners, [], terminal, speech);
        });
    }
}
