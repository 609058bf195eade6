namespace TsunamiPolicy.Catalog.Offices;

/// <summary>The message references that the office keeps for tsupol. Its other products must use none of them.</summary>
internal sealed record ReferenceRange(int First, int Last)
{
    public const int Fewest = 50;

    public static ReferenceRange Usual { get; } = new(900, 999);

    /// <summary>The first three fifths.</summary>
    public IEnumerable<int> ForAlerts => Enumerable.Range(First, Last - First + 1 - (2 * Fifth));

    public IEnumerable<int> ForStatements => Enumerable.Range(Last + 1 - (2 * Fifth), Fifth);

    /// <summary>No live message has one of these, so a drill cannot replace one.</summary>
    public IEnumerable<int> ForDrills => Enumerable.Range(Last + 1 - Fifth, Fifth);

    private int Fifth => (Last - First + 1) / 5;

    public static ReferenceRange? TryParse(string text)
    {
        if (text.Split(['-', '\u2013'], StringSplitOptions.TrimEntries) is not [var from, var to])
        {
            return null;
        }

        if (!int.TryParse(from, provider: null, out var first) || !int.TryParse(to, provider: null, out var last))
        {
            return null;
        }

        return first is >= 1 and <= 999 && last <= 999 && last - first + 1 >= Fewest ? new ReferenceRange(first, last) : null;
    }
}
