using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>What a plan says of a telephoned entry, and of a bulletin that follows one. docs/notices.md explains the codes.</summary>
internal static class TelephoneNotices
{
    public static IEnumerable<Notice> Of(EventUpdate update, SituationBuilder situations)
    {
        if (update.Bulletin.Telephoned is { } entry)
        {
            yield return entry.Basis is { } basis ? OwnWarning(basis, update.IsHeld) : EnteredByHand(entry, update.IsHeld);
        }
        else if (update.Bulletin.Kind != BulletinKind.Alert && situations.Local.Any(local => local.Alert.IsOwnWarning))
        {
            yield return OwnWarningStands();
        }

        var joined = situations.Skipped.Where(skipped => skipped.SkipReason == SkipReason.Joined).Select(skipped => skipped.Zone).ToList();
        if (joined.Count > 0)
        {
            yield return Joined(joined, update.Bulletin.IsByHand);
        }

        if (update.Bulletin is not { IsByHand: false, Kind: BulletinKind.Alert, HasZones: true } || situations.IsStale)
        {
            yield break;
        }

        foreach (var alerts in AlertContents.ByLevel(situations.Local.Where(local => local.Alert.IsByHand)))
        {
            yield return OnlyByHand(alerts[0].Level, alerts.Select(local => local.Zone.Id));
        }
    }

    private static Notice EnteredByHand(TelephoneEntry entry, bool isHeld) => new(
        NoticeCode.EnteredByHand,
        $"This was entered by hand from a telephone call: {entry.Summary}."
        + Words.If(isHeld, " Read it back to the center; nothing from it goes on the air until you confirm it."));

    private static Notice OwnWarning(FeltBasis basis, bool isHeld) => new(
        NoticeCode.OwnWarning,
        $"This is the office's own warning, and no center has issued it. {basis.Summary.TrimEnd('.')}."
        + (isHeld ? " Nothing from it goes on the air until you confirm it." : " Tell the warning center at once."));

    private static Notice OwnWarningStands() => new(
        NoticeCode.OwnWarningStands,
        "This bulletin sets no alert, but the office's own warning on the felt quake stands until you cancel it. "
        + "Ask the center, and enter any cancellation as a telephone call.");

    private static Notice Joined(IEnumerable<ZoneId> zones, bool isByHand) => new(
        NoticeCode.JoinedToEntry,
        (isByHand ? "This alert already stands for " : "This bulletin is joined to the alert that was entered by hand for ")
        + $"{Words.List(zones, "and")}. Its facts are added, and no zone is toned twice.");

    private static Notice OnlyByHand(Level level, IEnumerable<ZoneId> zones) => new(
        NoticeCode.OnlyByHand,
        $"The {level.Word()} for {Words.List(zones, "and")} was entered by hand, and this bulletin does not bear it out. "
        + "Ask the center, and enter any change or cancellation as a telephone call.");
}
