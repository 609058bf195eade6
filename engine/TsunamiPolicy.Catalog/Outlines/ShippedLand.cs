using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>The outlines that this release carries, read when a map is first drawn. Immutable.</summary>
internal sealed class ShippedLand
{
    private static readonly Lazy<ShippedLand> Loaded = new(() => new ShippedLand());

    private ShippedLand()
    {
        var lines = MapFileLine.AllOf(new ShippedTree("outlines").Read("land.txt")!).ToLookup(line => line.Kind);
        Counties = lines["county"].ToDictionary(line => LocationCode.Parse(line.Name), OutlineFile.Read);
        Zones = lines[OutlineFile.ZoneKind].ToDictionary(line => ZoneId.Parse(line.Name), OutlineFile.Read);
        InlandStates = [.. lines["state"].Select(OutlineFile.Read)];
        StateBorders = [.. lines["border"].Select(OutlineFile.Read)];
        Abroad = [.. lines["abroad"].Select(OutlineFile.Read)];
    }

    public static ShippedLand Instance => Loaded.Value;

    /// <summary>Those of the states and territories that have a coast, or zones of a coastal office.</summary>
    public IReadOnlyDictionary<LocationCode, Outline> Counties { get; }

    /// <summary>The few that are whole islands of a county.</summary>
    public IReadOnlyDictionary<ZoneId, Outline> Zones { get; }

    public IReadOnlyList<Outline> InlandStates { get; }

    /// <summary>Open lines, where two states meet.</summary>
    public IReadOnlyList<Outline> StateBorders { get; }

    public IReadOnlyList<Outline> Abroad { get; }
}
