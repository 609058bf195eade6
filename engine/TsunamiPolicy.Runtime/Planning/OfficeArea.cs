using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>The zones that concern one office: its own, and a neighbour's whose counties its transmitters serve. Not thread-safe.</summary>
internal sealed class OfficeArea
{
    private readonly Dictionary<ZoneId, Zone> zones;
    private readonly Dictionary<Transmitter, HashSet<LocationCode>> served;
    private readonly HashSet<string> states;
    private readonly ProductReach reach;
    private readonly Dictionary<PlaceName, ForecastPoint?> points = [];

    public OfficeArea(Office office, Atlas atlas)
    {
        Office = office;
        Atlas = atlas;
        served = office.Transmitters.ToDictionary(
            transmitter => transmitter, transmitter => transmitter.Counties.Select(code => code.WholeCounty).ToHashSet());
        var reached = served.Values.SelectMany(counties => counties).ToHashSet();
        states =
        [
            .. office.States,
            .. reached.Select(atlas.StateOf).OfType<State>().Where(state => !state.IsSea).Select(state => state.Id),
        ];
        zones = states.SelectMany(atlas.ZonesOf)
            .Where(zone => zone.Office == office.Id || (!zone.IsMarine && zone.Counties.Any(reached.Contains)))
            .ToDictionary(zone => zone.Id);
        Basin = atlas.Basin(office.Basin);
        reach = new ProductReach(office, Basin, atlas);
    }

    public Office Office { get; }

    public Atlas Atlas { get; }

    public Basin Basin { get; }

    /// <summary>The office's own land zones that a center would list today, or all of them where it lists none.</summary>
    public IReadOnlyList<Zone> Coast => field ??= FindCoast();

    public Zone? Find(ZoneId zone) => zones.GetValueOrDefault(zone);

    public bool IsOwn(Zone zone) => zone.Office == Office.Id;

    public bool IsOwnLand(Zone zone) => IsOwn(zone) && !zone.IsMarine;

    /// <summary>
    /// What the transmitter tones for the zones, with the profile's extra counties. Counties come before waters, so that the first header
    /// of a long list is for people on land.
    /// </summary>
    public IReadOnlyList<LocationCode> Served(Transmitter transmitter, IEnumerable<Zone> alerted)
    {
        var codes = alerted.SelectMany(zone => zone.Counties.Concat(Office.Local.ExtraCountiesOf(zone.Id)))
            .Where(served[transmitter].Contains)
            .Distinct();
        return [.. codes.Order().OrderBy(code => Atlas.StateOf(code)?.IsSea == true ? 1 : 0)];
    }

    /// <summary>The transmitter serves a county that the zone lies in. An extra county is not one.</summary>
    public bool IsHeardIn(Transmitter transmitter, Zone zone) => zone.Counties.Any(served[transmitter].Contains);

    /// <summary>The office's own forecast point of that name, if it has one.</summary>
    public ForecastPoint? PointAt(PlaceName site)
    {
        if (!points.TryGetValue(site, out var point))
        {
            point = Office.Points.FirstOrDefault(known => known.Matches(site));
            points[site] = point;
        }

        return point;
    }

    public bool IsServed(LocationCode county) => served.Values.Any(counties => counties.Contains(county));

    public IReadOnlyList<County> CountiesOf(IEnumerable<LocationCode> codes) =>
        [.. codes.Distinct().Select(Atlas.Find).OfType<County>()
            .OrderBy(county => county.State, StringComparer.Ordinal).ThenBy(county => county.Code)];

    /// <summary>
    /// A land zone that might be this office's and that the geography lacks. Marine zones are renumbered too often to mention.
    /// </summary>
    public bool IsUnknown(ZoneId zone) => !Atlas.States.Any(state => state.Id == zone.State) || IsUnknownHere(zone);

    /// <summary>A land zone of one of the office's own states that the geography lacks, as after a renumbering.</summary>
    public bool IsUnknownHere(ZoneId zone) => states.Contains(zone.State) && !IsMarine(zone) && Atlas.Find(zone) is null;

    public bool IsMarine(ZoneId zone) => Atlas.States.Any(state => state.Id == zone.State && state.IsSea);

    public ProductAudience ReachOf(Bulletin bulletin) => reach.Of(bulletin);

    public bool IsForOtherStates(Bulletin bulletin) => reach.IsForOtherStates(bulletin);

    /// <summary>The office receives the product, or may.</summary>
    public bool IsInBasin(Bulletin bulletin) => ReachOf(bulletin) is ProductAudience.Here or ProductAudience.Unknown;

    public bool IsInOcean(Bulletin bulletin) =>
        bulletin.IsProductGuessed || (Atlas.OceanOf(bulletin.Product) ?? Basin.Ocean) == Basin.Ocean;

    /// <summary>False when a bulletin without zones says that it is for other coasts, leaves this one out, or may be for any.</summary>
    public bool IsAddressedBy(Bulletin bulletin)
    {
        if (bulletin.HasZones)
        {
            return true;
        }

        return bulletin.Addressees is { } addressees ? reach.Includes(addressees) : ReachOf(bulletin) == ProductAudience.Here;
    }

    /// <summary>Advice to other countries that lists this coast under an alert is an alert here, once a person confirms it.</summary>
    public Bulletin AsMeantHere(Bulletin bulletin)
    {
        var here = bulletin.Advised.Where(headline => NamedBy(headline) is [_, ..]).ToList();
        if (here.Count == 0 || !bulletin.IsThreatAbroad || !IsInBasin(bulletin))
        {
            return bulletin;
        }

        var alert = bulletin with { Kind = BulletinKind.Alert, Headlines = here, RulesOutDanger = false, AlertElsewhere = null };
        return alert.InDoubt("it is advice to governments, and has no VTEC");
    }

    public bool IsListedIn(Segment segment) => segment.Zones.Any(zones.ContainsKey) || segment.WholeStates.Any(states.Contains);

    public bool IsLandListedIn(Segment segment) =>
        segment.Zones.Any(zone => Find(zone) is { IsMarine: false }) || segment.WholeStates.Any(states.Contains);

    /// <summary>The zones here that lie between a segment's break points. Null when it names no coast that is known.</summary>
    public IReadOnlyList<ZoneId>? NamedBy(Segment segment) => NamedBy(new Headline(segment.Level, segment.IsCancelled, segment.Coast, []));

    /// <summary>The zones here that a headline names by break points or by state. Null when it names a coast that is not known.</summary>
    public IReadOnlyList<ZoneId>? NamedBy(Headline headline)
    {
        var stretches = headline.Coast.Select(stretch => Atlas.ZonesBetween(stretch, Basin)).ToList();
        var inStates = headline.Areas.SelectMany(ZonesIn).Where(zones.ContainsKey).ToList();
        var between = stretches.SelectMany(stretch => stretch ?? []).Where(zones.ContainsKey).ToList();
        if (between.Count > 0)
        {
            return [.. between.Distinct().Order()];
        }

        var namesStates = headline.Areas.Count > 0;
        if (stretches.Count == 0)
        {
            return namesStates ? [.. inStates.Distinct().Order()] : null;
        }

        // A stretch that cannot be placed may be here, unless the headline names only other states.
        var mayBeHere = stretches.Contains(null) && (!namesStates || inStates.Count > 0);
        return mayBeHere ? null : [];
    }

    // A headline may name an island where it would name a state.
    private IEnumerable<ZoneId> ZonesIn(string areaName)
    {
        var isState = Atlas.States.Any(state => PlaceKey.Of(state.Name) == PlaceKey.Of(areaName));
        return isState ? Atlas.ZonesIn(areaName) : Office.States.SelectMany(state => Atlas.ZonesIn(state, areaName));
    }

    private List<Zone> FindCoast()
    {
        var own = zones.Values.Where(zone => IsOwnLand(zone) && !zone.IsRetired).OrderBy(zone => zone.Id).ToList();
        var coastal = own.FindAll(zone => zone.IsCoastal);
        return coastal.Count > 0 ? coastal : own;
    }
}
