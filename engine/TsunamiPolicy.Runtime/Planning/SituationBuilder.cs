using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>A situation to decide, and the alerts that it stands for.</summary>
internal sealed record PendingCase(Situation Situation, IReadOnlyList<LocalAlert> Alerts)
{
    /// <summary>Null for all of the office's.</summary>
    public IReadOnlyList<Transmitter>? Transmitters { get; init; }
}

/// <summary>One question put to the rules. For an alert, the zones that share a level and a change.</summary>
internal sealed record DecidedCase(Decision Decision, IReadOnlyList<LocalAlert> Alerts)
{
    /// <summary>Null for all of the office's.</summary>
    public IReadOnlyList<Transmitter>? Transmitters { get; init; }

    /// <summary>Each zone once, though a zone is in a case for each kind of transmitter that serves it.</summary>
    public static IReadOnlyList<LocalAlert> AlertsOf(IEnumerable<DecidedCase> cases) =>
        [.. cases.SelectMany(one => one.Alerts).DistinctBy(local => local.Zone.Id)];
}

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
    public bool IsStale
    {
        get
        {
            if (update.Kind == UpdateKind.Duplicate)
            {
                return true;
            }

            if (update.NeedsZones || Local.Any(local => local.Alert.IsListed))
            {
                return false;
            }

            if (Skipped.Count == 0)
            {
                return IsStaleEverywhere;
            }

            // The whole copy of a damaged bulletin repeats its zones, but adds facts.
            if (update.Kind == UpdateKind.Completion)
            {
                return Skipped.All(skipped => skipped.SkipReason == SkipReason.Late);
            }

            return Skipped.All(skipped => skipped.SkipReason is SkipReason.Late or SkipReason.Copy);
        }
    }

    /// <summary>The office has had this test already, in this form or another, and one reply is enough.</summary>
    public bool IsRepeatedTest =>
        update.Mode == Mode.Test && (update.Kind == UpdateKind.Duplicate || update.EarlierForms.Any(IsTestForOffice));

    public IReadOnlyList<SkippedZone> Skipped => field ??=
    [
        .. update.SkipReasons.Keys.Where(zone => area.Find(zone) is not null)
            .Order()
            .Select(zone => new SkippedZone(zone, update.SkipReasons[zone])),
    ];

    private bool IsStaleEverywhere =>
        update.SkipReasons.Count > 0
        && !update.Alerts.Any(alert => alert.IsListed)
        && !update.SkipReasons.Values.Contains(SkipReason.Outranked);

    /// <param name="needsAlertedOffice">Finding whose zones they are means reading the geography of the whole ocean.</param>
    public IEnumerable<PendingCase> Situations(bool needsAlertedOffice)
    {
        var mode = Situation.Unknown.With(Facts.Mode, update.Mode);
        if (update.Mode == Mode.Test)
        {
            return IsTestForOffice(Bulletin) && !IsRepeatedTest ? [new PendingCase(mode, [])] : [];
        }

        var here = Local.GroupBy(local => local.State).Select(group => CaseOf(mode, [.. group]));
        var others = Elsewhere(needsAlertedOffice).Concat(Information())
            .Select(situation => new PendingCase(With(mode, Bulletin.Quake).With(situation), []));
        return IsStale ? others : here.Concat(others);
    }

    public static Situation With(Situation situation, Quake? quake) => situation
        .With(Facts.Magnitude, quake?.Magnitude?.Value).With(Facts.Depth, quake?.DepthKm)
        .With(Facts.Latitude, quake?.Epicenter?.Latitude).With(Facts.Longitude, quake?.Epicenter?.Longitude);

    private bool IsTestForOffice(Bulletin test) => area.IsInBasin(test) || test.Segments.Any(area.IsListedIn);

    private PendingCase CaseOf(Situation mode, List<LocalAlert> alike)
    {
        var first = alike[0];
        var situation = With(mode, first.Alert.SameQuake.Quake)
            .With(Facts.Alert, first.Level)
            .With(Facts.Change, first.Change)
            .With(Facts.OwnZones, Name.Of(alike.Exists(local => area.IsOwnLand(local.Zone))));
        return new PendingCase(situation, alike);
    }

    private IEnumerable<Situation> Elsewhere(bool needsAlertedOffice)
    {
        if (!area.IsInOcean(Bulletin))
        {
            return [];
        }

        // An alert that may be for this coast must not be handled as another's.
        if (!update.HasNamedZones && MissingZones.In(Bulletin, area) is not null)
        {
            return [];
        }

        var alerts = update.Kind == UpdateKind.WithoutZones ? RemoteHeadlines() : RemoteZones(needsAlertedOffice);
        return alerts.Distinct().Select(alert => Situation.Unknown
            .With(Facts.Elsewhere, alert.Change)
            .With(Facts.AlertedOffice, alert.Office is { } office ? Name.Of(office) : Name.None));
    }

    private IEnumerable<RemoteAlert> RemoteHeadlines() => Bulletin.Headlines
        .Where(headline => headline.Level != Level.Information)
        .Select(headline => new RemoteAlert(headline.IsCancelled ? Change.Cancelled : Change.New, null));

    private IEnumerable<RemoteAlert> RemoteZones(bool needsAlertedOffice) => update.Alerts
        .Where(alert => alert.IsListed && area.Find(alert.Zone) is null)
        .Select(alert => new RemoteAlert(alert.Change, needsAlertedOffice ? area.Atlas.Find(alert.Zone)?.Office : null));

    // While an alert stands here, or may, a draft that says all is well must not even be offered.
    private IEnumerable<Situation> Information()
    {
        if (!IsStatementForOffice() || IsStale)
        {
            return [];
        }

        var mayAlert = update.NeedsZones || MissingZones.In(Bulletin, area) is not null;
        if (Local.Count > 0 || mayAlert)
        {
            return [];
        }

        // The part that is lost could be a warning.
        if (Bulletin is { IsDamaged: true, Mode: Mode.Uncertain })
        {
            return [];
        }

        var occasion = Bulletin.Kind == BulletinKind.SeismicInformation ? Occasion.SeismicInformation : Occasion.Information;
        return [Situation.Unknown.With(Facts.Occasion, occasion)];
    }

    private bool IsStatementForOffice()
    {
        if (Bulletin.HasZones)
        {
            return Bulletin.Segments.Any(segment => segment.Level == Level.Information && area.IsListedIn(segment));
        }

        var isStatement = Bulletin.Kind is BulletinKind.Information or BulletinKind.SeismicInformation;
        return isStatement && !Bulletin.IsThreatAbroad && area.IsInBasin(Bulletin);
    }

    private sealed record RemoteAlert(Change Change, OfficeId? Office);
}
