using System.Text;
using System.Xml;
using TsunamiPolicy.Bulletins.Layouts;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>XML that carries a bulletin as the text of an element, as the NOAA Weather Wire does.</summary>
internal static class XmlWrapping
{
    public static FileContent Unwrap(string xml, Unwrapper file)
    {
        var settings = new XmlReaderSettings { ConformanceLevel = ConformanceLevel.Fragment, CheckCharacters = false };
        var text = new StringBuilder();
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), settings);
            while (reader.Read())
            {
                if (reader.Depth > CapElement.MaxDepth)
                {
                    throw new BulletinFormatException(1, $"the XML is nested over {CapElement.MaxDepth} deep, the limit");
                }

                if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Comment)
                {
                    text.Append(reader.Value).Append('\n');
                }
            }
        }
        catch (XmlException)
        {
            // It is cut off, or is loose HTML. The page reader takes either, but not a CDATA section, whose text is plain already.
            if (xml.Contains("<![CDATA[", StringComparison.Ordinal))
            {
                return new FileContent.Text(file.Name, xml);
            }

            return WebPageWrapping.Unwrap(xml, file);
        }

        return file.Inside().UnwrapFromMarkup(text.ToString());
    }
}
