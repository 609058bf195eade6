using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>A plan's scripts, products, radio messages and audio.</summary>
/// <param name="Plan">With its audio named, its scripts as spoken, and any notices about them.</param>
internal sealed record PlanFiles(Plan Plan, IReadOnlyList<OutputFile> Files)
{
    /// <param name="prefix">Starts every name, such as the plan's number.</param>
    /// <param name="release">Null when nothing has gone to the radio system before it.</param>
    public static PlanFiles Make(Plan plan, string prefix, VoiceRenderer voices, Atlas atlas, RadioRelease? release = null)
    {
        var markedPrefix = prefix + MarkOf(plan);
        var broadcastFiles = new BroadcastFiles(plan, markedPrefix, voices);
        var made = plan.IsHeld ? broadcastFiles.ScriptsOnly() : broadcastFiles.ForAir();
        var spoken = plan with { Broadcasts = made.ConvertAll(each => each.Broadcast) };
        var radio = plan.IsHeld ? RadioFiles.None : RadioFiles.Make(spoken, markedPrefix, release ?? RadioRelease.First(plan), atlas);
        var products = plan.Products.Where(product => product.Text.Length > 0)
            .Select(product => OutputFile.OfText($"{markedPrefix}-{product.Label}.txt", product.Text));
        var posts = plan.Posts.Where(post => post.Text.Length > 0)
            .Select(post => OutputFile.OfText($"{markedPrefix}-post-{post.Label}.txt", post.Text + "\n"));
        var finished = spoken with
        {
            RadioMessages = radio.Messages,
            Notices = [.. plan.Notices.Union(made.SelectMany(each => each.Notices)).Union(radio.Notices)],
        };
        return new PlanFiles(finished, [.. radio.Files, .. made.SelectMany(each => each.Files), .. products, .. posts]);
    }

    // No file of a drill or of a held plan is named like one that may be sent.
    private static string MarkOf(Plan plan) => plan switch
    {
        { Mode: Mode.Drill } => "-drill",
        { IsHeld: true } => "-held",
        _ => "",
    };
}
