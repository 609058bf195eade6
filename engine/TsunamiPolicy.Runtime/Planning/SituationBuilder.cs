using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>A situation to decide, and the alerts that it stands for.</summary>
internal sealed record PendingCase(Situation Situation, IReadOnlyList<LocalAlert> Alerts);

/// <summary>One question put to the rules. For an alert, the zones that share a level and a change.</summary>
internal sealed record DecidedCase(Decision Decision, IReadOnlyList<LocalAlert> Alerts);

/// <summary>Works out which situations a bulletin puts an office in.</summary>
internal sealed class SituationBuilder(OfficeArea area, EventUpdate update)
{
    private Bulletin Bulletin => update.Bulletin;

    /// <summary>Standing alerts first, the most urgent first.</summary>
    public IReadOnlyList<LocalAlert> Local => field ??=
    [
        .. update.Alerts.Select(alert => area.Find(alert.Zone) is { } zone ? new LocalAlert(alert, zone) : null).OfType<LocalAlert>()
            .OrderBy(local => local.IsCancelled ? 1 : 0).ThenByDescending(local => local.Level)
            .ThenBy(local => local.Change).ThenBy(local => local.Zone.Id),
    ];

    /// <summary>All that it says of this office's zones, or of any zones if it names none of them, has been said before or since.</summary>
    public bool IsStale => update.Kind == UpdateKind.Duplicate || (!Local.Any(local => local.Alert.IsListed) && Skipped switch
    {
        _ when update.NeedsZones => false,
        [_, ..] skipped when update.Kind == UpdateKind.Completion => skipped.All(remark => remark.SkipReason == SkipReason.Late),
        [] => update.Remarks.Count > 0 && !update.Alerts.Any(alert => alert.IsListed) && !update.Remarks.Values.Contains(SkipReason.Outranked),
        var skipped => skipped.All(remark => remark.SkipReason != SkipReason.Outranked),
    });

    /// <summary>The office has had this test already, in this form or another, and one reply is enough.</summary>
    public bool IsRepeatedTest =>
        update.Mode == Mode.Test && (update.Kind == UpdateKind.Duplicate || update.EarlierForms.Any(IsTestForOffice));

    public IReadOnlyList<SkippedZone> Skipped => field ??=
        [.. update.Remarks.Keys.Where(zone => area.Find(zone) is not null)
            .Order().Select(zone => new SkippedZone(zone, update.Remarks[zone]))];

    /// <param name="needsAlertedOffice">Finding whose zones they are means reading the geography of the whole ocean.</param>
    public IEnumerable<PendingCase> Situations(bool needsAlertedOffice)
    {
        var mode = Situation.Unknown.With(Facts.Mode, update.Mode);
        if (update.Mode == Mode.Test)
        {
            return IsTestForOffice(Bulletin) && !IsRepeatedTest ? [new PendingCase(mode, [])] : [];
        }

        var here = Local.GroupBy(local => local.State).Select(group => new PendingCase(
            With(mode, group.First().Alert.SameQuake.Quake).With(Facts.Alert, group.Key.Level).With(Facts.Change, group.Key.Change)
                .With(Facts.OwnZones, Name.Of(group.Any(local => area.IsOwnLand(local.Zone)))),
            [.. group]));
        var others = Elsewhere(needsAlertedOffice).Concat(Information())
            .Select(situation => new PendingCase(With(mode, Bulletin.Quake).With(situation), []));
        return IsStale ? others : here.Concat(others);
    }

    public static Situation With(Situation situation, Quake? quake) => situation
        .With(Facts.Magnitude, quake?.Magnitude?.Value).With(Facts.Depth, quake?.DepthKm)
        .With(Facts.Latitude, quake?.Epicenter?.Latitude).With(Facts.Longitude, quake?.Epicenter?.Longitude);

    private bool IsTestForOffice(Bulletin test) => area.IsInBasin(test) || test.Segments.Any(area.IsListedIn);

    private IEnumerable<Situation> Elsewhere(bool needsAlertedOffice)
    {
        var changes = update.Kind == UpdateKind.WithoutZones
            ? Bulletin.Headlines.Where(headline => headline.Level != Level.Information)
                .Select(headline => new Afar(headline.IsCancelled ? Change.Cancelled : Change.New, null))
            : update.Alerts.Where(alert => alert.IsListed && area.Find(alert.Zone) is null)
                .Select(alert => new Afar(alert.Change, needsAlertedOffice ? area.Atlas.Find(alert.Zone)?.Office : null));

        // An alert that may be for this coast must not be handled as another's.
        var isAfar = area.IsInOcean(Bulletin) && (update.HasNamedZones || MissingZones.In(Bulletin, area) is null);
        return changes.Where(_ => isAfar).Distinct().Select(change =>
            Situation.Unknown.With(Facts.Elsewhere, change.Change)
                .With(Facts.AlertedOffice, change.Office is { } office ? Name.Of(office) : Name.None));
    }

    // While an alert stands here, or may, a draft that says all is well must not even be offered.
    private IEnumerable<Situation> Information()
    {
        var isForUs = Bulletin.HasZones
            ? Bulletin.Segments.Any(segment => segment.Level == Level.Information && area.IsListedIn(segment))
            : Bulletin is { Kind: BulletinKind.Information or BulletinKind.SeismicInformation, IsThreatAbroad: false }
                && area.IsInBasin(Bulletin);
        var occasion = Bulletin.Kind == BulletinKind.SeismicInformation ? Occasion.SeismicInformation : Occasion.Information;
        var isFragment = Bulletin is { IsDamaged: true, Mode: Mode.Uncertain };
        var mayAlert = update.NeedsZones || MissingZones.In(Bulletin, area) is not null;
        return isForUs && Local.Count == 0 && !IsStale && !isFragment && !mayAlert
            ? [Situation.Unknown.With(Facts.Occasion, occasion)]
            : [];
    }

    private sealed record Afar(Change Change, OfficeId? Office);
}
