using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Notices about what an office's own files say of its radio and its languages.</summary>
internal static class LocalNotices
{
    public static Notice BeyondRadio(Level level, IEnumerable<Zone> zones) => new(
        NoticeCode.BeyondRadio,
        $"No transmitter of this office reaches these zones under the {level.Word()}: "
        + $"{string.Join("; ", zones.Select(zone => zone.Name))}. Reach them another way.");

    public static Notice NotReviewed(LanguageCode language) => new(
        NoticeCode.LanguageNotReviewed,
        $"No speaker has reviewed the words in {DutyWords.NameOf(language)}. If one is at hand, have them read the text.");
}
