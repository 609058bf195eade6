using System.Text.RegularExpressions;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>What a bulletin says of the time ahead.</summary>
internal static partial class NextUpdateParser
{
    public static DateTimeOffset? Onset(NormalisedText text, DateTimeOffset issued) =>
        OnsetLead().Match(text.Upper) is { Success: true } lead ? TimeParser.Leading(text.Window(lead.End(), 80), issued) : null;

    public static TimeSpan? NextWithin(NormalisedText text)
    {
        if (Promise().Match(text.Upper) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var count = groups["count"].Value switch
        {
            "" or "AN" or "ONE" => 1,
            "TWO" => 2,
            "THIRTY" => 30,
            _ => groups["count"].Integer(),
        };
        if (count == 0)
        {
            return null;
        }

        if (groups["half"].Success)
        {
            return TimeSpan.FromMinutes(30);
        }

        return TimeSpan.FromMinutes(groups["minutes"].Success ? count : count * 60);
    }

    public static bool RulesOutDanger(NormalisedText text) => NoDanger().IsMatch(text.Upper) && !SomeDanger().IsMatch(text.Upper);

    public static bool IsStillEvaluating(NormalisedText text) => Evaluating().IsMatch(text.Upper);

    [GeneratedRegex(@"BEING (?:EVALUATED|ANALYZED|ASSESSED)|(?:UNDER|STILL) (?:EVALUATI(?:ON|NG)|ANALYZING)"
        + "|SE EST(?:A|AN) (?:EVALU|ANALIZ)ANDO")]
    private static partial Regex Evaluating();

    [GeneratedRegex(@"\b(?:BEGIN(?: IS)?|WAVE IS|TIME IS|WOULD BE)(?: AROUND| AT)? (?=\d\d?:?\d\d)")]
    private static partial Regex OnsetLead();

    [GeneratedRegex(@"WILL BE (?:UPDATED|ISSUED) (?:(?<half>HALF[- ] ?)?HOURLY"
        + @"|(?:IN|WITHIN|EVERY) (?:(?<count>\d{1,4}|AN|ONE|TWO|THIRTY) )?(?:HOUR|(?<minutes>MINUTE)))")]
    private static partial Regex Promise();

    [GeneratedRegex(@"\bNO TSUNAMI (?:DANGER|THREAT|IS EXPECTED)|\bA TSUNAMI (?:IS NOT EXPECTED|WILL NOT BE GENERATED)"
        + @"|NOT (?:SUFFICIENT|EXPECTED) TO GENERATE A TSUNAMI|TOO (?:FAR INLAND|DEEP[A-Z ]{0,20}) TO GENERATE A TSUNAMI"
        + @"|NO HAY (?:PELIGRO|AMENAZA) DE TSUNAMI")]
    private static partial Regex NoDanger();

    [GeneratedRegex(@"BEING (?:EVALUATED|ANALYZED)|(?<!NO )HAZARDOUS TSUNAMI WAVES (?:ARE|FROM)")]
    private static partial Regex SomeDanger();
}
