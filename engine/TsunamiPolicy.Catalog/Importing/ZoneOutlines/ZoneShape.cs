using TsunamiPolicy.Catalog.Outlines;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Importing.ZoneOutlines;

/// <summary>One feature of a shapefile or of GeoJSON.</summary>
/// <param name="Zone">Null when its fields name none.</param>
/// <param name="Rings">Empty when it is no polygon.</param>
internal sealed record ZoneShape(ZoneId? Zone, IReadOnlyList<GeoPoint[]> Rings)
{
    private static readonly string[] WholeIdFields = ["ID", "UGC", "STATE_ZONE", "ZONE"];

    /// <param name="field">The text of the field that has this name, in any letter case.</param>
    public static ZoneId? ZoneNamedBy(Func<string, string?> field)
    {
        var inTwoFields = $"{field("STATE")?.Trim()}{field("ZONE")?.Trim().PadLeft(3, '0')}";
        return WholeIdFields.Select(field).Append(inTwoFields).Select(Parse).FirstOrDefault(zone => zone is not null);
    }

    /// <summary>Takes CAZ006, CA006, or an address that ends in either.</summary>
    public static ZoneId? Parse(string? text)
    {
        var last = $"{text}".Split('/')[^1].Trim();
        return ZoneId.TryParse(last.Length == 5 ? last.Insert(2, "Z") : last);
    }
}
