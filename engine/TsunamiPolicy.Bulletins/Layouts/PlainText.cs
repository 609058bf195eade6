using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads the text products and CAP messages of a text that has no wrapping.</summary>
internal static partial class PlainText
{
    /// <returns>Nothing where the text has no heading and no CAP message.</returns>
    public static IReadOnlyList<BulletinReadResult> Read(string source, string text, ExpansionBudget budget, DateTimeOffset now)
    {
        var parts = FileParts.Split(NormalisedText.From(text)).Take(BulletinLimits.MaxBulletins + 1).ToList();
        if (parts.Count == 0)
        {
            return [];
        }

        if (parts.Count > BulletinLimits.MaxBulletins)
        {
            return [TooMany(source, parts[^1].Text.LineAt(0))];
        }

        var top = TestBanners.AtTop(text, parts[0]);
        List<BulletinReadResult> results = [];
        foreach (var (index, part) in parts.Index())
        {
            var banner = top ?? (index > 0 ? TestBanners.Between(parts[index - 1], results[^1], part) : null);
            var result = Read(source, part, new ParseContext(budget), now) with { Source = source, Text = text };
            results.Add(result.Under(banner));
        }

        return results;
    }

    public static BulletinReadResult TooMany(string source, int line) =>
        BulletinReadResult.Refusal(source, line, $"the file holds over {BulletinLimits.MaxBulletins} bulletins, the limit; split it");

    /// <summary>For a text with no heading. One that has a bulletin's other marks must not be passed over.</summary>
    public static BulletinReadResult RefuseWhole(string source, string text, bool isFromMarkup)
    {
        var normalised = NormalisedText.From(text);
        var cause = isFromMarkup ? FileParts.NoneInMarkup : FileParts.WhyNone(normalised);
        return BulletinReadResult.Refusal(source, 1, cause, isUnrelated: !BulletinMarks().IsMatch(normalised.Upper));
    }

    private static BulletinReadResult Read(string source, FilePart part, ParseContext context, DateTimeOffset now)
    {
        try
        {
            var bulletin = part.Heading is { } heading
                ? TextBulletin.Read(heading, part.Text, context, now)
                : CapBulletin.Read(part.Text, context);
            return new BulletinReadResult(bulletin, null);
        }
        catch (BulletinFormatException refusal)
        {
            return BulletinReadResult.Refusal(source, refusal.Line, refusal.Message, refusal.IsUnrelated);
        }
    }

    [GeneratedRegex(@"\.TS\.[WYA]\.\d{4}|TSUNAMI (?:MESSAGE|BULLETIN|INFORMATION STATEMENT) NUMBER \d")]
    private static partial Regex BulletinMarks();
}
