using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Codes;

/// <summary>Reads /O.NEW.PAAQ.TS.W.0022.241205T1849Z-000000T0000Z/, and as much as is left of a garbled one.</summary>
internal static partial class VtecLines
{
    /// <summary>A segment with no zones for each line that gives its level.</summary>
    public static IReadOnlyList<Segment> Read(NormalisedText text, WarningCenter center, ParseContext context, Func<int, int> lineAt)
    {
        List<Segment> segments = [];
        for (var match = Candidate().Match(text.Upper); match.Success; match = match.NextMatch())
        {
            if (Read(match.Value.Replace(" ", ""), center, context, lineAt(match.Index)) is { } segment)
            {
                segments.Add(segment);
            }
        }

        return segments;
    }

    /// <summary>The first start time that is not all zeros.</summary>
    public static DateTimeOffset? FirstStart(NormalisedText text)
    {
        if (Start().Match(text.Upper) is not { Success: true } start)
        {
            return null;
        }

        int Field(int group) => start.Groups[group].Integer();
        return TimeParser.At(2000 + Field(1), Field(2), Field(3), Field(4), Field(5), TimeSpan.Zero);
    }

    private static Segment? Read(string code, WarningCenter center, ParseContext context, int line)
    {
        context.Budget.SpendSegment(line);
        var fields = code.Trim('/').Split('.');

        // A scrap is enough to mark a test, but not to vouch for a live alert.
        if (fields[0] is [var letter] && char.IsAsciiLetter(letter) && (letter is not ('O' or 'X') || fields.Contains("TS")))
        {
            context.SawClass(letter);
        }

        if (!Whole().IsMatch(code))
        {
            context.Damage(line, $"the VTEC line {ParseContext.Quote(code)} is cut off, garbled or not about a tsunami");
        }

        if (fields is not [[var mark], var action, var station, "TS", var significance, ..] || !char.IsAsciiLetter(mark))
        {
            return null;
        }

        Level? level = significance switch
        {
            "W" => Level.Warning,
            "Y" => Level.Advisory,
            "A" => Level.Watch,
            "S" => Level.Information,
            _ => null,
        };
        var number = fields is [_, _, _, _, _, { Length: 4 } digits, ..] && digits.All(char.IsAsciiDigit)
            ? int.Parse(digits, provider: null)
            : 0;
        var issuer = station.Length == 4 && station.All(char.IsAsciiLetter) ? new(station) : center;

        // With its action unreadable, the line could be setting the alert or ending it, and the headline must tell.
        var isKnownAction = action is "NEW" or "CON" or "EXA" or "EXB" or "EXT" or "COR" or "ROU" or "CAN" or "EXP" or "UPG";
        if (level is null || !isKnownAction)
        {
            return null;
        }

        var vtec = new Vtec(IsOperational: mark == 'O', IsNewEvent: action == "NEW", issuer, number);
        return new Segment(level.Value, IsCancelled: action is "CAN" or "EXP" or "UPG", []) { Vtec = vtec };
    }

    // Known by its start or by its middle, since either can be garbled. A web address such as //t.co must not pass for class T.
    [GeneratedRegex(@"(?:(?<![A-Z\d.]|:/)/[A-Z]\.(?=[^ /.]{2,4}\.|[A-Z]{0,3}$)|/?(?<![^ /-])[^ /]{0,14}\.(?:PAAQ|PHEB|TS)\.(?! ))"
        + @"[^ /]{0,60}(?:(?<=-) \d{6}T[^ /]{0,8})?/?")]
    private static partial Regex Candidate();

    [GeneratedRegex(@"^/[A-Z]\.(?:NEW|CON|EX[ABTP]|COR|ROU|CAN|UPG)\.[A-Z]{4}\.TS\.[WYAS]\.\d{4}\.\d{6}T\d{4}Z-\d{6}T\d{4}Z/$")]
    private static partial Regex Whole();

    [GeneratedRegex(@"\.(?!000000)(\d\d)(\d\d)(\d\d)T(\d\d)(\d\d)Z-")]
    private static partial Regex Start();
}
