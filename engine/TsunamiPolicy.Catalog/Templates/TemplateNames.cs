namespace TsunamiPolicy.Catalog.Templates;

/// <summary>Every name that a template can use. Stored templates rely on them, so names are only ever added.</summary>
internal static class TemplateNames
{
    private static readonly string[] OfAlert =
    [
        "level", "name", "a", "the", "change", "previous", "area", "coast", "ugc", "zone_names", "arrivals_past", "has_heights",
        "short_area", "issued", "arrivals_elsewhere", "any_passed", "local", "local.impacts",
        "arrivals", "arrivals.site", "arrivals.time", "arrivals.height", "arrivals.passed",
        "observations", "observations.site", "observations.time", "observations.height", "observations.passed",
    ];

    /// <summary>The members of a list are those of its items.</summary>
    public static IReadOnlySet<string> All { get; } = new HashSet<string>(
    [
        "office", "office.id", "office.name", "office.spoken_name", "office.station",
        "heading",
        "product",
        "now",
        "ugc",
        "zone_names",
        "issued",
        "issued_with_zone",
        "time_zone",
        "several_time_zones",
        "onset",
        "onset_past",
        "eas",
        "update_minutes",
        "statement_minutes",
        "no_danger",
        "evaluating",
        "quake", "quake.known", "quake.magnitude", "quake.time", "quake.time_with_zone", "quake.place", "quake.depth_miles",
        "bulletin", "bulletin.product", "bulletin.heading", "bulletin.center",
        "received", "received.stamp", "received.date", "received.time",
        "felt", "felt.shaking", "felt.seconds", "felt.mmi", "felt.place", "felt.damage", "felt.reported",
        "local", "local.impacts", "local.tides", "local.links", "local.name", "local.email", "local.phone", "local.felt_in",
        "retracted", "retracted.time", "retracted.the", "retracted.cancellation", "retracted.nothing_stands",
        "alert", .. OfAlert.Select(name => "alert." + name),
        "segments", .. OfAlert.Select(name => "segments." + name),
        "standing", .. OfAlert.Select(name => "standing." + name),
        "elsewhere", .. OfAlert.Select(name => "elsewhere." + name),
        "higher", .. OfAlert.Select(name => "higher." + name),
    ]);

    private static ILookup<string, string> ByOwner { get; } =
        All.ToLookup(path => path[..Math.Max(0, path.LastIndexOf('.'))], path => path[(path.LastIndexOf('.') + 1)..]);

    /// <summary>Lists and text have one.</summary>
    public static bool HasSize(string path)
    {
        var isList = path.Split('.')[^1] is "segments" or "standing" or "elsewhere" or "higher" or "arrivals" or "observations";
        return isList || !MembersOf(path).Any();
    }

    /// <param name="path">Empty for the names at the top.</param>
    public static IEnumerable<string> MembersOf(string path) => ByOwner[path];
}
