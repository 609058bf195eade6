using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>A region has taken a version back, for good.</summary>
internal sealed record Withdrawal(PolicyVersion Version, DateTimeOffset At, string Reason)
{
    public static Withdrawal? TryParse(string line)
    {
        if (line.Split(' ', 3) is not [var name, var time, var reason] || DatedVersions.TryParse(name) is not { } version)
        {
            return null;
        }

        return BundleIndex.TimeOf(time) is { } at ? new Withdrawal(version, at, Words.OneLine(reason)) : null;
    }

    public override string ToString() => $"{Version} {BundleIndex.TextOf(At)} {Reason}";
}
