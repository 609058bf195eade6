using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Codes;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads a CAP message. Each information block is a segment, with its UGC and VTEC lines as parameters.</summary>
internal sealed partial class CapBulletin(WarningCenter center, DateTimeOffset issued, Findings findings)
{
    private readonly List<Segment> segments = [];
    private readonly List<Headline> headlines = [];
    private readonly HashSet<string> codesSeen = [];
    private bool usesGeocodes;

    public static Bulletin Read(Prose source, Findings findings)
    {
        var alert = CapElement.Parse(source, findings);
        var sent = CapFacts.Time(alert.ValueOf("SENT"))
            ?? throw new RefusalException(alert.Line, "the CAP message has no <sent> time that can be read");
        var blocks = alert.All("INFO").ToList();
        var parameters = blocks.SelectMany(block => CapParameter.In(block)).ToList();
        var center = Center(alert, blocks, parameters);

        // To the minute, like the heading of the same message in text.
        var issued = sent.AddTicks(-(sent.Ticks % TimeSpan.TicksPerMinute));
        var reader = new CapBulletin(center, issued, findings);
        var isCancel = alert.ValueOf("MSGTYPE").Equals("Cancel", StringComparison.OrdinalIgnoreCase);
        blocks.ForEach(block => reader.ReadBlock(block, isCancel));
        var sites = new CapFacts(findings);
        sites.AddSites(parameters);

        var texts = blocks.SelectMany(block => Texts(block, "EVENT", "HEADLINE", "DESCRIPTION", "INSTRUCTION"));
        var words = Prose.From(string.Join(" | ", texts.Append(alert.ValueOf("NOTE"))));
        var dataType = DataType(alert, blocks, parameters);
        var isInformation = blocks.Count > 0 && reader.segments.Count + reader.headlines.Count == 0;
        var product = Product(parameters, dataType, center, isInformation);
        var isWorded = product.SetsAlerts() && reader.segments.All(segment => segment.Zones.Count + segment.WholeStates.Count == 0);
        var headlines = Summary.Headlines(isWorded ? reader.headlines : [], reader.segments);
        var kind = Summary.Kind(product, reader.segments, headlines, saysNothing: blocks.Count == 0);
        var decision = reader.Decide(alert.ValueOf("STATUS"), ModeDecision.FindTestWording(words), kind);
        return new()
        {
            Product = product,
            DataType = dataType,
            Center = center,
            Issued = issued,
            Number = MessageNumber().Match(Prose.Capitals(alert.ValueOf("IDENTIFIER"))) is { Success: true } number
                ? number.Groups[1].Integer()
                : null,
            Format = BulletinFormat.Cap,
            Kind = kind,
            Mode = decision.Mode,
            ModeReason = decision.Reason,
            ContentKey = $"CAP-{source.Fingerprint()}",
            Quake = CapFacts.Quake(parameters),
            Segments = reader.segments,
            Headlines = headlines,
            Forecasts = sites.Forecasts,
            Observations = sites.Observations,
            NextWithin = Outlook.NextWithin(words),
            RulesOutDanger = !Summary.HasStandingAlert(reader.segments, headlines) && !findings.IsDamaged && Outlook.RulesOutDanger(words),
            IsStillEvaluating = Outlook.IsStillEvaluating(words),
            Faults = findings.Faults,
        };
    }

    private static IEnumerable<string> Texts(CapElement element, params string[] names) =>
        names.SelectMany(element.All).Select(each => each.Value);

    private static WarningCenter Center(CapElement alert, List<CapElement> blocks, List<CapParameter> parameters)
    {
        if (blocks.Any(block => block.ValueOf("EVENT").Length > 0)
            && !blocks.Any(block => block.ValueOf("EVENT").Contains("tsunami", StringComparison.OrdinalIgnoreCase))
            && !parameters.Any(parameter => IsVtec(parameter) && parameter.Value.Upper.Contains(".TS.")))
        {
            throw new RefusalException(blocks[0].Line,
                $"this CAP message is about {Findings.Quote(blocks[0].ValueOf("EVENT"))}, not a tsunami");
        }

        // The sender comes last, since both centers use the national center's address.
        var names = Texts(alert, "IDENTIFIER", "SOURCE").Concat(parameters.Where(IsVtec).Select(parameter => parameter.Value.Text))
            .Concat(blocks.SelectMany(block => Texts(block, "SENDERNAME"))).Concat(Texts(alert, "SENDER"));
        return Products.CenterNamedIn(Prose.Capitals(string.Join(' ', names)))
            ?? throw new RefusalException(alert.Line, "this CAP message does not name a tsunami warning center as its source");
    }

    private static string? DataType(CapElement alert, List<CapElement> blocks, List<CapParameter> parameters) =>
        parameters.Select(parameter => parameter.Name.Upper == "WMOIDENTIFIER" ? parameter.Value.Upper : parameter.Name.Upper)
            .Concat(Texts(alert, "CODE").Concat(blocks.SelectMany(block => Texts(block, "WEB"))).Select(Prose.Capitals))
            .Select(text => WmoDataType().Match(text)).FirstOrDefault(match => match.Success)?.Value;

    private static AwipsId Product(List<CapParameter> parameters, string? dataType, WarningCenter center, bool isInformation) =>
        AwipsId.TryParse(parameters.FirstOrDefault(parameter => parameter.Name.Upper == "AWIPSIDENTIFIER")?.Value.Upper ?? "")
        ?? Products.ForDataType(dataType ?? "")
        ?? AwipsId.TryParse((isInformation ? "TIB" : "TSU") + (center == Products.Pacific ? "PAC" : "WCA"))!;

    private static bool IsVtec(CapParameter parameter) => parameter.Name.Upper is "VTEC" or "NWSVTEC";

    private ModeDecision Decide(string status, string? testWording, BulletinKind kind) =>
        (status.ToUpperInvariant(), ModeDecision.From(findings, testWording, kind == BulletinKind.Alert, reachedQuake: false)) switch
        {
            ("TEST" or "EXERCISE" or "DRAFT" or "SYSTEM", _) => new(Mode.Test, $"its CAP status is {status}"),
            (not "ACTUAL", { Mode: Mode.Live }) => new(Mode.Uncertain, "its CAP status cannot be read"),
            (_, { Mode: Mode.Live }) when usesGeocodes => new(Mode.Uncertain, "its zones come only from geocodes, which can list too many"),
            (_, var decision) => decision,
        };

    private void ReadBlock(CapElement block, bool isCancel)
    {
        findings.Allowance.SpendSegment(block.Line);
        var parameters = CapParameter.In(block);
        var codes = parameters.Where(parameter => IsVtec(parameter) || parameter.Name.Upper == "NWSUGC").ToList();
        var areas = Prose.From(string.Join("; ", block.All("AREA").Select(area => area.ValueOf("AREADESC"))));

        // A block that repeats another's codes is its translation.
        var identity = string.Concat(codes.Select(code => code.Value.Upper)) + (codes.All(IsVtec) ? areas.Upper : "");
        if (codes.Count > 1 && !codesSeen.Add(identity))
        {
            return;
        }

        var worded = Coasts.Headlines(Prose.From(block.ValueOf("HEADLINE")), issued);
        worded = worded.Count > 0
            ? worded
            : Coasts.Headlines(Prose.From(block.ValueOf("EVENT") + (isCancel ? " is cancelled" : " in effect")), issued);
        headlines.AddRange(worded);
        var entries = codes.Where(IsVtec).SelectMany(code => VtecLines.Read(code.Value, center, findings, _ => code.Line)).ToList();
        var list = codes.FirstOrDefault(code => !IsVtec(code));
        if (entries.Count == 0 && list is not null)
        {
            entries.AddRange(worded.Select(headline => new Segment(headline.Level, headline.IsCancelled, [])));
        }

        var ugc = list is not null ? Ugc.Read(list.Value, issued, findings, list.Line) : entries.Count > 0 ? Geocodes(block) : Ugc.None;
        if (entries.Count == 0 && list is not null && block.IsWhole)
        {
            entries.Add(new(Level.Information, false, []));
        }

        var coast = Coasts.Stretches(areas) is [_, ..] named ? named : [.. worded.SelectMany(headline => headline.Coast)];
        findings.Allowance.SpendZones(Math.Max(0, entries.Count - 1) * (ugc.Zones.Count + ugc.WholeStates.Count), block.Line);
        segments.AddRange(entries.Select(entry => ugc.Place(entry, coast)));
    }

    private Ugc Geocodes(CapElement block)
    {
        List<ZoneId> zones =
        [
            .. block.All("AREA").SelectMany(area => CapParameter.In(area, "GEOCODE")).Where(code => code.Name.Upper == "UGC")
                .Select(code => ZoneId.TryParse(code.Value.Upper)).OfType<ZoneId>().Distinct(),
        ];
        findings.Allowance.SpendZones(zones.Count, block.Line);
        usesGeocodes |= zones.Count > 0;
        if (zones.Count == 0)
        {
            findings.Damage(block.Line, "this block has a VTEC line but no zones");
        }

        return new(zones, [], CapFacts.Time(block.ValueOf("EXPIRES")));
    }

    [GeneratedRegex(@"\b[WS]E[A-Z]{2}\d\d\b")]
    private static partial Regex WmoDataType();

    [GeneratedRegex(@"^[A-Z]{4}-(\d{1,4})-")]
    private static partial Regex MessageNumber();
}
