using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>One line of a file of outlines or positions, written as "kind name: numbers".</summary>
internal sealed record MapFileLine(string File, int Number, string Kind, string Name, string Numbers)
{
    public const string Format = "format 1";

    /// <exception cref="InputException">The file is of another format, or a line has another shape.</exception>
    public static IEnumerable<MapFileLine> AllOf(SourceText source)
    {
        var hasFormat = false;
        foreach (var (index, line) in source.Text.Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            if (line.Length == 0 || line.StartsWith('#'))
            {
                continue;
            }

            if (hasFormat)
            {
                yield return Parse(source.Name, index + 1, line);
            }
            else if (!Words.OneLine(line.Replace(':', ' ')).Equals(Format, StringComparison.OrdinalIgnoreCase))
            {
                throw new InputException($"{source.Name}, line {index + 1}: the file must begin with '{Format}'.");
            }

            hasFormat = true;
        }
    }

    public InputException Fault(string cause) => new($"{File}, line {Number}: {cause}.");

    private static MapFileLine Parse(string file, int number, string line)
    {
        var colon = line.LastIndexOf(':');
        if (colon < 0 || Words.OneLine(line[..colon]).Split(' ', 2) is not [var kind, var name])
        {
            throw new InputException($"{file}, line {number}: expected a kind, a name, a colon and numbers.");
        }

        return new MapFileLine(file, number, kind.ToLowerInvariant(), name, line[(colon + 1)..]);
    }
}
