using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>Versions that have an effective date, which are the only ones that a bundle carries.</summary>
internal static class DatedVersions
{
    private const int LongestId = 100;

    /// <summary>Reads id@date. The id goes into file names, so it can hold nothing but a name's letters.</summary>
    public static PolicyVersion? TryParse(string text)
    {
        if (text.Split('@') is not [{ Length: > 0 and <= LongestId } id, var edition] || PolicyCatalog.DateOf(edition) is null)
        {
            return null;
        }

        return id.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_') ? new PolicyVersion(new Name(id), edition) : null;
    }

    /// <summary>The earliest day of all for a version that has no date.</summary>
    public static DateOnly EffectiveDay(this PolicyVersion version) => PolicyCatalog.DateOf(version.Edition) ?? DateOnly.MinValue;

    public static bool HasBegun(this PolicyVersion version, DateTimeOffset now) =>
        version.EffectiveDay() <= DateOnly.FromDateTime(now.UtcDateTime);
}
