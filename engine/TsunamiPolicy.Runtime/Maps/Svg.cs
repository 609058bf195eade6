using System.Xml;
using System.Xml.Linq;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>Makes the elements of a drawing. Any text stays text.</summary>
internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    /// <summary>Null for a group that would be empty.</summary>
    public static XElement? Group(string look, IEnumerable<XElement?> content) =>
        Element("g", Look(look), content) is { HasElements: true } group ? group : null;

    public static XAttribute Look(string classes) => new("class", classes);

    public static XAttribute Number(string name, double value) => new(name, Math.Round(value, 1));

    public static XElement Path(string look, string data) => Element("path", Look(look), new XAttribute("d", data));

    public static XElement Rectangle(string look, PixelBox box) => Element(
        "rect", Look(look), Number("x", box.Left), Number("y", box.Top), Number("width", box.Width), Number("height", box.Height));

    public static XElement Line(string look, Pixel from, Pixel to) => Path(look, $"M{from.X:0.#} {from.Y:0.#}L{to.X:0.#} {to.Y:0.#}");

    /// <summary>The text is fitted to the width, so that no font can make it run into another.</summary>
    /// <param name="start">The left end of its baseline.</param>
    public static XElement Text(Pixel start, double width, params object?[] content) => Element(
        "text",
        Number("x", start.X),
        Number("y", start.Y),
        Number("textLength", width),
        new XAttribute("lengthAdjust", "spacingAndGlyphs"),
        content);

    /// <summary>Leaves out what XML cannot hold.</summary>
    public static string Plain(string text) => string.Concat(Words.OneLine(text).Where(XmlConvert.IsXmlChar));

    /// <summary>Close to the width in Arial and its look-alikes.</summary>
    public static double WidthOf(string text, double size, bool isBold = false) => text.Sum(WidthOf) * size * (isBold ? 1.06 : 1);

    private static double WidthOf(char letter) => letter switch
    {
        'i' or 'j' or 'l' or '\'' => 0.23,
        ' ' or '.' or ',' or ':' or '/' or 'f' or 't' or 'I' => 0.28,
        'r' or '-' or '(' or ')' => 0.34,
        'm' or 'M' or 'W' => 0.86,
        'w' or (>= 'A' and <= 'Z') => 0.7,
        _ => 0.55,
    };
}
