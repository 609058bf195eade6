using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>The form of an index and of a bundle's list of contents: one "name: value" a line, and a signature over them all.</summary>
/// <param name="Lines">Those after the format and the kind.</param>
internal sealed record SignedLines(string File, IReadOnlyList<(string Name, string Value)> Lines, KeyId Key)
{
    private const string FormatLine = "format: 1";

    public static string Write(string kind, IEnumerable<(string Name, string Value)> lines, Func<string, Signature> sign)
    {
        var statement = $"{FormatLine}\nkind: {kind}\n{string.Concat(lines.Select(line => $"{line.Name}: {line.Value}\n"))}";
        var signature = sign(statement);
        return $"{statement}key: {signature.PublicKey}\nsignature: {signature.Value}\n";
    }

    /// <summary>Holds the text against its own signature. Whether its key is trusted is for the caller to say.</summary>
    /// <exception cref="InputException">It is cut short, altered, or of another kind or format.</exception>
    public static SignedLines Read(SourceText source, string kind)
    {
        var lines = source.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines is [var first, ..] && first.StartsWith("format: ", StringComparison.Ordinal) && first != FormatLine)
        {
            throw new InputException($"{source.Name}: the {kind} is of a format that this release does not know. Upgrade tsupol.");
        }

        if (lines is not [FormatLine, var second, ..] || second != $"kind: {kind}")
        {
            throw new InputException($"{source.Name}: this is not a tsupol {kind}, or it is cut short.");
        }

        if (lines.Select(Split).ToArray() is not [_, _, .. var body, ("key", var key), ("signature", var value)])
        {
            throw new InputException($"{source.Name}: the {kind} does not end with its signature, so it is cut short or was altered.");
        }

        var signature = new Signature("", key, value);
        if (!signature.Covers(string.Join('\n', lines[..^2]) + "\n"))
        {
            throw new InputException($"{source.Name}: the {kind} does not match its signature, so it was altered or is cut short.");
        }

        return new SignedLines(source.Name, body, KeyId.TryParse(signature.KeyId)!);
    }

    /// <exception cref="InputException">A line with this name cannot be read.</exception>
    public IReadOnlyList<T> All<T>(string name, Func<string, T?> parse)
        where T : class => [.. Lines.Where(line => line.Name == name).Select(line => parse(line.Value) ?? throw Damaged(name))];

    /// <exception cref="InputException">There is not exactly one such line.</exception>
    public string One(string name) => All(name, value => value) is [var only] ? only : throw Damaged(name);

    public InputException Damaged(string name) => new($"{File}: a '{name}' line is missing or cannot be read.");

    private static (string Name, string Value) Split(string line) =>
        line.Split(": ", 2) is [var name, var value] ? (name, value) : (line, "");
}
