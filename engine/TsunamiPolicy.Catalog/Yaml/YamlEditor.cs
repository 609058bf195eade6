using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Yaml;

/// <summary>Small changes to the text of a sound YAML file, which leave its comments and layout alone. A path is a chain of keys.</summary>
internal sealed class YamlEditor(SourceText source)
{
    private const int WidestLine = 120;

    public SourceText Source { get; private set; } = source;

    private string Text => Source.Text;

    /// <summary>One line of outside text, as a value that reads back the same in a list or a mapping.</summary>
    public static string Quote(string text)
    {
        var isPlain = text.Length > 0
            && char.IsLetterOrDigit(text[0])
            && text.All(letter => char.IsLetterOrDigit(letter) || " .'/()&-".Contains(letter));
        if (isPlain)
        {
            return text;
        }

        var escaped = TextDecoder.StraightenQuotes(text).Replace("\\", "\\\\").Replace("\"", "\\\"");
        return $"\"{escaped}\"";
    }

    /// <summary>Only a key of the top mapping may be missing.</summary>
    public void AddItem(string[] path, string item)
    {
        var entry = Find(path);
        switch (entry?.Value)
        {
            case null:
                AppendLine($"{path[0]}: [{item}]");
                break;
            case { Shape: YamlShape.Empty } nothing:
                Splice(nothing.Place.Start, nothing.Place.Length, $" [{item}]");
                break;
            case { Shape: YamlShape.Text } lone:
                Splice(lone.Place.Start, lone.Place.Length, $"[{lone.Place.Text}, {item}]");
                break;
            case var list when list.List() is []:
                Splice(list.Place.Start + 1, 0, item);
                break;
            case var list when IsInBrackets(list):
                var last = list.List()[^1].Place;
                var fits = last.Column + last.Length + item.Length + 2 <= WidestLine;
                Splice(last.End, 0, fits ? $", {item}" : $",\n{IndentOf(entry.Key.Place)}  {item}");
                break;
            case var list:
                var above = list.List()[^1].Place;
                Splice(EndOfLine(above.End), 0, $"\n{IndentOf(above)}- {item}");
                break;
        }
    }

    public void RemoveItem(string[] path, string item)
    {
        while (Find(path)?.Value is { } list && list.List().FirstOrDefault(each => IsItem(each, item))?.Place is { } place)
        {
            var (before, after) = (Text[..place.Start].TrimEnd(' ', '\t'), Text[place.End..].TrimStart(' ', '\t'));
            var (start, end) = (place.Start, Text.Length - after.Length);
            if (!IsInBrackets(list))
            {
                if (list.Shape == YamlShape.List)
                {
                    start = place.Start - (place.Column - 1) + IndentOf(place).Length;
                }
            }
            else if (after.StartsWith(','))
            {
                end = Text.Length - after[1..].TrimStart(' ', '\t').Length;
            }
            else if (before.EndsWith(','))
            {
                (start, end) = (before.Length - 1, place.End);
            }

            // Leave no blank line, and no space at the end of one.
            if (end == EndOfLine(end))
            {
                start = Text[..start].TrimEnd(' ', '\t').Length;
                if (Text[start - 1] == '\n')
                {
                    start--;
                }
            }

            Splice(start, end - start, "");
        }
    }

    /// <summary>Puts a mapping of the given 'key: value' fields first in a mapping, which may be empty or missing.</summary>
    public void AddEntry(string[] path, string key, string[] fields)
    {
        if (Find(path) is not { Value.Shape: not YamlShape.Empty } parent)
        {
            Put([.. path, key], "");
            foreach (var field in fields.Reverse().Select(field => field.Split(": ", 2)))
            {
                Set([.. path, key, field[0]], field[1]);
            }

            return;
        }

        if (IsInBrackets(parent.Value))
        {
            Splice(parent.Value.Place.Start + 1, 0, $"{key}: {{{string.Join(", ", fields)}}}, ");
            return;
        }

        var indent = IndentOf(parent.Value.Entries()[0].Key.Place);
        var lines = string.Concat(fields.Select(field => $"\n{indent}{indent}{field}"));
        Splice(EndOfLine(parent.Key.Place.End), 0, $"\n{indent}{key}:{lines}");
    }

    /// <summary>Gives a key a value written on one line. The key may be missing, but not those above it.</summary>
    public void Set(string[] path, string value)
    {
        var line = $"{Quote(path[^1])}: {value}".TrimEnd();
        var entry = Find(path);
        var above = path.Length > 1 ? Find(path[..^1]) : null;
        switch (entry?.Value, above)
        {
            case ({ } old, _):
                Splice(old.Place.Start, old.Place.Length, old.Place.Length == 0 ? $" {value}" : value);
                break;
            case (_, null):
                AppendLine($"\n{line}");
                break;
            case (_, { Value: { Shape: YamlShape.Empty } nothing } parent):
                Splice(EndOfLine(nothing.Place.End), 0, $"\n{IndentOf(parent.Key.Place)}  {line}");
                Splice(nothing.Place.Start, nothing.Place.Length, "");
                break;
            case (_, var parent) when IsInBrackets(parent.Value):
                Splice(parent.Value.Place.Start + 1, 0, parent.Value.Entries().Count > 0 ? $"{line}, " : line);
                break;
            case (_, var parent):
                Splice(EndOfLine(parent.Key.Place.End), 0, $"\n{IndentOf(parent.Value.Entries()[0].Key.Place)}{line}");
                break;
        }
    }

    /// <summary>As <see cref="Set"/>, and it adds any key above that is missing.</summary>
    public void Put(string[] path, string value)
    {
        var isInBrackets = false;
        for (var depth = 1; depth < path.Length; depth++)
        {
            if (Find(path[..depth]) is null)
            {
                Set(path[..depth], isInBrackets ? "{}" : "");
            }

            isInBrackets = Find(path[..depth])!.Value is { Shape: not YamlShape.Empty } above && IsInBrackets(above);
        }

        Set(path, value);
    }

    /// <summary>Null when the key is missing.</summary>
    public YamlShape? ShapeOf(params string[] path) => Find(path)?.Value.Shape;

    private static bool IsItem(YamlNode node, string item) => item.Equals(node.Text()?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static string IndentOf(SourcePlace place) => place.LineText[..^place.LineText.TrimStart(' ', '\t').Length];

    private bool IsInBrackets(YamlNode node) => Text[node.Place.Start] is '[' or '{';

    private int EndOfLine(int position) => Text.IndexOf('\n', position) is >= 0 and var end ? end : Text.Length;

    private YamlEntry? Find(string[] path)
    {
        var document = YamlDocument.Parse(Source);
        if (document.Diagnostics.Count > 0)
        {
            throw new InputException($"{Source.Name}: this layout cannot be edited safely. Put each key on a line of its own.");
        }

        return path.Skip(1).Aggregate(document.Root.Find(path[0]), (entry, key) => entry?.Value.Find(key));
    }

    private void AppendLine(string line) => Splice(Text.Length, 0, Text.EndsWith('\n') ? $"{line}\n" : $"\n{line}\n");

    private void Splice(int start, int length, string replacement) =>
        Source = new SourceText(Source.Name, Text[..start] + replacement + Text[(start + length)..]);
}
