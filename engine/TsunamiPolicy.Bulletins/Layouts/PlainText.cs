using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads the text products and CAP messages of a text that has no wrapping.</summary>
internal static partial class PlainText
{
    /// <returns>Nothing where the text has no heading and no CAP message.</returns>
    public static IReadOnlyList<Reading> Read(string source, string text, Allowance allowance, DateTimeOffset now)
    {
        var parts = FileParts.Split(Prose.From(text)).Take(BulletinLimits.MaxBulletins + 1).ToList();
        if (parts.Count == 0)
        {
            return [];
        }

        if (parts.Count > BulletinLimits.MaxBulletins)
        {
            return [TooMany(source, parts[^1].Text.LineAt(0))];
        }

        var top = Banners.AtTop(text, parts[0]);
        List<Reading> readings = [];
        foreach (var (index, part) in parts.Index())
        {
            var banner = top ?? (index > 0 ? Banners.Between(parts[index - 1], readings[^1], part) : null);
            var reading = Read(source, part, new Findings(allowance), now) with { Source = source, Text = text };
            readings.Add(reading.Under(banner));
        }

        return readings;
    }

    public static Reading TooMany(string source, int line) =>
        Reading.Refusal(source, line, $"the file holds over {BulletinLimits.MaxBulletins} bulletins, the limit; split it");

    /// <summary>For a text with no heading. One that has a bulletin's other marks must not be passed over.</summary>
    public static Reading RefuseWhole(string source, string text, bool isFromMarkup)
    {
        var prose = Prose.From(text);
        var cause = isFromMarkup ? FileParts.NoneInMarkup : FileParts.WhyNone(prose);
        return Reading.Refusal(source, 1, cause, isUnrelated: !BulletinMarks().IsMatch(prose.Upper));
    }

    private static Reading Read(string source, FilePart part, Findings findings, DateTimeOffset now)
    {
        try
        {
            var bulletin = part.Heading is { } heading
                ? TextBulletin.Read(heading, part.Text, findings, now)
                : CapBulletin.Read(part.Text, findings);
            return new Reading(bulletin, null);
        }
        catch (RefusalException refusal)
        {
            return Reading.Refusal(source, refusal.Line, refusal.Message, refusal.IsUnrelated);
        }
    }

    [GeneratedRegex(@"\.TS\.[WYA]\.\d{4}|TSUNAMI (?:MESSAGE|BULLETIN|INFORMATION STATEMENT) NUMBER \d")]
    private static partial Regex BulletinMarks();
}
