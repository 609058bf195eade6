using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>How an area is filled: in one level's colour if that level holds in all of it, and otherwise in stripes.</summary>
/// <param name="Groups">What holds somewhere in it, the most urgent first.</param>
/// <param name="HasRest">Some of it is under none of them.</param>
internal sealed record Shade(IReadOnlyList<ScriptGroup> Groups, bool HasRest)
{
    public bool IsStriped => HasRest || Groups.Count > 1;

    /// <summary>The look of each stripe, or of the whole.</summary>
    public IReadOnlyList<string> Looks => [.. Groups.Select(LookOf).Distinct(), .. HasRest ? (string[])["rest"] : []];

    /// <summary>Such as "warning" or "warning-rest".</summary>
    public string Name => string.Join('-', Looks);

    public static Shade Whole(ScriptGroup group) => new([group], HasRest: false);

    public static string LookOf(ScriptGroup group) => group.IsCancelled ? "cancelled" : group.Level.Word();
}
