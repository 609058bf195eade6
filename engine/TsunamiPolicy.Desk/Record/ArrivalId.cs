using System.Globalization;

namespace TsunamiPolicy.Desk.Record;

/// <summary>
/// A bulletin or a felt quake, by the journal entry that brought it: 42, or 42.2 for a file's second.
/// </summary>
internal sealed record ArrivalId(long Entry, int Part = 1)
{
    public static ArrivalId? TryParse(string? text) => $"{text}".Split('.') switch
    {
        [var entry] when Number(entry) is { } number => new(number),
        [var entry, var part] when (Number(entry), Number(part)) is ({ } number, { } index) => new(number, index),
        _ => null,
    };

    public override string ToString() => Part == 1 ? $"{Entry}" : $"{Entry}.{Part}";

    private static int? Number(string text) => int.TryParse(text, NumberStyles.None, null, out var number) ? number : null;
}
