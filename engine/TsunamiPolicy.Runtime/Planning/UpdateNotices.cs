using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>What the forecaster should know about the bulletin itself, whatever the policy.</summary>
internal static class UpdateNotices
{
    public static IEnumerable<Notice> Of(
        EventUpdate update, SituationBuilder situations, OfficeArea area, DateTimeOffset at, IReadOnlyList<CallSign> offAir)
    {
        var listed = situations.Local.Where(local => local.Alert.IsListed).ToList();
        List<Notice> notices = [.. new BulletinCoverage(update, situations, area).Notices(), .. OfBulletin(update, situations)];
        notices.AddRange(TelephoneNotices.Of(update, situations));
        if (AlertContents.ExpiryOf(listed) is { } expiry && expiry <= at)
        {
            notices.Add(Notices.Expired(expiry));
        }

        if (update.Mode != Mode.Test && !situations.IsStale)
        {
            notices.AddRange(OfAudience(update, area));
        }

        if (update.Mode != Mode.Test && update.NeedsZones)
        {
            notices.AddRange(Coast(update.Bulletin, area));
        }

        notices.AddRange(StillInEffect(update, situations));
        notices.AddRange(Unreached(listed, area));
        notices.AddRange(BeyondRadio(listed, area));
        if (offAir.Count > 0)
        {
            notices.AddRange(Silenced(listed, area, offAir));
        }

        return notices;
    }

    /// <summary>Says so when the bulletin is for other coasts.</summary>
    public static IEnumerable<Notice> OfCoverage(
        EventUpdate update, SituationBuilder situations, IReadOnlyList<DecidedCase> decided, OfficeArea area)
    {
        var bulletin = update.Bulletin;
        var isElsewhere = decided.All(one => one.Decision.Situation[Facts.Occasion] == Name.Of(Occasion.AlertElsewhere));
        var isWholeNews = update.Kind is UpdateKind.Fresh or UpdateKind.Completion && !situations.IsStale && !bulletin.IsDamaged;
        var isForecastOffice = area.Office.Kind == OfficeKind.ForecastOffice;
        if (isElsewhere && isWholeNews && isForecastOffice && new BulletinCoverage(update, situations, area).IsKnownElsewhere)
        {
            yield return Notices.NotForThisOffice(bulletin);
        }
    }

    private static IEnumerable<Notice> OfBulletin(EventUpdate update, SituationBuilder situations)
    {
        var bulletin = update.Bulletin;
        if (update.Mode == Mode.Uncertain && !bulletin.IsByHand)
        {
            yield return update.IsConfirmed ? Notices.Confirmed(bulletin) : Notices.Uncertain(bulletin);
        }

        if (update.Mode == Mode.Test && bulletin.Mode == Mode.Test)
        {
            yield return Notices.Test(bulletin);
        }

        if (bulletin.IsDamaged)
        {
            yield return Notices.Damaged(bulletin.Problems.Where(problem => problem.IsDamage));
        }

        if (Repetition(update, situations) is { } repetition)
        {
            yield return repetition;
        }

        if (situations.IsRepeatedTest && update.Kind != UpdateKind.Duplicate)
        {
            yield return Notices.CompanionTest();
        }
        else if (update.Kind == UpdateKind.Companion)
        {
            yield return Notices.Companion();
        }

        if (update.Kind == UpdateKind.Completion && !situations.IsStale)
        {
            yield return Notices.Completion();
        }
    }

    private static IEnumerable<Notice> OfAudience(EventUpdate update, OfficeArea area)
    {
        var bulletin = update.Bulletin;
        var alerted = update.Alerts.Where(alert => alert.IsListed).Select(alert => alert.Zone);
        var unknown = bulletin.Segments.SelectMany(segment => segment.Zones).Union(alerted).Where(area.IsUnknown).ToList();
        if (unknown.Count > 0)
        {
            yield return Notices.UnknownZones(unknown);
        }

        if (!area.IsInBasin(bulletin))
        {
            yield break;
        }

        if (bulletin.IsThreatAbroad)
        {
            yield return Notices.ThreatAbroad(bulletin);
        }
        else if (bulletin.Addressees is not null && !area.IsAddressedBy(bulletin))
        {
            yield return Notices.NotAddressed(bulletin);
        }
    }

    private static Notice? Repetition(EventUpdate update, SituationBuilder situations)
    {
        var late = situations.Skipped.Where(skipped => skipped.SkipReason == SkipReason.Late).Select(skipped => skipped.Zone).ToList();
        if (late.Count > 0)
        {
            return Notices.Late(late);
        }

        if (update.Kind == UpdateKind.FurtherPart)
        {
            return IntakeNotices.FurtherPart();
        }

        return situations.IsStale ? Notices.Duplicate() : null;
    }

    private static IEnumerable<Notice> StillInEffect(EventUpdate update, SituationBuilder situations)
    {
        if (situations.IsStale || update.Kind == UpdateKind.Companion)
        {
            return [];
        }

        var unlisted = situations.Local.Where(local => !local.Alert.IsListed && (!local.Alert.IsByHand || update.Bulletin.IsByHand))
            .Where(local => !update.SkipReasons.TryGetValue(local.Zone.Id, out var reason) || reason == SkipReason.Outranked);
        return AlertContents.ByLevel(unlisted)
            .Select(alerts => Notices.StillInEffect(alerts[0].Level, alerts.Select(local => local.Zone.Id)));
    }

    private static IEnumerable<Notice> Unreached(List<LocalAlert> listed, OfficeArea area)
    {
        var unreached = listed.Where(local => !local.IsCancelled && area.IsOwnLand(local.Zone) && !local.Zone.Counties.All(area.IsServed));
        foreach (var alerts in AlertContents.ByLevel(unreached))
        {
            var codes = alerts.SelectMany(local => local.Zone.Counties).Where(county => !area.IsServed(county));
            yield return Notices.Unreached(alerts[0].Level, area.CountiesOf(codes));
        }
    }

    private static IEnumerable<Notice> BeyondRadio(List<LocalAlert> listed, OfficeArea area)
    {
        var beyond = listed.Where(local => !local.IsCancelled && area.Office.BeyondRadio.Contains(local.Zone.Id));
        return AlertContents.ByLevel(beyond)
            .Select(alerts => LocalNotices.BeyondRadio(alerts[0].Level, alerts.Select(local => local.Zone)));
    }

    private static IEnumerable<Notice> Silenced(List<LocalAlert> listed, OfficeArea area, IReadOnlyList<CallSign> offAir)
    {
        var down = area.Office.Transmitters.Where(transmitter => offAir.Contains(transmitter.Id));
        var working = area.Office.Transmitters.Where(transmitter => !offAir.Contains(transmitter.Id));
        foreach (var alerts in AlertContents.ByLevel(listed.Where(local => !local.IsCancelled && !local.Zone.IsMarine)))
        {
            var zones = alerts.Select(local => local.Zone).ToList();
            var lost = down.SelectMany(transmitter => area.Served(transmitter, zones));
            var reached = working.SelectMany(transmitter => area.Served(transmitter, zones));
            var counties = area.CountiesOf(lost.Except(reached));
            if (counties.Count > 0)
            {
                yield return Notices.Silenced(alerts[0].Level, counties);
            }
        }
    }

    private static List<Notice> Coast(Bulletin bulletin, OfficeArea area)
    {
        var headlines = bulletin.Headlines.Where(headline => headline.Level != Level.Information)
            .Select(headline => (Headline: headline, Zones: area.NamedBy(headline))).ToList();
        List<Notice> notices =
            [.. headlines.Where(named => named.Zones?.Count > 0).Select(named => Notices.CoastNamed(named.Headline, named.Zones!))];
        var unplaced = headlines.FindAll(named => named.Zones is null);
        var mayBeHere = area.IsInOcean(bulletin) && !area.IsForOtherStates(bulletin);
        if (mayBeHere && headlines.Count == 0)
        {
            notices.Add(Notices.LevelUnknown());
        }
        else if (mayBeHere && unplaced.Count > 0)
        {
            notices.Add(Notices.CoastUnknown(unplaced.SelectMany(named => named.Headline.Coast)));
        }

        return notices.Count > 0 ? notices : [Notices.CoastNotNamed()];
    }
}
