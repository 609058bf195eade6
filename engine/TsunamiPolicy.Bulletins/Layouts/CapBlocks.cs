using TsunamiPolicy.Bulletins.Codes;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads the information blocks of a CAP message. Each is a segment, with its UGC and VTEC lines as parameters.</summary>
internal sealed class CapBlocks(CapOrigin origin, bool isCancel, ParseContext context)
{
    private readonly List<Segment> segments = [];
    private readonly List<Headline> headlines = [];
    private readonly HashSet<string> codesSeen = [];

    public IReadOnlyList<Segment> Segments => segments;

    public IReadOnlyList<Headline> Headlines => headlines;

    /// <summary>A center's own geocodes can list far more than the block covers. Those of a part are the text product's zones.</summary>
    public bool HasDoubtfulZones { get; private set; }

    /// <summary>The level that the text sets where the codes only cancel.</summary>
    public Level? ReplacingLevel { get; private set; }

    public void Read(CapElement block)
    {
        context.Budget.SpendSegment(block.Line);
        var codes = CapParameter.In(block).Where(parameter => parameter.IsVtec || parameter.IsZoneList).ToList();
        var areas = NormalisedText.From(string.Join("; ", block.All("AREA").Select(area => area.ValueOf("AREADESC"))));
        var list = codes.Find(code => code.IsZoneList);

        // A block that repeats another's codes is its translation.
        var identity = string.Concat(codes.Select(code => code.Value.Upper)) + (list is null ? areas.Upper : "");
        if (codes.Count > 1 && !codesSeen.Add(identity))
        {
            return;
        }

        var worded = WordedAlerts(block);
        headlines.AddRange(worded);
        var entries = codes.Where(code => code.IsVtec)
            .SelectMany(code => VtecLines.Read(code.Value, origin.Center, context, _ => code.Line)).ToList();
        if (origin.IsPart && entries.Count > 0 && entries.TrueForAll(entry => entry.IsCancelled))
        {
            ReplacingLevel ??= Described(block).FirstOrDefault(headline => IsReplacement(headline, entries))?.Level;
        }

        var hasOwnZones = list is not null || (origin.IsPart && GeocodedZones(block).Count > 0);
        if (entries.Count == 0 && hasOwnZones)
        {
            entries.AddRange(worded.Select(headline => new Segment(headline.Level, headline.IsCancelled, [])));
        }

        if (entries.Count == 0 && hasOwnZones && block.IsWhole)
        {
            entries.Add(new(Level.Information, false, []));
        }

        var ugc = Zones(block, list, needsZones: entries.Count > 0);
        context.Budget.SpendZones(Math.Max(0, entries.Count - 1) * (ugc.Zones.Count + ugc.WholeStates.Count), block.Line);
        segments.AddRange(entries.Select(entry => ugc.Place(entry, CoastOf(entry, areas, worded))));
    }

    private static bool IsReplacement(Headline headline, List<Segment> cancelled) =>
        !headline.IsCancelled && !cancelled.Exists(entry => entry.Level == headline.Level);

    private static List<ZoneId> GeocodedZones(CapElement block) =>
    [
        .. block.All("AREA").SelectMany(area => CapParameter.In(area, "GEOCODE")).Where(code => code.Name.Upper == "UGC")
            .Select(code => ZoneId.TryParse(code.Value.Upper)).OfType<ZoneId>().Distinct(),
    ];

    private IReadOnlyList<Headline> Described(CapElement block) =>
        CoastParser.Headlines(NormalisedText.From(block.ValueOf("DESCRIPTION")), origin.Issued);

    private IReadOnlyList<Headline> WordedAlerts(CapElement block)
    {
        // A part's headline is made by the service. It says "issued" even of a cancellation, and names no coast.
        var worded = origin.IsPart ? Described(block) : [];
        if (worded.Count == 0)
        {
            worded = CoastParser.Headlines(NormalisedText.From(block.ValueOf("HEADLINE")), origin.Issued);
        }

        if (worded.Count == 0)
        {
            worded = CoastParser.Headlines(NormalisedText.From($"{block.ValueOf("EVENT")} in effect"), origin.Issued);
        }

        // Such a message often repeats the words of the one that it cancels.
        var repeatsAlert = isCancel && !worded.Any(headline => headline.IsCancelled);
        return repeatsAlert ? [.. worded.Select(headline => headline with { IsCancelled = true })] : worded;
    }

    // A part describes its area by the names of its zones, and "waters from one point to another" is not the alert's coast.
    private IReadOnlyList<CoastStretch> CoastOf(Segment entry, NormalisedText areas, IReadOnlyList<Headline> worded)
    {
        if (origin.IsPart)
        {
            return [.. worded.Where(headline => headline.Level == entry.Level).SelectMany(headline => headline.Coast).Distinct()];
        }

        return CoastParser.Stretches(areas) is [_, ..] named ? named : [.. worded.SelectMany(headline => headline.Coast)];
    }

    private Ugc Zones(CapElement block, CapParameter? list, bool needsZones)
    {
        if (list is not null)
        {
            return Ugc.Read(list.Value, origin.Issued, context, list.Line);
        }

        if (!needsZones)
        {
            return Ugc.None;
        }

        var zones = GeocodedZones(block);
        context.Budget.SpendZones(zones.Count, block.Line);
        HasDoubtfulZones |= zones.Count > 0 && !origin.IsPart;
        if (zones.Count == 0)
        {
            context.Damage(block.Line, "this block has a VTEC line but no zones");
        }

        return new(zones, [], CapFacts.Time(block.ValueOf("EXPIRES")));
    }
}
