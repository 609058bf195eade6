using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Whether a bulletin covers an office, where its zones do not settle that.</summary>
internal sealed class BulletinCoverage(EventUpdate update, SituationBuilder situations, OfficeArea area)
{
    private Bulletin Bulletin => update.Bulletin;

    /// <summary>The plan's title when the bulletin may be urgent here and alerts no county. It sounds the desk's alarm.</summary>
    public string? Title
    {
        get
        {
            if (Missing is not { Segments: [var first, ..] } missing)
            {
                return Withdrawal is null ? null : "Withdrawal of a tsunami message";
            }

            var alert = $"Tsunami {first.Level.Word()}{(first.IsCancelled ? " cancelled," : "")}";
            return missing.Cause switch
            {
                MissingZonesCause.Unknown => $"{alert} in unknown zones",
                MissingZonesCause.OnlyMarine => $"{alert} with only marine zones",
                _ => $"{alert} without this office's zones",
            };
        }
    }

    /// <summary>Nothing that is missing or unknown could put it on this coast.</summary>
    public bool IsKnownElsewhere
    {
        get
        {
            if (Missing is not null || Withdrawal is not null)
            {
                return false;
            }

            if (!Bulletin.HasZones)
            {
                return area.ReachOf(Bulletin) == ProductAudience.Elsewhere;
            }

            var hasUnknownZones = Bulletin.Segments.SelectMany(segment => segment.Zones).Any(area.IsUnknownHere);
            var namesThisCoast = Bulletin.Segments.Any(segment => area.NamedBy(segment) is [_, ..]);
            return !hasUnknownZones && !namesThisCoast && !MayHaveOtherParts;
        }
    }

    private bool IsNews => update.Mode != Mode.Test && !situations.IsStale;

    private bool IsStatementWithoutZones =>
        Bulletin is { HasZones: false, Kind: not BulletinKind.Alert } && Bulletin.Cap?.Type != CapMessageType.Ack;

    private bool MayHaveOtherParts => Bulletin.IsSplit && area.IsInOcean(Bulletin) && !area.IsForOtherStates(Bulletin);

    private MissingZones? Missing => IsNews && !update.HasNamedZones ? MissingZones.In(Bulletin, area) : null;

    // A cancellation that has zones speaks through them.
    private CapEnvelope? Withdrawal
    {
        get
        {
            if (!IsNews || Bulletin.HasZones || Bulletin.Headlines.Count > 0 || !area.IsInOcean(Bulletin))
            {
                return null;
            }

            return Bulletin.Cap?.Type is CapMessageType.Error or CapMessageType.Cancel ? Bulletin.Cap : null;
        }
    }

    public IEnumerable<Notice> Notices()
    {
        if (!IsNews)
        {
            yield break;
        }

        var reach = area.ReachOf(Bulletin);
        if (Missing is { } missing)
        {
            yield return IntakeNotices.ZonesMissing(missing, missing.Suggested(area));
        }
        else if (Withdrawal is { } envelope)
        {
            yield return IntakeNotices.Withdrawal(envelope);
        }
        else if (MayHaveOtherParts && Bulletin.HasZones && !update.HasNamedZones && !Bulletin.Segments.Any(area.IsListedIn))
        {
            yield return IntakeNotices.PartForOthers(Bulletin);
        }
        else if (ZonesStillToCome() is [_, ..] awaited)
        {
            yield return IntakeNotices.ZonesStillToCome(awaited);
        }
        else if (reach is ProductAudience.Unknown or ProductAudience.SeemsElsewhere && IsStatementWithoutZones)
        {
            yield return IntakeNotices.CoastNotKnown(Bulletin, reach);
        }

        // A threat message has a notice of its own.
        var isReceived = Bulletin.HasZones ? Bulletin.Segments.Any(area.IsListedIn) : area.IsInBasin(Bulletin);
        if (isReceived && !Bulletin.IsThreatAbroad && Bulletin.AlertElsewhere is { } sentence)
        {
            yield return IntakeNotices.AlertElsewhere(sentence);
        }
    }

    private List<ZoneId> ZonesStillToCome()
    {
        if (!Bulletin.IsSplit || update.HasNamedZones)
        {
            return [];
        }

        var named = Bulletin.Segments.Where(segment => !segment.IsCancelled).SelectMany(segment => area.NamedBy(segment) ?? []);
        var listed = Bulletin.Segments.SelectMany(segment => segment.Zones);
        return [.. named.Except(listed).Where(zone => !area.IsMarine(zone)).Order()];
    }
}
