using System.Xml.Linq;
using TsunamiPolicy.Catalog.Outlines;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>The shapes and patterns of one drawing. Each is written once, however many layers use it.</summary>
internal sealed class MapDefinitions(MapFrame frame)
{
    private const int Stripe = 4;

    // The gaps are wider than the stripes, so that a county which is partly alerted looks paler than its shore.
    private const int ExtraRest = 2;

    private readonly Dictionary<Outline, (string Id, MapShape Shape)> shapes = [];
    private readonly HashSet<string> patterns = [];

    public XElement Element { get; } = Svg.Element("defs", Pattern("no-radio", 6, 6, turn: 45, Svg.Path("mesh", "M0 3h6M3 0v6")));

    public MapShape ShapeOf(Outline outline) => Define(outline).Shape;

    public XElement Use(Outline outline, params object?[] attributes) =>
        Svg.Element("use", new XAttribute("href", $"#{Define(outline).Id}"), attributes);

    /// <param name="property">fill or stroke.</param>
    public XAttribute Paint(string property, Shade shade)
    {
        if (patterns.Add(shade.Name))
        {
            Element.Add(PatternOf(shade));
        }

        return new XAttribute(property, $"url(#{shade.Name})");
    }

    private static XElement PatternOf(Shade shade)
    {
        var looks = shade.Looks;
        var stripes = looks.Select((look, index) => StripeOf(look, index * Stripe));
        var width = (looks.Count * Stripe) + (shade.HasRest ? ExtraRest : 0);
        return Pattern(shade.Name, width, Stripe, turn: looks.Count > 1 ? 45 : 0, stripes);
    }

    // Dots and dashes tell the levels apart without their colours. A stripe overlaps its tile, so that no seam shows.
    private static XElement?[] StripeOf(string look, int left) =>
    [
        Svg.Rectangle(look, new PixelBox(left, -1, Stripe + ExtraRest + 1, Stripe + 2)),
        look switch
        {
            "advisory" => Svg.Path("dot", $"M{left + 2} 2h0"),
            "watch" => Svg.Path("dash", $"M{left} 2h{Stripe}"),
            _ => null,
        },
    ];

    private static XElement Pattern(string id, int width, int height, int turn, params object[] content) => Svg.Element(
        "pattern",
        new XAttribute("id", id),
        Svg.Number("width", width),
        Svg.Number("height", height),
        new XAttribute("patternUnits", "userSpaceOnUse"),
        new XAttribute("patternTransform", $"rotate({turn})"),
        content);

    private (string Id, MapShape Shape) Define(Outline outline)
    {
        if (!shapes.TryGetValue(outline, out var known))
        {
            known = ($"s{shapes.Count}", frame.Project(outline));
            shapes[outline] = known;
            Element.Add(Svg.Element("path", new XAttribute("id", known.Id), new XAttribute("d", known.Shape.PathData())));
        }

        return known;
    }
}
