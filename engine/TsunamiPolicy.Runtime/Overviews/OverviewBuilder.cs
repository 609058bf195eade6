using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>Makes the overview of one plan. Not thread-safe.</summary>
/// <param name="update">What was planned, with anything that earlier plans left unreleased.</param>
internal sealed class OverviewBuilder(OfficeArea area, Plan plan, EventUpdate update)
{
    // About two lines of a headline.
    private const int MostCharacters = 180;
    private const int MostNames = 8;

    private readonly IReadOnlyList<LocalAlert> local = new SituationBuilder(area, update).Local;
    private readonly ZoneCoverage coverage = new(area, update.Alerts);

    private SiteFinder Sites => field ??= new SiteFinder(area, coverage, local);

    private bool IsIncomplete => plan.NeedsZones || plan.IsLevelUnknown || update.Bulletin.IsDamaged;

    /// <summary>That of the most urgent alert, which need not be the one that the bulletin is about.</summary>
    private QuakeBulletins SameQuake => local.Count > 0 ? local[0].Alert.SameQuake : new QuakeBulletins([update.Bulletin]);

    private string? Mark => plan switch
    {
        { Mode: Mode.Drill } => "Drill",
        { IsHeld: true } => "Not confirmed",
        { Mode: Mode.Test } => "Test",
        _ => null,
    };

    /// <param name="asIssued">The same update with nothing carried over, which tells what its bulletin changed.</param>
    /// <param name="english">Null under a policy that has no English.</param>
    public Overview Build(EventUpdate asIssued, Vocabulary? english)
    {
        var waves = WavesUnder(local);
        var changes = new BulletinChanges(area, new SituationBuilder(area, asIssued).Local);
        var isCoastKnown = !IsIncomplete && plan.NewsWithoutZones is null;
        var needsOnset = local.Any(alert => !alert.IsCancelled) && waves.TrueForAll(wave => wave.Arrival is null);
        var showsQuakeAlone = isCoastKnown && plan.Mode != Mode.Test && area.Coast.Count > 0 && SameQuake.Quake?.Epicenter is not null;
        return new Overview
        {
            Office = area.Office,
            Mark = Mark,
            Places = PlacesIn(english),
            WhatChanged = changes.Line(isCoastKnown, Revisions(waves)),
            ChangedZones = changes.Zones,
            Waves = waves,
            Onset = needsOnset ? SameQuake.Onset : null,
            Unreached = Unreached(),
            Alerts = update.Alerts,
            Quake = SameQuake.Quake,
            IsIncomplete = IsIncomplete,
            HasMap = local.Count > 0 || showsQuakeAlone,
        };
    }

    // The places are named as the scripts name them, unless that takes too long to read.
    private List<AlertedPlaces> PlacesIn(Vocabulary? english)
    {
        var phrases = english is null ? null : PhrasesIn(english);
        var areas = new AreaFinder(area, coverage);
        List<AlertedPlaces> places = [];
        foreach (var alerts in AlertContents.ByLevel(local))
        {
            var group = alerts[0].ScriptGroup;
            var zones = alerts.Select(alert => alert.Zone).ToList();
            var spoken = phrases?.Full(areas.Of(group, zones.FindAll(zone => !zone.IsMarine)));
            var names = spoken is { Length: <= MostCharacters } ? spoken : CountyList.Of(area, zones, MostNames);
            places.Add(new AlertedPlaces(group, names, zones.ConvertAll(area.Atlas.Names.Corrected)));
        }

        return places;
    }

    private AreaPhrases PhrasesIn(Vocabulary english)
    {
        var content = new TextContent { Office = area.Office, TimeZone = area.Office.TimeZone, Now = plan.At };
        return new AreaPhrases(new PhraseWriter(english, content), LanguageCode.English, area.Office.Local.In(LanguageCode.English));
    }

    private List<SiteWave> WavesUnder(IEnumerable<LocalAlert> alerts) =>
    [
        .. AlertContents.ByLevel(alerts)
            .SelectMany(alike => Sites.Under(alike).Select(report => SiteWave.Of(report, alike[0].ScriptGroup)))
            .OfType<SiteWave>()
            .DistinctBy(wave => wave.Site)
            .OrderBy(wave => wave.Arrival?.UtcTicks ?? long.MaxValue)
            .ThenByDescending(wave => wave.Observed?.Height.HighFeet ?? 0),
    ];

    /// <summary>The facts that differ from what the quake's earlier bulletins gave.</summary>
    private List<string> Revisions(List<SiteWave> waves)
    {
        var earlier = new QuakeBulletins([.. SameQuake.Bulletins.Where(bulletin => bulletin != update.Bulletin)]);
        if (earlier.Bulletins.Count == 0)
        {
            return [];
        }

        var ofThisQuake = local.Where(alert => alert.Alert.SameQuake.Bulletins.Contains(update.Bulletin)).ToList();
        var before = WavesUnder(local.Except(ofThisQuake).Concat(ofThisQuake.Select(alert => AsTold(alert, earlier))));
        return [.. FactRevisions.OfQuake(earlier.Quake, SameQuake.Quake), .. FactRevisions.OfWaves(before, waves)];
    }

    private static LocalAlert AsTold(LocalAlert alert, QuakeBulletins bulletins) =>
        alert with { Alert = alert.Alert with { SameQuake = bulletins } };

    private IReadOnlyList<County> Unreached()
    {
        var zones = local.Where(alert => !alert.IsCancelled && !alert.Zone.IsMarine).Select(alert => alert.Zone).ToList();
        var needed = zones.SelectMany(zone => zone.Counties.Where(county => area.IsOwn(zone) || area.IsServed(county)));
        var working = area.Office.Transmitters.Where(transmitter => !plan.OffAir.Contains(transmitter.Id));
        return area.CountiesOf(needed.Except(working.SelectMany(transmitter => area.Served(transmitter, zones))));
    }
}
