using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model;

internal static class ZoneList
{
    /// <summary>Reads CAZ006,CAZ505 or the UGC's own CAZ006-505>509.</summary>
    /// <exception cref="InputException">A word is no zone, or a range runs backwards or into another state.</exception>
    public static IReadOnlyList<ZoneId> Parse(string text)
    {
        List<ZoneId> zones = [];
        foreach (var range in text.Split([',', '-', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            var ends = range.Split('>', 2);
            zones.Add(Read(ends[0], zones.LastOrDefault()));
            var last = Read(ends[^1], zones[^1]);
            if (last.State != zones[^1].State || last.Number < zones[^1].Number)
            {
                throw new InputException($"'{range}' is not a range such as CAZ505>509, which runs upward within one state.");
            }

            while (zones[^1].Number < last.Number)
            {
                zones.Add(Read($"{zones[^1].Number + 1:000}", zones[^1]));
            }
        }

        return [.. zones.Distinct()];
    }

    // A bare number is in the state of the zone before it.
    private static ZoneId Read(string word, ZoneId? previous)
    {
        var whole = word.Length == 3 && previous is not null ? $"{previous.State}Z{word}" : word;
        return ZoneId.TryParse(whole) ?? throw new InputException($"'{Words.OneLine(word)}' is not a zone such as CAZ006.");
    }
}
