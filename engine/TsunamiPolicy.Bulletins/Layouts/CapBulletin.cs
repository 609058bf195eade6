using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads a CAP message: a center's own, or one that a service made from a text product.</summary>
internal static partial class CapBulletin
{
    private const int LongestAreaWords = 2000;

    public static Bulletin Read(NormalisedText source, ParseContext context)
    {
        var alert = CapElement.Parse(source, context);
        var infos = alert.All("INFO").ToList();
        var parameters = infos.SelectMany(info => CapParameter.In(info)).ToList();
        var origin = CapOrigin.Of(alert, infos, parameters);
        var envelope = CapMessageTypes.EnvelopeOf(alert);
        var blocks = new CapBlocks(origin, envelope.Type == CapMessageType.Cancel, context);
        infos.ForEach(blocks.Read);

        var words = Join(infos.SelectMany(info => info.ValuesOf("EVENT", "HEADLINE", "DESCRIPTION", "INSTRUCTION")));
        var product = origin.Product ?? GuessProduct(origin.Center, infos, blocks);
        var mayAlert = origin.Product?.IsForOtherCountries() != true;
        var hasZones = blocks.Segments.Any(segment => segment.Level != Level.Information && !segment.HasLostZones);
        var mentions = hasZones ? AlertMentions.None : AlertMentions.Find(words, origin.Issued, mayAlert);
        var worded = mentions.AddedTo(blocks.Headlines);
        var headlines = BulletinClassifier.Headlines(mayAlert && !hasZones ? worded : [], blocks.Segments);
        var kind = BulletinClassifier.Kind(product, blocks.Segments, headlines, saysNothing: infos.Count == 0);

        // What may be a warning must never pass for a statement that there is none.
        var isAlertMissed = origin.Product?.SetsAlerts() == true && kind == BulletinKind.Information && blocks.Segments.Count == 0;
        if (isAlertMissed && !NextUpdateParser.RulesOutDanger(words))
        {
            kind = BulletinKind.Alert;
        }

        var description = Join(infos.SelectMany(info => info.ValuesOf("DESCRIPTION", "INSTRUCTION")));
        var quake = Quake.Merge(CapFacts.Quake(parameters), QuakeText.Read(description, origin.Issued));
        var sites = new CapFacts(context, origin.Issued);
        sites.AddSites(parameters);
        var tables = ReadTables(description, blocks.Segments, origin.Issued, quake);
        var forecasts = sites.Forecasts.Count > 0 ? sites.Forecasts : tables.Forecasts;
        var observations = sites.Observations.Count > 0 ? sites.Observations : tables.Observations;

        var testWording = ModeDecision.FindTestWording(words) ?? ModeDecision.FindTestWording(Join(alert.ValuesOf("NOTE")));
        var byCodes = ModeDecision.From(context, testWording, kind == BulletinKind.Alert, reachedQuake: false);
        var decision = Decide(alert.ValueOf("STATUS"), byCodes, envelope, blocks);
        var hasStandingAlert = BulletinClassifier.HasStandingAlert(blocks.Segments, headlines);
        return new()
        {
            Product = product,
            IsProductGuessed = origin.Product is null && !hasZones,
            DataType = origin.DataType,
            Center = origin.Center,
            Issued = origin.Issued,
            Number = NumberIn(envelope.Identifier),
            Format = BulletinFormat.Cap,
            Kind = kind,
            Mode = decision.Mode,
            ModeReason = decision.Reason,
            ContentKey = $"CAP-{source.Fingerprint()}",
            Cap = envelope with { IsPart = origin.IsPart, AreaWords = AreaWords(infos), ReplacingLevel = blocks.ReplacingLevel },
            Quake = quake,
            Segments = blocks.Segments,
            Headlines = headlines,
            Forecasts = forecasts,
            Observations = observations,
            Onset = NextUpdateParser.Onset(description, origin.Issued),
            NextWithin = NextUpdateParser.NextWithin(words),
            IsStillEvaluating = NextUpdateParser.IsStillEvaluating(words),
            RulesOutDanger = !hasStandingAlert && !context.IsDamaged && NextUpdateParser.RulesOutDanger(words),
            AlertElsewhere = kind == BulletinKind.Alert ? null : mentions.Elsewhere,
            Problems = context.Problems,
        };
    }

    private static NormalisedText Join(IEnumerable<string> texts) => NormalisedText.From(string.Join("\n|\n", texts));

    private static int? NumberIn(CapIdentifier identifier) =>
        MessageNumber().Match(identifier.Text) is { Success: true } number ? number.Groups[1].Integer() : null;

    private static string AreaWords(List<CapElement> infos)
    {
        var areas = infos.SelectMany(info => info.All("AREA")).SelectMany(area => area.ValuesOf("AREADESC"));
        var headlines = infos.SelectMany(info => info.ValuesOf("HEADLINE"));
        return Join(headlines.Concat(areas)).Window(0, LongestAreaWords).Upper;
    }

    // The description's line numbers are not the file's, so its unread rows are not reported.
    private static SiteTables ReadTables(NormalisedText description, IReadOnlyList<Segment> segments, DateTimeOffset issued, Quake? quake)
    {
        var tables = new SiteTables(new ParseContext(new ExpansionBudget()), issued, quake?.Origin);
        var levels = segments.Where(segment => !segment.IsCancelled).Select(segment => segment.Level).Distinct().ToList();
        tables.Read(description, levels is [var only] ? only : null);
        return tables;
    }

    private static AwipsId GuessProduct(WarningCenter center, List<CapElement> infos, CapBlocks blocks)
    {
        var isThreat = infos.Exists(info => info.ValueOf("EVENT").Contains("threat", StringComparison.OrdinalIgnoreCase));
        var isInformation = infos.Count > 0 && blocks.Segments.Count + blocks.Headlines.Count == 0 && !isThreat;
        var kind = isInformation ? "TIB" : "TSU";
        var audience = center == CenterProducts.Pacific ? "PAC" : "WCA";
        return AwipsId.TryParse(kind + audience)!;
    }

    private static ModeDecision Decide(string status, ModeDecision byCodes, CapEnvelope envelope, CapBlocks blocks)
    {
        var statusWord = status.ToUpperInvariant();
        if (statusWord is "TEST" or "EXERCISE" or "DRAFT" or "SYSTEM")
        {
            return new(Mode.Test, $"its CAP status is {status}");
        }

        if (byCodes.Mode == Mode.Test)
        {
            return byCodes;
        }

        if (CapMessageTypes.Disagreement(envelope.Type, blocks.Segments) is { } disagreement)
        {
            return new(Mode.Uncertain, disagreement);
        }

        if (byCodes.Mode != Mode.Live)
        {
            return byCodes;
        }

        if (statusWord != "ACTUAL")
        {
            return new(Mode.Uncertain, "its CAP status cannot be read");
        }

        if (blocks.HasDoubtfulZones)
        {
            return new(Mode.Uncertain, "its zones come only from geocodes, which can list too many");
        }

        return byCodes;
    }

    [GeneratedRegex(@"^[A-Z]{4}-(\d{1,4})-")]
    private static partial Regex MessageNumber();
}
