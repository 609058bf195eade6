using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>A plan's scripts, products, radio messages and audio.</summary>
/// <param name="Plan">With its audio named, its scripts as spoken, and any notices about them.</param>
internal sealed record PlanFiles(Plan Plan, IReadOnlyList<OutputFile> Files)
{
    /// <param name="prefix">Starts every name, such as the plan's number.</param>
    public static PlanFiles Make(Plan plan, string prefix, VoiceRenderer voices, Atlas atlas)
    {
        var markedPrefix = prefix + MarkOf(plan);
        var radio = new BroadcastFiles(plan, markedPrefix, voices, atlas);
        var made = plan.IsHeld ? radio.ScriptsOnly() : radio.ForAir();
        var products = plan.Products.Where(product => product.Text.Length > 0)
            .Select(product => OutputFile.OfText(NameOf(product, markedPrefix), product.Text));

        var finished = plan with
        {
            Broadcasts = made.ConvertAll(each => each.Broadcast),
            Notices = [.. plan.Notices.Union(made.SelectMany(each => each.Notices))],
        };
        return new PlanFiles(finished, [.. made.SelectMany(each => each.Files), .. products]);
    }

    // No file of a drill or of a held plan is named like one that may be sent.
    private static string MarkOf(Plan plan) => plan switch
    {
        { Mode: Mode.Drill } => "-drill",
        { IsHeld: true } => "-held",
        _ => "",
    };

    private static string NameOf(Product product, string prefix)
    {
        var hasUsualTemplate = product.Template == new Name($"{product.Code}");
        var template = hasUsualTemplate ? "" : $"-{product.Template}";
        return $"{prefix}-{product.Code}{template}-{product.Language}.txt";
    }
}
