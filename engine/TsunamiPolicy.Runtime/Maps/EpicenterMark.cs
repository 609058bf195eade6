using System.Xml.Linq;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Outlines;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>A star at the epicenter, or an arrow at the edge of the map that points the shortest way to it.</summary>
internal sealed record EpicenterMark(XElement Marker, double Size, MapLabel Label)
{
    private const double Inset = 22;
    private const int DegreesPerBearing = 45;

    /// <summary>Null when the bulletins do not place the quake.</summary>
    public static EpicenterMark? Of(MapScene scene)
    {
        if (scene.Overview.Quake is not { } quake || Locate(quake, scene.Files.Positions) is not { } epicenter)
        {
            return null;
        }

        var name = quake.Magnitude is { } size ? $"M{size} epicenter" : "Epicenter";
        var at = scene.Frame.Project(epicenter);
        if (MapFrame.Box.Grown(-Inset / 2).Holds(at))
        {
            var text = quake.Epicenter is null ? $"{name}, roughly" : name;
            return new EpicenterMark(Markers.Epicenter(at), 20, LabelAt(at, text));
        }

        var bearing = scene.Frame.Center.BearingTo(epicenter);
        var edge = EdgeToward(bearing);
        var miles = Math.Max(10, Math.Round(scene.Coast.Min(epicenter.MilesTo) / 10) * 10);
        return new EpicenterMark(Markers.Arrow(edge, bearing), 34, LabelAt(edge, $"{name}, about {miles:N0} mi away"));
    }

    private static MapLabel LabelAt(Pixel at, string text) => new("quake", at, "", text) { Reach = 50 };

    // A text bulletin may give no coordinates, and only a distance from a town.
    private static GeoPoint? Locate(Quake quake, Positions positions) => quake switch
    {
        { Epicenter: { } given } => new GeoPoint((double)given.Longitude, (double)given.Latitude),
        { Location: QuakeLocation.Offset offset } =>
            positions.OfSite(offset.From)?.Moved(offset.Miles, (int)offset.Bearing * DegreesPerBearing),
        _ => null,
    };

    private static Pixel EdgeToward(double bearing)
    {
        var inner = MapFrame.Box.Grown(-Inset);
        var (across, up) = Math.SinCos(double.DegreesToRadians(bearing));
        var distance = Math.Min(inner.Width / 2 / Math.Abs(across), inner.Height / 2 / Math.Abs(up));
        return new Pixel(inner.Center.X + (across * distance), inner.Center.Y - (up * distance));
    }
}
