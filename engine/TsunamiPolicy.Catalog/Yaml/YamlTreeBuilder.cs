using TsunamiPolicy.Model.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TsunamiPolicy.Catalog.Yaml;

/// <summary>Turns the parser's events into nodes, and refuses the parts of YAML that hide what a file says.</summary>
internal sealed class YamlTreeBuilder(YamlDocument document, TidiedYaml text)
{
    private const string SyntaxHelp = "line up the indentation, close every bracket and quote, and put quotes around text that holds ': '";

    private readonly Parser parser = new(new StringReader(text.Text));

    public YamlNode Build()
    {
        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
            {
                return YamlNode.Empty(document, document.Source.At(0, 0));
            }

            var root = ReadNode(1);
            parser.Consume<DocumentEnd>();
            if (parser.TryConsume<DocumentStart>(out var second) && ReadNode(1).Shape != YamlShape.Empty)
            {
                document.Report(YamlCode.Unsupported, PlaceOf(second), "a second document starts here", "keep one document in a file");
            }

            return root;
        }
        catch (MaximumRecursionLevelReachedException deep)
        {
            return Fail(YamlCode.PastLimit, Between(deep.Start, deep.End), deep.Message, null);
        }
        catch (YamlException error)
        {
            var cause = error.Message.TrimEnd('.');
            return Fail(YamlCode.Syntax, Between(error.Start, error.End), $"this is not valid YAML ({Words.OneLine(cause)})", SyntaxHelp);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws whatever some unclosed brackets and bad escapes lead it to, with no message of its own.
            var place = parser.Current is { } last ? PlaceOf(last) : document.Source.At(0, 0);
            return Fail(YamlCode.Syntax, place, "what follows this is not valid YAML", SyntaxHelp);
        }
    }

    private YamlNode ReadNode(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var place = PlaceOf(start);
        if (depth > YamlDocument.DeepestNesting)
        {
            throw new MaximumRecursionLevelReachedException(
                start.Start, start.End, $"this is nested more than {YamlDocument.DeepestNesting} deep");
        }

        var node = start switch
        {
            Scalar { Value: "" or "~", Style: ScalarStyle.Plain } => YamlNode.Empty(document, place),
            Scalar scalar => YamlNode.OfText(document, place, scalar.Value),
            SequenceStart => ReadList(place, depth),
            MappingStart => ReadMapping(place, depth),
            _ => null,
        };
        if (node is null || start is NodeEvent { Anchor.IsEmpty: false } or NodeEvent { Tag.IsEmpty: false })
        {
            const string Help = "write the value out, in quotes if it starts with &, * or !";
            return Fail(YamlCode.Unsupported, place, "anchors, aliases and tags are not read", Help);
        }

        return node;
    }

    private YamlNode ReadList(SourcePlace start, int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return YamlNode.OfList(document, start, items);
    }

    private YamlNode ReadMapping(SourcePlace start, int depth)
    {
        var entries = new List<YamlEntry>();
        var seen = new Dictionary<string, YamlNode>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            // The library gives such a line no value, so every later key would be paired with the wrong one.
            if (parser.Current is Scalar { Value: "", Style: ScalarStyle.Plain } missing)
            {
                // At the left margin the library marks the key before it, and only the value has a true place.
                var marked = missing.Start.Column == 1 && parser.MoveNext() ? parser.Current : missing;
                throw new YamlException(marked.Start, marked.End, "a key is missing before the colon");
            }

            var key = ReadNode(depth + 1);
            var value = ReadNode(depth + 1);
            if (key.Text() is not { } name)
            {
                continue;
            }

            if (seen.TryAdd(YamlMapping.Normalise(name), key))
            {
                entries.Add(new YamlEntry(name, key, value));
            }
            else
            {
                var first = seen[YamlMapping.Normalise(name)];
                key.Report(YamlCode.DuplicateKey, $"'{name}' is given twice", $"it is also on line {first.Place.Line}");
            }
        }

        return YamlNode.OfMapping(document, start, entries);
    }

    private YamlNode Fail(int code, SourcePlace place, string message, string? help)
    {
        document.Report(code, place, message, help);
        return YamlNode.Broken(document, place);
    }

    private SourcePlace PlaceOf(ParsingEvent parsed) => Between(parsed.Start, parsed.End);

    private SourcePlace Between(Mark start, Mark end) =>
        document.Source.At(text.Origin(start.Index), text.Origin(end.Index) - text.Origin(start.Index));
}
