using TsunamiPolicy.Bulletins.Layouts;

namespace TsunamiPolicy.Bulletins;

/// <summary>Files that were given together, in no meaningful order.</summary>
internal static class BulletinFolder
{
    /// <summary>Their bulletins in order of issue. What is plainly no bulletin is left out, unless there is nothing else.</summary>
    public static IReadOnlyList<Reading> Combine(IReadOnlyList<Reading> readings)
    {
        var related = readings.Where(reading => !reading.IsUnrelated).ToList();
        return related.Count == 0 ? readings : SplitAlerts.Join(Reading.InOrderOfIssue(related));
    }
}
