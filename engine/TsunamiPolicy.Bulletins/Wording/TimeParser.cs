using System.Text.RegularExpressions;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>The centers' ways of writing a time. Every result is in UTC.</summary>
internal static partial class TimeParser
{
    /// <summary>"1110 AM. PST. December 5.", "2315Z 23 APR 2013", "1044 AM Pacific Standard Time on December 5", "311AM HST".</summary>
    public const string Pattern = @"(?<![\d.:])(?<hour>\d\d?):?(?<minute>\d\d) ?(?:(?<half>[AP])\.?M\.? ?)?"
        + $@"(?<zone>{Zone}|[A-Z]{{4,12}} (?:STANDARD|DAYLIGHT) TIME)\b\.?"
        + @"(?:(?: ON)?(?: (?:MON|TUE|WED|THU|FRI|SAT|SUN|LUN|MAR|MIE|JUE|VIE|SAB|DOM)[A-Z]{0,6},?)??"
        + $@" (?:{NotTuesday}{Month} (?<day>\d\d?)|(?<day>\d\d?) (?:DE )?{Month})\b"
        + $@"(?:,? (?:DE )?(?<year>(?:19|20)\d\d)\b(?! (?:{Zone})\b))?)?";

    private const string Zone = "Z|UTC|UCT|GMT|CHST|(?:AK|[AECMPHNS])[SD]T";

    private const string Month = "(?<month>JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|ENE|ABR|AGO|DIC)[A-Z]{0,7}";

    // In Spanish, MARTES and MAR before "9 DE ENERO" are the weekday.
    private const string NotTuesday = @"(?!MARTES|MAR \d\d? (?:DE )?(?:ENE|FEB|MAR|ABR|MAY|JUN|JUL|AGO|SEP|OCT|NOV|DIC))";

    private static readonly string[] Months =
        ["JAN ENE", "FEB", "MAR", "APR ABR", "MAY", "JUN", "JUL", "AUG AGO", "SEP", "OCT", "NOV", "DEC DIC"];

    /// <summary>The first time in the text that has its whole date.</summary>
    public static DateTimeOffset? FirstDated(NormalisedText text)
    {
        for (var match = Time().Match(text.Upper); match.Success; match = match.NextMatch())
        {
            if (match.Groups["year"].Success && Read(match, DateTimeOffset.UnixEpoch) is { } time)
            {
                return time;
            }
        }

        return null;
    }

    /// <summary>The time that the text starts with.</summary>
    public static DateTimeOffset? Leading(NormalisedText text, DateTimeOffset near) =>
        Time().Match(text.Upper) is { Success: true, Index: 0 } match ? Read(match, near) : null;

    /// <summary>Reads the groups of <see cref="Pattern"/>. A missing year or date is the one that comes nearest.</summary>
    public static DateTimeOffset? Read(Match match, DateTimeOffset near, string? tableZone = null)
    {
        var groups = match.Groups;
        var zone = groups["zone"].Success ? groups["zone"].Value : tableZone;
        if (!groups["hour"].Success || Offset(zone) is not { } offset)
        {
            return null;
        }

        var (hour, minute) = (groups["hour"].Integer(), groups["minute"].Integer());
        if (groups["half"].Success && hour <= 12)
        {
            hour = (hour % 12) + (groups["half"].Value == "P" ? 12 : 0);
        }

        if (!groups["day"].Success)
        {
            var today = near.ToOffset(offset);
            return Nearest(near, step => At(today.Year, today.Month, today.Day, hour, minute, offset)?.AddDays(step));
        }

        var name = groups["month"].Value;
        var month = char.IsAsciiDigit(name[0]) ? groups["month"].Integer() : Array.FindIndex(Months, names => names.Contains(name)) + 1;
        if (groups["year"].Success)
        {
            return At(groups["year"].Integer(), month, groups["day"].Integer(), hour, minute, offset);
        }

        return Nearest(near, step => At(near.Year + step, month, groups["day"].Integer(), hour, minute, offset));
    }

    /// <summary>The DDHHMM of a heading or a UGC line, in the month that comes nearest.</summary>
    public static DateTimeOffset? FromDayAndTime(string digits, DateTimeOffset near)
    {
        var number = int.Parse(digits, provider: null);
        var (day, hour, minute) = (number / 10000, number / 100 % 100, number % 100);
        return Nearest(near, step =>
        {
            var month = near.UtcDateTime.AddMonths(step);
            return At(month.Year, month.Month, day, hour, minute, TimeSpan.Zero);
        });
    }

    public static DateTimeOffset? At(int year, int month, int day, int hour, int minute, TimeSpan offset)
    {
        var isDate = year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        if (!isDate || hour >= 24 || minute >= 60)
        {
            return null;
        }

        return new DateTimeOffset(year, month, day, hour, minute, 0, offset).ToUniversalTime();
    }

    private static DateTimeOffset? Nearest(DateTimeOffset near, Func<int, DateTimeOffset?> candidate)
    {
        DateTimeOffset? best = null;
        for (var step = -1; step <= 1; step++)
        {
            if (candidate(step) is { } time && (best is null || (time - near).Duration() < (best.Value - near).Duration()))
            {
                best = time;
            }
        }

        return best;
    }

    private static TimeSpan? Offset(string? zone)
    {
        var (place, isDaylight) = zone?.Split(' ') switch
        {
            [var name, var season, _] => (name, season == "DAYLIGHT"),
            [[.. var letters, ('S' or 'D') and var season, 'T']] => (letters, season == 'D'),
            _ => (zone, false),
        };
        double? hours = place switch
        {
            "Z" or "UTC" or "UCT" or "GMT" => 0,
            "N" or "NEWFOUNDLAND" => -3.5,
            "A" or "ATLANTIC" => -4,
            "E" or "EASTERN" => -5,
            "C" or "CENTRAL" => -6,
            "M" or "MOUNTAIN" => -7,
            "P" or "PACIFIC" => -8,
            "AK" or "ALASKA" or "ALASKAN" => -9,
            "H" or "HAWAII" or "HAWAIIAN" or "ALEUTIAN" => -10,
            "S" or "SAMOA" => -11,
            "CH" or "CHAMORRO" => 10,
            _ => null,
        };
        if (hours is not { } standard)
        {
            return null;
        }

        return TimeSpan.FromHours(isDaylight ? standard + 1 : standard);
    }

    [GeneratedRegex(Pattern)]
    private static partial Regex Time();
}
