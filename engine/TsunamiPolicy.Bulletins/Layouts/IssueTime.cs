using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>
/// The heading has the day and the time; the text and the VTEC line have the month and the year. They are held against each other,
/// since one wrong digit would make this bulletin, or every later one, seem late.
/// </summary>
internal static class IssueTime
{
    // An alert that is being continued can have begun days ago.
    private static readonly TimeSpan LongestEvent = TimeSpan.FromDays(4);
    private static readonly TimeSpan Agreement = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    /// <param name="worded">The first whole date in the text.</param>
    /// <param name="coded">The first start in a VTEC line.</param>
    public static DateTimeOffset Of(
        WmoHeading heading, DateTimeOffset? worded, DateTimeOffset? coded, DateTimeOffset now, ParseContext context)
    {
        var dated = worded ?? coded;
        if (Gap(worded, coded) > LongestEvent)
        {
            dated = Gap(worded, now) <= Day ? worded : coded;
            var used = dated == worded ? "text" : "line";
            context.Note(heading.Line, $"the text and the VTEC line give different dates; the {used}'s is used");
        }

        // With no date in the text, it is the latest such day that is not more than about a day ahead.
        var stamped = heading.DayAndTime is { } digits ? TimeParser.FromDayAndTime(digits, dated ?? now.AddDays(-14)) : null;
        if (stamped is null && heading.DayAndTime is not null)
        {
            context.Damage(heading.Line, $"{heading.DayAndTime} in the heading is not a day and time");
        }
        else if (dated is null)
        {
            context.Note(heading.Line, "the text has no date, so the month and year are taken from today's");
        }
        else if (Gap(worded, coded) <= Agreement && Gap(stamped, worded) > 6 * Agreement)
        {
            context.Note(heading.Line, "the text and the VTEC line agree on another time than the heading's; theirs is used");
            stamped = null;
        }
        else if (Gap(stamped, dated) > Day)
        {
            context.Note(heading.Line, "the heading and the text give different days; the heading's is used");
        }

        return stamped ?? dated ?? throw new BulletinFormatException(heading.Line, "the bulletin has no time of issue that can be read");
    }

    private static TimeSpan? Gap(DateTimeOffset? one, DateTimeOffset? other) => (one - other)?.Duration();
}
