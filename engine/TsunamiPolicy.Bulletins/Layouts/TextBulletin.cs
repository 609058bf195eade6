using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Codes;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Reads every text product: segmented, public, informative or a mere test of the lines.</summary>
internal static partial class TextBulletin
{
    public static Bulletin Read(WmoHeading heading, NormalisedText text, ParseContext context, DateTimeOffset now)
    {
        var (product, center) = Identify(heading, text, context);
        var body = Body(text);
        var wording = ModeDecision.FindTestWording(body) ?? ModeDecision.FindTestSentence(text[body.Length..]);
        var (worded, coded) = (TimeParser.FirstDated(body), VtecLines.FirstStart(body));
        var lists = Ugc.Find(body);
        if ((worded ?? coded) is null && lists.Count == 0 && !Letterhead().IsMatch(body.Upper))
        {
            var cause = $"there is no bulletin under the {product} heading; it is a stray reply, or was cut off";
            throw new BulletinFormatException(heading.Line, cause);
        }

        var issued = IssueTime.Of(heading, worded, coded, now, context);
        int? number = MessageNumber().Match(body.Upper) is { Success: true } digits ? digits.Groups[1].Integer() : null;
        var quake = QuakeText.Read(body, issued);
        if (number == 1 && quake is not null && IsDatedDayEarly(quake, issued))
        {
            context.Note(heading.Line, "the quake is dated a day before this first message; it is taken as of the same day");
            quake = quake with { Origin = quake.Origin?.AddDays(1) };
        }

        var tables = new SiteTables(context, issued, quake?.Origin);
        var segments = new TextSegments(product, center, issued, context, tables).Read(body, lists);
        var hasZones = segments.Any(segment => segment.Level != Level.Information && !segment.HasLostZones);
        var announced = product.SetsAlerts() && !hasZones ? CoastParser.Headlines(body, issued) : [];
        var mentions = hasZones ? AlertMentions.None : AlertMentions.Find(body, issued, mayAlert: !product.IsForOtherCountries());
        var headlines = BulletinClassifier.Headlines(mentions.AddedTo(announced), segments);
        var isOldPacificProduct = center == CenterProducts.Pacific && issued.Year < 2017 && lists.Count == 0;
        CheckEnd(body, context, mayJustStop: isOldPacificProduct && quake is not null);

        var kind = BulletinClassifier.Kind(product, segments, headlines, saysNothing: quake is null && wording is not null);
        var isAlertMissed = product.SetsAlerts() && kind == BulletinKind.Information && segments.Count == 0;
        if (isAlertMissed && !context.IsDamaged)
        {
            context.Note(heading.Line, $"no warning, advisory or watch was understood, though {product} is sent for one");
        }

        // What may be a warning must never pass for a statement that there is none.
        if (isAlertMissed && (context.IsDamaged || !NextUpdateParser.RulesOutDanger(body)))
        {
            kind = BulletinKind.Alert;
        }

        var hasStandingAlert = BulletinClassifier.HasStandingAlert(segments, headlines);
        var decision = ModeDecision.From(context, wording, kind == BulletinKind.Alert || isAlertMissed, reachedQuake: quake is not null);
        return new()
        {
            Product = product,
            DataType = heading.DataType,
            Center = center,
            Issued = issued,
            Number = number,
            Format = BulletinFormat.Text,
            Kind = kind,
            Mode = decision.Mode,
            ModeReason = decision.Reason,
            ContentKey = $"{product}-{body.Fingerprint()}",
            Quake = quake,
            Segments = segments,
            Headlines = headlines,
            Advised = AdviceToOtherCountries(product, body, issued),
            Forecasts = tables.Forecasts,
            Observations = tables.Observations,
            Onset = NextUpdateParser.Onset(body, issued),
            NextWithin = NextUpdateParser.NextWithin(body),
            RulesOutDanger = !hasStandingAlert && !context.IsDamaged && NextUpdateParser.RulesOutDanger(body),
            IsStillEvaluating = NextUpdateParser.IsStillEvaluating(body),
            Addressees = AddresseesOf(kind, body),
            AlertElsewhere = kind == BulletinKind.Alert ? null : mentions.Elsewhere,
            Problems = context.Problems,
        };
    }

    private static IReadOnlyList<Headline> AdviceToOtherCountries(AwipsId product, NormalisedText body, DateTimeOffset issued)
    {
        if (!product.IsForOtherCountries())
        {
            return [];
        }

        return CoastParser.Headlines(body, issued);
    }

    private static Addressees? AddresseesOf(BulletinKind kind, NormalisedText body)
    {
        if (kind is not (BulletinKind.Information or BulletinKind.SeismicInformation))
        {
            return null;
        }

        return AddresseeParser.Read(body);
    }

    // Across the date line, a center has given a quake the local time of day with the date of its own clock.
    private static bool IsDatedDayEarly(Quake quake, DateTimeOffset issued) => (issued - quake.Origin)?.TotalHours is >= 24 and < 25;

    private static (AwipsId Product, WarningCenter Center) Identify(WmoHeading heading, NormalisedText text, ParseContext context)
    {
        var named = AwipsId.TryParse(heading.Product ?? "");
        var usual = CenterProducts.ForDataType(heading.DataType ?? "");
        var center = heading.Station is { } station ? new WarningCenter(station) : CenterProducts.CenterNamedIn(text.Upper);
        if (center is null)
        {
            throw new BulletinFormatException(heading.Line, $"{named} has no WMO heading above it, and names no warning center");
        }

        var product = named?.IsAboutTsunamis() == true ? named : usual ?? named;
        if (product is null || !(product.IsAboutTsunamis() || center == CenterProducts.National || center == CenterProducts.Pacific))
        {
            var cause = $"{product?.ToString() ?? heading.DataType} from {center} is not a tsunami bulletin";
            throw new BulletinFormatException(heading.Line, cause) { IsUnrelated = !text.Upper.Contains(".TS.", StringComparison.Ordinal) };
        }

        if (heading.Station is null)
        {
            context.Damage(heading.Line, $"the WMO heading above {product} is missing or garbled");
        }
        else if (product != named)
        {
            context.Note(heading.Line, $"the product id is missing or garbled; {heading.DataType} is taken as {product}");
        }

        return (product, center);
    }

    /// <summary>Leaves off what follows the last segment: wire framing, the next sequence number, a mail signature.</summary>
    private static NormalisedText Body(NormalisedText text)
    {
        var mark = text.Upper.LastIndexOf("$$", StringComparison.Ordinal);
        if (mark >= 0 && !MoreBulletin().IsMatch(text.Upper.AsSpan(mark + 2)))
        {
            return text[..(mark + 2)];
        }

        return text[..Framing().Match(text.Upper).Index];
    }

    /// <param name="mayJustStop">The Pacific center's older products have nothing after their last sentence.</param>
    private static void CheckEnd(NormalisedText body, ParseContext context, bool mayJustStop)
    {
        if (!body.Upper.EndsWith("$$", StringComparison.Ordinal) && !(mayJustStop && body.Upper.EndsWith('.')))
        {
            context.Damage(body.LineAt(body.Length), "the bulletin is cut off: it does not end with $$");
        }
    }

    [GeneratedRegex(@"TSUNAMI WARNING CENTER|CENTRO (?:NACIONAL )?DE ALERTA|\.TS\.")]
    private static partial Regex Letterhead();

    [GeneratedRegex(@"(?:MESSAGE|STATEMENT|BULLETIN|TSUNAMI) (?:NUMBER|NUMERO) (\d{1,4})\b")]
    private static partial Regex MessageNumber();

    [GeneratedRegex(@"^ [A-Z]{2}Z(?:\d|$)|[A-Z]{2}Z\d{3}[->]|\.TS\.[A-Z]\.")]
    private static partial Regex MoreBulletin();

    [GeneratedRegex(@"(?: ?NNNN)?(?: ZCZC)?(?:(?<=\.|NNNN|ZCZC) ?\d{3,5})? ?$")]
    private static partial Regex Framing();
}
