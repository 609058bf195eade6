using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Codes;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Cuts a text product at its UGC lines and at each $$, and reads each piece.</summary>
internal sealed partial class TextSegments(
    AwipsId product, WarningCenter center, DateTimeOffset issued, ParseContext context, SiteTables tables)
{
    private const int LongestAreaLines = 2000;

    private readonly List<Segment> segments = [];
    private int? lineWithoutVtec;

    public IReadOnlyList<Segment> Read(NormalisedText body, IReadOnlyList<Ugc.Extent> lists)
    {
        var position = 0;
        for (var index = 0; index < lists.Count; index++)
        {
            var (start, textStart) = lists[index];
            var limit = index + 1 < lists.Count ? lists[index + 1].Start : body.Length;
            var mark = body.Upper.IndexOf("$$", textStart, limit - textStart, StringComparison.Ordinal);
            if (mark < 0 && limit < body.Length)
            {
                context.Damage(body.LineAt(limit), "the segment above this UGC line does not end with $$");
            }

            ReadOutsideSegments(body[position..start]);
            position = mark < 0 ? limit : mark;
            var line = body.LineAt(start);
            ReadSegment(Ugc.Read(body[start..textStart], issued, context, line), body[textStart..position], line, isWhole: mark >= 0);
        }

        ReadOutsideSegments(body[position..]);
        if (lineWithoutVtec is { } bare && segments.Any(segment => segment.Vtec is not null))
        {
            context.Damage(bare, "this segment has no VTEC line that can be read, so its level is taken from its headline");
        }

        return segments;
    }

    private void ReadOutsideSegments(NormalisedText text)
    {
        var orphans = VtecLines.Read(text, center, context, text.LineAt);
        if (orphans.Count > 0)
        {
            var start = Math.Max(0, text.Upper.IndexOf(".TS.", StringComparison.Ordinal));
            context.Damage(text.LineAt(start), "this VTEC line has no UGC line above it");

            // Several segments may be lost here, and then one's coast would speak for the others.
            var coast = orphans.Count(orphan => !orphan.IsCancelled) > 1 ? [] : CoastOf(text[start..]);
            segments.AddRange(orphans.Select(orphan => orphan with { Coast = coast }));
        }

        tables.Read(text, null);
    }

    private static IReadOnlyList<CoastStretch> CoastOf(NormalisedText segment) =>
        CoastParser.Stretches(segment.Window(0, LongestAreaLines).Before(AreaLinesEnd()));

    private IReadOnlyList<Headline> WordedAlerts(NormalisedText segment, bool hasCodes)
    {
        var headlines = CoastParser.Headlines(segment, issued);
        return hasCodes ? headlines : AlertMentions.Find(segment, issued, mayAlert: true).AddedTo(headlines);
    }

    private void ReadSegment(Ugc ugc, NormalisedText text, int line, bool isWhole)
    {
        context.Budget.SpendSegment(line);
        var entries = VtecLines.Read(text, center, context, text.LineAt);
        var coast = CoastOf(text);

        // Where a change of level has lost its NEW line, the headline still says what stands.
        if (product.SetsAlerts() && (entries.Count == 0 || (context.IsDamaged && entries.All(entry => entry.IsCancelled))))
        {
            var worded = WordedAlerts(text, hasCodes: entries.Count > 0)
                .Where(headline => entries.All(entry => entry.Level != headline.Level)).ToList();
            if (worded.Count > 0)
            {
                lineWithoutVtec ??= line;
            }

            entries = [.. entries, .. worded.Select(each => new Segment(each.Level, each.IsCancelled, []) { Coast = each.Coast })];
        }

        if (entries.Count == 0 && product.SetsAlerts() && !(isWhole && ForInformation().IsMatch(text.Upper)))
        {
            context.Damage(line, "no level can be read for the zones of this segment");
        }
        else if (entries.Count == 0)
        {
            entries = [new(Level.Information, false, [])];
        }

        context.Budget.SpendZones(Math.Max(0, entries.Count - 1) * (ugc.Zones.Count + ugc.WholeStates.Count), line);
        segments.AddRange(entries.Select(entry => ugc.Place(entry, coast.Count > 0 ? coast : entry.Coast)));
        tables.Read(text, BulletinClassifier.StandingLevel(entries));
    }

    [GeneratedRegex(@"\.\.\.|\bBULLETIN\b|\bTSUNAMI\b| \d{3,4} (?:[AP]M|UTC) ")]
    private static partial Regex AreaLinesEnd();

    // Nearly every bulletin promises "more information", so the bare word proves nothing.
    [GeneratedRegex(@"INFORMATION(?:AL)? (?:STATEMENT|MESSAGE|BULLETIN|ONLY|PURPOSES)|INFORMATIV"
        + @"|ADVISORY (?:STATEMENT|ONLY|IS)|\bTEST\b")]
    private static partial Regex ForInformation();
}
