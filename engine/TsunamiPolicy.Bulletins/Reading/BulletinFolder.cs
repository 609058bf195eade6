using TsunamiPolicy.Bulletins.Layouts;

namespace TsunamiPolicy.Bulletins.Reading;

/// <summary>Files that were given together, in no meaningful order.</summary>
internal static class BulletinFolder
{
    /// <summary>Their bulletins in order of issue. What is plainly no bulletin is left out, unless there is nothing else.</summary>
    public static IReadOnlyList<BulletinReadResult> Combine(IReadOnlyList<BulletinReadResult> results)
    {
        var related = results.Where(result => !result.IsUnrelated).ToList();
        return related.Count == 0 ? results : SplitAlerts.Join(BulletinReadResult.InOrderOfIssue(related));
    }
}
