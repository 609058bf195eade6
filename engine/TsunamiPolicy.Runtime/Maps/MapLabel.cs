using System.Xml.Linq;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Words that belong to a place on the map.</summary>
/// <param name="Look">Its classes in drawing.css.</param>
/// <param name="Bold">Follows the text.</param>
internal sealed record MapLabel(string Look, Pixel Anchor, string Text, string Bold = "")
{
    /// <summary>The places that it could point to. The nearer to its anchor, the better.</summary>
    public IReadOnlyList<Pixel> Anchors { get; init; } = [Anchor];

    /// <summary>The look of the level that it names, if it names one.</summary>
    public string? Level { get; init; }

    public double FontSize { get; init; } = 13;

    /// <summary>It is written on a plate, and not straight on the map.</summary>
    public bool HasPlate { get; init; } = true;

    /// <summary>It names an area, and so is best written right on it.</summary>
    public bool MayCoverAnchor { get; init; }

    /// <summary>How far from its place it may stand, with a line between them.</summary>
    public double Reach { get; init; } = double.MaxValue;

    public double Width => TextWidth + (2 * Padding);

    public double Height => FontSize + Padding + 1;

    private double Padding => HasPlate ? 4 : 1;

    private double TextWidth => Svg.WidthOf(Text, FontSize) + Svg.WidthOf(Bold, FontSize, isBold: true);

    public XElement DrawIn(PixelBox box)
    {
        var start = new Pixel(box.Left + Padding, box.Center.Y + (FontSize * 0.36));
        var bold = Bold.Length == 0 ? null : Svg.Element("tspan", Bold);
        return Svg.Element(
            "g",
            Svg.Look($"label {Look}"),
            Svg.Number("font-size", FontSize),
            HasPlate ? Svg.Rectangle("plate", box) : null,
            Svg.Text(start, TextWidth, Text, bold));
    }
}
