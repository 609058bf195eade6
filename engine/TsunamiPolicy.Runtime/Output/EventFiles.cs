using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>Makes the files of an event's plans in turn, so that each one's radio files end what it outdates.</summary>
internal sealed class EventFiles(VoiceRenderer voices, Atlas atlas)
{
    private RadioHistory history = RadioHistory.Empty;
    private int made;

    public PlanFiles Next(Plan plan)
    {
        made++;
        var number = $"{made:00}";
        var files = PlanFiles.Make(plan, number, voices, atlas, new RadioRelease(history, number, plan.Broadcasts));
        history = history.After(files.Plan, number);
        return files;
    }

    /// <summary>Takes in a plan whose files were made before, so that later ones follow its number and end its radio messages.</summary>
    public void Recall(Plan plan)
    {
        made++;
        var number = $"{made:00}";
        var release = new RadioRelease(history, number, plan.Broadcasts);
        var radio = plan.IsHeld ? RadioFiles.None : RadioFiles.Make(plan, number, release, atlas);
        history = history.After(plan with { RadioMessages = radio.Messages }, number);
    }
}
