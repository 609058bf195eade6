using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>Something that can happen to an office, for a person to try a policy on.</summary>
/// <param name="Steps">The made-up bulletins that lead to it. The last is planned.</param>
internal sealed record Story(string Id, string Title, params Step[] Steps)
{
    public static Story Information { get; } = new("information", "An information statement", Step.Watch);

    public static Story Test { get; } = new("test", "A test message", Step.Warning);

    public static Story Felt { get; } = new("felt", "A quake is felt, before any bulletin");

    public static Story Pasted { get; } = new("pasted", "A bulletin that I paste");

    public static IReadOnlyList<Story> All { get; } =
    [
        new("warning", "A new warning", Step.Warning),
        new("advisory", "A new advisory", Step.Advisory),
        new("watch", "A new watch", Step.Watch),
        new("warning-continued", "A warning continues", Step.Warning, Step.Warning),
        new("advisory-continued", "An advisory continues", Step.Advisory, Step.Advisory),
        new("watch-continued", "A watch continues", Step.Watch, Step.Watch),
        new("warning-upgraded", "An advisory becomes a warning", Step.Advisory, Step.Warning),
        new("advisory-upgraded", "A watch becomes an advisory", Step.Watch, Step.Advisory),
        new("advisory-downgraded", "A warning becomes an advisory", Step.Warning, Step.Advisory),
        new("watch-downgraded", "An advisory becomes a watch", Step.Advisory, Step.Watch),
        new("warning-cancelled", "A warning is cancelled", Step.Warning, Step.Cancellation),
        new("advisory-cancelled", "An advisory is cancelled", Step.Advisory, Step.Cancellation),
        new("watch-cancelled", "A watch is cancelled", Step.Watch, Step.Cancellation),
        Information,
        Test,
        Felt,
        Pasted,
    ];
}
