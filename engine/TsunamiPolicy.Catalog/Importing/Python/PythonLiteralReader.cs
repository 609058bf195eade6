using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.Python;

/// <summary>Reads the tokens of one value. Anything that Python would have to work out gives null.</summary>
internal sealed class PythonLiteralReader
{
    public const int MostItems = 500;

    private readonly Queue<PythonToken> tokens;

    private PythonLiteralReader(IEnumerable<PythonToken> tokens) => this.tokens = new Queue<PythonToken>(tokens);

    /// <exception cref="InputException">A list is past the limit.</exception>
    public static PythonValue? Read(IEnumerable<PythonToken> tokens)
    {
        var reader = new PythonLiteralReader(tokens);
        var value = reader.ReadValue();
        reader.Take(";");
        return reader.tokens.Count == 0 ? value : null;
    }

    private PythonValue? ReadValue()
    {
        if (!tokens.TryDequeue(out var first))
        {
            return null;
        }

        return (first.Kind, first.Value) switch
        {
            (PythonTokenKind.Text, _) => ReadJoinedText(first),
            (PythonTokenKind.Number, _) or (PythonTokenKind.Name, "True" or "False" or "None") => new PythonValue.Constant(first.Value),
            (PythonTokenKind.Mark, "-") => ReadNegative(),
            (PythonTokenKind.Mark, "[") => ReadItems(first, "]", ReadValue) is { } items ? new PythonValue.Sequence(items) : null,
            (PythonTokenKind.Mark, "{") => ReadItems(first, "}", ReadEntry) is { } entries ? new PythonValue.Mapping(entries) : null,
            (PythonTokenKind.Mark, "(") => ReadParenthesised(first),
            _ => null,
        };
    }

    private PythonValue.Constant? ReadNegative() =>
        TakeKind(PythonTokenKind.Number) is { } number ? new PythonValue.Constant($"-{number.Value}") : null;

    // A long text is often written as several, side by side or with a plus between them.
    private PythonValue.Text? ReadJoinedText(PythonToken first)
    {
        var joined = new StringBuilder(first.Value);
        while (true)
        {
            var hasPlus = Take("+");
            if (TakeKind(PythonTokenKind.Text) is not { } next)
            {
                return hasPlus ? null : new PythonValue.Text(joined.ToString());
            }

            joined.Append(next.Value);
        }
    }

    private PythonValue? ReadParenthesised(PythonToken opener) => ReadItems(opener, ")", ReadValue) switch
    {
        null => null,
        [var only] => only,
        var items => new PythonValue.Sequence(items),
    };

    private PythonEntry? ReadEntry() =>
        ReadValue() is { } key && Take(":") && ReadValue() is { } value ? new PythonEntry(key, value) : null;

    private List<T>? ReadItems<T>(PythonToken opener, string closer, Func<T?> readItem)
        where T : class
    {
        List<T> items = [];
        while (!Take(closer))
        {
            if (readItem() is not { } item)
            {
                return null;
            }

            items.Add(item);
            if (items.Count > MostItems)
            {
                throw new InputException($"{opener.Place}: this list has more than {MostItems} items");
            }

            if (!Take(","))
            {
                return Take(closer) ? items : null;
            }
        }

        return items;
    }

    private bool Take(string mark) => tokens.TryPeek(out var next) && next.Is(mark) && tokens.TryDequeue(out _);

    private PythonToken? TakeKind(PythonTokenKind kind) => tokens.TryPeek(out var next) && next.Kind == kind ? tokens.Dequeue() : null;
}
