using System.Text;
using System.Xml;
using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>An element of a CAP message, by its name in capitals.</summary>
internal sealed class CapElement(string name, int line)
{
    public const int MaxDepth = 32;

    private readonly List<CapElement> children = [];
    private readonly StringBuilder text = new();

    public string Name => name;

    public int Line => line;

    /// <summary>Its end tag was reached.</summary>
    public bool IsWhole { get; private set; }

    /// <summary>Empty unless whole, since half a value can mean something else.</summary>
    public string Value => IsWhole ? text.ToString().Trim() : "";

    /// <summary>Reads as far as the XML is well formed, and reports the rest as damage.</summary>
    public static CapElement Parse(NormalisedText source, ParseContext context)
    {
        if (source.Upper.StartsWith("<!DOCTYPE", StringComparison.Ordinal))
        {
            throw new BulletinFormatException(source.LineAt(0), "the XML has a DTD, which CAP does not use and which is never read");
        }

        var document = new CapElement("", source.LineAt(0));
        var open = new Stack<CapElement>([document]);

        // Line ends and gaps are kept for the tables in a description. Prefixes may be declared on a wrapper that is not here.
        var lineStarts = LineStarts(source.LaidOut);
        int LineAt(int row, int column) => source.LineAt(lineStarts[Math.Clamp(row - 1, 0, lineStarts.Count - 1)] + column - 1);

        var xml = source.LaidOut.Replace("&GT;", "&gt;").Replace("&LT;", "&lt;").Replace("&AMP;", "&amp;").Replace("&QUOT;", "&quot;");
        using var reader = new XmlTextReader(new StringReader(xml))
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            Namespaces = false,
        };
        try
        {
            while (reader.Read())
            {
                Take(reader, open, LineAt(reader.LineNumber, reader.LinePosition));
            }
        }
        catch (XmlException error)
        {
            var errorLine = error.LinePosition > 0 ? LineAt(error.LineNumber, error.LinePosition) : source.LineAt(source.Length);
            var element = ParseContext.Quote(open.Peek().Name.ToLowerInvariant());
            context.Damage(errorLine, $"the XML is cut off or garbled inside {element}");
        }

        return document.children.FirstOrDefault() ?? document;
    }

    public IEnumerable<CapElement> All(string childName) => children.Where(child => child.Name == childName);

    public string ValueOf(string childName) => All(childName).FirstOrDefault()?.Value ?? "";

    public IEnumerable<string> ValuesOf(params string[] childNames) => childNames.SelectMany(All).Select(child => child.Value);

    private static List<int> LineStarts(string text)
    {
        List<int> starts = [0];
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
        {
            starts.Add(end + 1);
        }

        return starts;
    }

    private static void Take(XmlReader reader, Stack<CapElement> open, int line)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element when open.Count > MaxDepth:
                throw new BulletinFormatException(line, $"the XML is nested over {MaxDepth} deep, the limit");
            case XmlNodeType.Element:
                var localName = reader.Name[(reader.Name.IndexOf(':') + 1)..];
                var element = new CapElement(localName.ToUpperInvariant(), line) { IsWhole = reader.IsEmptyElement };
                open.Peek().children.Add(element);
                if (!element.IsWhole)
                {
                    open.Push(element);
                }

                break;
            case XmlNodeType.EndElement:
                open.Pop().IsWhole = true;
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA:
                open.Peek().text.Append(reader.Value);
                break;
            case XmlNodeType.EntityReference:
                open.Peek().text.Append('?');
                break;
        }
    }
}
