using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins;

/// <summary>A bulletin, or why it was refused: the file, the line and the cause.</summary>
internal sealed record Reading(Bulletin? Bulletin, string? Error);

internal static class BulletinReader
{
    public const int MaxBytes = 4 * 1024 * 1024;

    public const int MaxBulletins = 1000;

    /// <summary>One reading for each bulletin in the file, and at least one. Bad input never throws.</summary>
    /// <param name="now">Supplies the year and month when the text has none.</param>
    public static IReadOnlyList<Reading> Read(string fileName, ReadOnlySpan<byte> bytes, DateTimeOffset now)
    {
        if (bytes.Length > MaxBytes)
        {
            return [Refuse(fileName, 1, $"the file is over {MaxBytes / 1024 / 1024} MB, the limit for bulletins")];
        }

        var text = Mail.Unwrap(TextDecoder.Decode(bytes));
        var file = Prose.From(text);
        var parts = FileParts.Split(file).Take(MaxBulletins + 1).ToList();
        if (parts.Count == 0)
        {
            return [Refuse(fileName, 1, FileParts.WhyNone(file))];
        }

        if (parts.Count > MaxBulletins)
        {
            return [Refuse(fileName, parts[^1].Text.LineAt(0), $"the file holds over {MaxBulletins} bulletins, the limit; split it")];
        }

        var allowance = new Allowance();
        var readings = parts.ConvertAll(part => Read(fileName, part, new Findings(allowance), now));
        var top = Banners.AtTop(text, parts[0]);
        return [.. readings.Select(
            (each, index) => each.Under(top ?? (index > 0 ? Banners.After(parts[index - 1], readings[index - 1]) : null)))];
    }

    private static Reading Read(string fileName, FilePart part, Findings findings, DateTimeOffset now)
    {
        try
        {
            var (heading, text) = part;
            return new(heading is null ? CapBulletin.Read(text, findings) : TextBulletin.Read(heading, text, findings, now), null);
        }
        catch (RefusalException refusal)
        {
            return Refuse(fileName, refusal.Line, refusal.Message);
        }
    }

    private static Reading Refuse(string fileName, int line, string cause) => new(null, $"{fileName}:{line}: {cause}.");
}
