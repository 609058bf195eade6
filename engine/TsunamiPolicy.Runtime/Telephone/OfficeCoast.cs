using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Telephone;

/// <summary>The names by which an office's coast can be picked, and the zones that they stand for.</summary>
internal sealed class OfficeCoast
{
    private readonly List<BreakPoint> points;
    private readonly OfficeId office;
    private readonly HashSet<ZoneId> concerned;
    private readonly List<CountyPart> islands;

    /// <summary>Reads all that it needs of the geography, so that any thread can use it afterwards.</summary>
    public OfficeCoast(OfficeArea area)
    {
        office = area.Office.Id;
        points = [.. area.Atlas.BreakPoints(area.Basin)];
        var onStretches = points.SelectMany(point => point.Zones).Distinct().Select(area.Find).OfType<Zone>();
        var current = onStretches.Where(zone => !zone.IsRetired).ToList();
        var waters = area.Office.States.SelectMany(area.Atlas.ZonesOf)
            .Where(zone => zone is { IsMarine: true, IsCoastal: true, IsRetired: false } && area.IsOwn(zone));
        concerned = [.. current.Select(zone => zone.Id)];
        Zones = [.. area.Coast.Concat(waters).Select(area.Atlas.Names.Corrected)];
        islands = [.. area.Office.States.SelectMany(area.Atlas.IslandsIn)];
        Counties = area.CountiesOf(area.Coast.SelectMany(zone => zone.Counties));
    }

    /// <summary>The office's own that a center would list, land before sea.</summary>
    public IReadOnlyList<Zone> Zones { get; }

    public IReadOnlyList<County> Counties { get; }

    /// <summary>Those of the whole ocean in coast order, since an alert often ends far from the office. None for an island.</summary>
    public IReadOnlyList<PlaceName> BreakPoints => concerned.Count == 0 ? [] : [.. points.Select(point => point.Place)];

    /// <summary>With the state where two of the office's counties share a name.</summary>
    public string NameOf(County county) =>
        Counties.Count(other => other.Name == county.Name) > 1 ? $"{county.FullName} {county.State}" : county.FullName;

    /// <exception cref="InputException">A name is not known, or the choice takes in none of the office's coast.</exception>
    public TelephoneEntry Enter(Level level, bool isCancellation, CoastChoice choice)
    {
        List<NamedCoast> parts = [.. choice.Names.Select(Find), .. Stretch(choice)];
        if (choice.IsWhole && parts.Count > 0)
        {
            throw new InputException("Pick either the whole coast or parts of it, and not both.");
        }

        if (choice.IsWhole)
        {
            parts.Add(new NamedCoast("the office's whole coast", [.. Zones.Select(zone => zone.Id)]));
        }

        ValueList<ZoneId> zones = [.. parts.SelectMany(part => part.Zones).Distinct().Order()];
        if (zones.Count == 0)
        {
            throw new InputException(Zones.Count == 0 ? $"{office} has no coast of its own." : "Say which coast it is for.");
        }

        var isOnlyWaters = zones.All(id => Zones.Any(zone => zone.Id == id && zone.IsMarine));
        if (isOnlyWaters && !isCancellation)
        {
            throw new InputException("Only waters are picked, so no county would be alerted. Add the land beside them.");
        }

        var words = Words.List(parts.Select(part => part.Name).Distinct(), "and");
        var entry = new TelephoneEntry(level, isCancellation, words, zones) { IsWholeCoast = choice.IsWhole };
        return WithSharedZones(entry, parts);
    }

    private static InputException Unknown(string message, string typed, List<string> known) =>
        new($"{message}\n  help: {Spelling.Help(typed, known) ?? $"use {Words.List(known, "or")}"}");

    // A zone can lie in several counties. It is alerted for any one of them, and cancelled only for all.
    private TelephoneEntry WithSharedZones(TelephoneEntry entry, List<NamedCoast> parts)
    {
        var picked = parts.Select(part => part.County?.Code).OfType<LocationCode>().ToList();
        var pickedWhole = parts.Where(part => part.County is null).SelectMany(part => part.Zones).ToList();
        var shared = Zones
            .Where(zone => entry.Zones.Contains(zone.Id) && !pickedWhole.Contains(zone.Id) && zone.Counties.Except(picked).Any())
            .ToList();
        if (shared.Count == 0)
        {
            return entry;
        }

        var beyond = Counties.Where(county => !picked.Contains(county.Code) && shared.Exists(zone => zone.Counties.Contains(county.Code)));
        var others = Words.List(beyond.Select(NameOf), "and");
        ValueList<ZoneId> sharedIds = [.. shared.Select(zone => zone.Id)];
        if (!entry.IsCancellation)
        {
            return entry with { Coast = $"{entry.Coast} (with zones shared with {others})", SharedZones = sharedIds };
        }

        if (sharedIds.Count == entry.Zones.Count)
        {
            throw new InputException($"The zones of {entry.Coast} are shared with {others}. Pick those too, or pick zones by name.");
        }

        return entry with { Coast = $"{entry.Coast} (but not zones shared with {others})", Zones = [.. entry.Zones.Except(sharedIds)] };
    }

    private NamedCoast Find(string name)
    {
        var key = PlaceKey.Of(name);
        bool IsNamed(County county) => key == PlaceKey.Of(NameOf(county)) || key == PlaceKey.Of(county.Name);

        var counties = Counties.Where(IsNamed).ToList();
        if (counties.Count > 1)
        {
            throw new InputException($"'{Words.OneLine(name)}' may be {Words.List(counties.Select(NameOf), "or")}. Say which.");
        }

        if (counties is [var only])
        {
            var inCounty = Zones.Where(zone => zone.Counties.Contains(only.Code)).Select(zone => zone.Id);
            return new NamedCoast(NameOf(only), [.. inCounty], only);
        }

        var onIsland = islands.Where(island => island.Name.Matches(name)).SelectMany(island => island.Zones);
        if (Zones.Select(zone => zone.Id).Intersect(onIsland).ToList() is [_, ..] ofIsland)
        {
            return new NamedCoast(Words.OneLine(name), ofIsland);
        }

        var zones = Zones.Where(zone => key == PlaceKey.Of(zone.Name) || key == PlaceKey.Of($"{zone.Id}")).ToList();
        if (zones.Count == 0)
        {
            List<string> known = [.. Counties.Select(NameOf), .. Zones.Select(zone => zone.Name)];
            throw Unknown($"'{Words.OneLine(name)}' is not a coastal county or zone of {office}.", name, known);
        }

        return new NamedCoast(zones[0].Name, [.. zones.Select(zone => zone.Id)]);
    }

    private List<NamedCoast> Stretch(CoastChoice choice)
    {
        if (choice is { From: null, To: null })
        {
            return [];
        }

        if (choice is not { From: { } from, To: { } to })
        {
            throw new InputException("Give both break points: where the alert begins, and where it ends.");
        }

        var (first, last) = (IndexOf(from), IndexOf(to));
        var name = $"the coast from {points[first].Place.Name} to {points[last].Place.Name}";
        var between = points[Math.Min(first, last)..Math.Max(first, last)].SelectMany(point => point.Zones);
        List<ZoneId> zones = [.. between.Where(concerned.Contains)];
        if (zones.Count == 0)
        {
            throw new InputException($"No zone that {office} serves is on {name}.");
        }

        return [new NamedCoast(name, zones)];
    }

    private int IndexOf(string breakPoint)
    {
        var index = points.FindIndex(point => point.Matches(new PlaceName(breakPoint, null)));
        if (index < 0)
        {
            var known = points.ConvertAll(point => point.Place.Name);
            throw Unknown($"'{Words.OneLine(breakPoint)}' is not a break point of this ocean.", breakPoint, known);
        }

        return index;
    }

    private sealed record NamedCoast(string Name, IReadOnlyList<ZoneId> Zones, County? County = null);
}
