using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>What the forecaster should know about the bulletin itself, whatever the policy.</summary>
internal static class UpdateNotices
{
    public static IEnumerable<Notice> Of(EventUpdate update, SituationBuilder cases, OfficeArea area, DateTimeOffset at, IReadOnlyList<CallSign> offAir)
    {
        var bulletin = update.Bulletin;
        var listed = cases.Local.Where(local => local.Alert.IsListed).ToList();
        var late = cases.Skipped.Where(remark => remark.SkipReason == SkipReason.Late).Select(remark => remark.Zone).ToList();
        var expiry = AlertContents.ExpiryOf(listed);
        var unknown = bulletin.Segments.SelectMany(segment => segment.Zones)
            .Concat(update.Alerts.Where(alert => alert.IsListed).Select(alert => alert.Zone))
            .Distinct().Where(zone => update.Mode != Mode.Test && !cases.IsStale && area.IsUnknown(zone)).ToList();
        var isReceived = update.Mode != Mode.Test && !cases.IsStale && area.IsInBasin(bulletin);
        Notice?[] single =
        [
            update.Mode switch
            {
                Mode.Uncertain => update.IsConfirmed ? Notices.Confirmed(bulletin) : Notices.Uncertain(bulletin),
                Mode.Test when bulletin.Mode == Mode.Test => Notices.Test(bulletin),
                _ => null,
            },
            bulletin.IsDamaged ? Notices.Damaged(bulletin.Problems.Where(problem => problem.IsDamage)) : null,
            Repetition(update, cases, late),
            OtherForm(update, cases),
            update.Kind == UpdateKind.Completion && !cases.IsStale ? Notices.Completion() : null,
            expiry <= at ? Notices.Expired(expiry.Value) : null,
            unknown.Count > 0 ? Notices.UnknownZones(unknown) : null,
            isReceived && bulletin.IsThreatAbroad ? Notices.ThreatAbroad(bulletin)
                : isReceived && bulletin.Addressees is not null && !area.IsAddressedBy(bulletin) ? Notices.NotAddressed(bulletin)
                : null,
        ];

        var unlisted = AlertContents.ByLevel(cases.Local.Where(
            local => !local.Alert.IsListed && !cases.IsStale && update.Kind != UpdateKind.Companion)
            .Where(local => !update.Remarks.TryGetValue(local.Zone.Id, out var skipReason) || skipReason == SkipReason.Outranked));
        var unreached = AlertContents.ByLevel(
            listed.Where(local => !local.IsCancelled && area.IsOwnLand(local.Zone) && !local.Zone.Counties.All(area.IsServed)));
        return
        [
            .. new BulletinCoverage(update, cases, area).Notices(),
            .. single.OfType<Notice>(),
            .. update.NeedsZones && update.Mode != Mode.Test ? Coast(bulletin, area) : [],
            .. unlisted.Select(alerts => Notices.StillInEffect(alerts[0].Level, alerts.Select(local => local.Zone.Id))),
            .. unreached.Select(alerts =>
                Notices.Unreached(
                    alerts[0].Level,
                    area.CountiesOf(alerts.SelectMany(local => local.Zone.Counties).Where(county => !area.IsServed(county))))),
            .. offAir.Count > 0 ? Silenced(listed, area, offAir) : [],
        ];
    }

    /// <summary>Says so when the bulletin is for other coasts.</summary>
    public static IEnumerable<Notice> OfCoverage(EventUpdate update, SituationBuilder cases, IReadOnlyList<DecidedCase> decided, OfficeArea area)
    {
        var bulletin = update.Bulletin;
        var isElsewhere = decided.All(one => one.Decision.Situation[Facts.Occasion] == Name.Of(Occasion.AlertElsewhere));
        var isWholeNews = update.Kind is UpdateKind.Fresh or UpdateKind.Completion && !cases.IsStale && !bulletin.IsDamaged;
        var isForecastOffice = area.Office.Kind == OfficeKind.ForecastOffice;
        if (isElsewhere && isWholeNews && isForecastOffice && new BulletinCoverage(update, cases, area).IsKnownElsewhere)
        {
            yield return Notices.NotForThisOffice(bulletin);
        }
    }

    private static Notice? OtherForm(EventUpdate update, SituationBuilder cases)
    {
        if (cases.IsRepeatedTest && update.Kind != UpdateKind.Duplicate)
        {
            return Notices.CompanionTest();
        }

        return update.Kind == UpdateKind.Companion ? Notices.Companion() : null;
    }

    private static Notice? Repetition(EventUpdate update, SituationBuilder cases, List<ZoneId> late)
    {
        if (late.Count > 0)
        {
            return Notices.Late(late);
        }

        if (update.Kind == UpdateKind.FurtherPart)
        {
            return IntakeNotices.FurtherPart();
        }

        return cases.IsStale ? Notices.Duplicate() : null;
    }

    private static IEnumerable<Notice> Silenced(List<LocalAlert> listed, OfficeArea area, IReadOnlyList<CallSign> offAir) =>
        from alerts in AlertContents.ByLevel(listed.Where(local => !local.IsCancelled && !local.Zone.IsMarine))
        let reach = area.Office.Transmitters.SelectMany(
            transmitter => area.Served(transmitter, alerts.Select(local => local.Zone)), (transmitter, code) => new { transmitter, code })
            .ToLookup(each => offAir.Contains(each.transmitter.Id), each => each.code)
        let counties = area.CountiesOf(reach[true].Except(reach[false]))
        where counties.Count > 0
        select Notices.Silenced(alerts[0].Level, counties);

    private static List<Notice> Coast(Bulletin bulletin, OfficeArea area)
    {
        var headlines = bulletin.Headlines.Where(headline => headline.Level != Level.Information)
            .Select(headline => (Headline: headline, Zones: area.NamedBy(headline))).ToList();
        List<Notice> notices =
            [.. headlines.Where(named => named.Zones?.Count > 0).Select(named => Notices.CoastNamed(named.Headline, named.Zones!))];
        var unplaced = headlines.FindAll(named => named.Zones is null);
        if (area.IsInOcean(bulletin) && !area.IsForOtherStates(bulletin) && (unplaced.Count > 0 || headlines.Count == 0))
        {
            notices.Add(
                headlines.Count == 0 ? Notices.LevelUnknown() : Notices.CoastUnknown(unplaced.SelectMany(named => named.Headline.Coast)));
        }

        return notices.Count > 0 ? notices : [Notices.CoastNotNamed()];
    }
}
