using System.Xml.Linq;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>The symbols that the map and its key share.</summary>
internal static class Markers
{
    public static XElement Site(Pixel at) => At("site", at, "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0");

    public static XElement LeaderEnd(Pixel at) => At("leader-end", at, "M-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0");

    public static XElement BreakPoint(Pixel at) => At("break-point", at, "M0-5.5 5.5 0 0 5.5-5.5 0z");

    public static XElement Epicenter(Pixel at) =>
        At("epicenter", at, "M0-10 2.6-3.6 9.5-3.1 4.2 1.4 5.9 8.1 0 4.4-5.9 8.1-4.2 1.4-9.5-3.1-2.6-3.6z");

    /// <param name="bearing">In degrees clockwise from north.</param>
    public static XElement Arrow(Pixel at, double bearing) => At("epicenter", at, "M0-16 10-1H3.5V15h-7V-1H-10z", bearing);

    private static XElement At(string look, Pixel at, string data, double turn = 0)
    {
        var marker = Svg.Path($"marker {look}", data);
        marker.Add(new XAttribute("transform", $"translate({at.X:0.#} {at.Y:0.#})rotate({turn:0})"));
        return marker;
    }
}
