using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Codes;

/// <summary>A list of zones with its expiry: PZZ530-CAZ006-505>509-051949-.</summary>
internal sealed partial record Ugc(IReadOnlyList<ZoneId> Zones, IReadOnlyList<string> WholeStates, DateTimeOffset? Expires)
{
    public static Ugc None { get; } = new([], [], null);

    /// <summary>Where each list stands in the text.</summary>
    public static IReadOnlyList<Extent> Find(NormalisedText text)
    {
        List<Extent> found = [];
        for (var position = 0; FirstZone().Match(text.Upper, position) is { Success: true } first;)
        {
            var end = EndOfList(text.Upper, first.End());
            found.Add(new(GarbledStart(text.Upper, first.Index, position), end));
            position = end;
        }

        return found;
    }

    /// <summary>Keeps every zone that can be read. A bad group never lends its numbers to the state before it.</summary>
    public static Ugc Read(NormalisedText text, DateTimeOffset issued, ParseContext context, int line)
    {
        var list = new ZoneList(context, line);
        var groups = text.Upper.Replace(" ", "").Replace("&GT;", ">").Split('-', StringSplitOptions.RemoveEmptyEntries);
        var hasExpiry = groups is [.., { Length: 6 } last] && last.All(char.IsAsciiDigit);
        var expires = hasExpiry ? TimeParser.FromDayAndTime(groups[^1], issued) : null;

        // A last group with no dash after it may be the first half of the expiry.
        var isLastNoZone = hasExpiry || !text.Upper.EndsWith('-');
        foreach (var group in isLastNoZone ? groups.SkipLast(1) : groups)
        {
            list.Add(group);
        }

        if (!hasExpiry)
        {
            context.Damage(line, "the UGC line has no expiry, so zones may be missing");
        }
        else if (expires is null)
        {
            context.Damage(line, $"the UGC expiry {groups[^1]} is not a day and time");
        }

        return new(list.Zones, list.WholeStates, expires);
    }

    /// <summary>Gives these zones to a segment that so far has only its level.</summary>
    public Segment Place(Segment segment, IReadOnlyList<CoastStretch> coast) =>
        segment with { Zones = Zones, WholeStates = WholeStates, Expires = Expires, Coast = coast };

    private static int EndOfList(string text, int start)
    {
        var stop = Stop().Match(text, start);
        if (!stop.Success)
        {
            return text.Length;
        }

        return stop.Groups["expiry"].Success ? stop.End() : stop.Index;
    }

    /// <summary>Goes back over groups before the first good one, so that they are reported and not passed over.</summary>
    private static int GarbledStart(string text, int start, int limit)
    {
        while (start > limit && text[start - 1] is not (' ' or '$'))
        {
            start--;
        }

        while (start - 3 > limit && text[start - 2] == '-' && char.IsAsciiDigit(text[start - 3]))
        {
            start = Math.Max(limit, text.LastIndexOf(' ', start - 2) + 1);
        }

        return start;
    }

    [GeneratedRegex(@"[A-Z]{2}(?:Z(?:\d{3}|ALL)|C\d{3}) ?(?:[->]|&GT;)")]
    private static partial Regex FirstZone();

    // The expiry, or else the first thing that cannot be part of a list: a VTEC line, a word or a headline.
    [GeneratedRegex(@"(?<expiry>(?<=- ?)\d{6}(?:-|(?= /|$)))| /|/[A-Z]\.| [A-Z]{4,20}[ ,.]|\.\.\.|\$\$")]
    private static partial Regex Stop();

    [GeneratedRegex(@"^(?<state>[A-Z]{2}[ZC])?(?:(?<first>\d{3})(?:>(?:\k<state>)?(?<last>\d{3}))?|ALL)$")]
    private static partial Regex Group();

    [GeneratedRegex("[A-Z]{2}Z", RegexOptions.RightToLeft)]
    private static partial Regex LastState();

    internal sealed record Extent(int Start, int End);

    private sealed class ZoneList(ParseContext context, int line)
    {
        private readonly HashSet<string> seen = [];
        private string? state;

        public List<ZoneId> Zones { get; } = [];

        public List<string> WholeStates { get; } = [];

        public void Add(string group)
        {
            var match = Group().Match(group);
            if (!match.Success)
            {
                state = StateAfterGarbled(group);
                context.Damage(line, $"{ParseContext.Quote(group)} in the UGC line is not a zone");
                return;
            }

            if (match.Groups["state"].Success)
            {
                state = match.Groups["state"].Value;
            }

            var first = match.Groups["first"].Success ? match.Groups["first"].Integer() : 0;
            var last = match.Groups["last"].Success ? match.Groups["last"].Integer() : first;
            if (state is null)
            {
                context.Damage(line, $"{ParseContext.Quote(group)} in the UGC line has no state");
            }
            else if (state[2] == 'C')
            {
                context.Note(line, $"{state}{group[^3..]} is a county, and only zones are read");
            }
            else if (last < first)
            {
                context.Damage(line, $"the UGC range {ParseContext.Quote(group)} runs backwards");
            }
            else if (last > 0)
            {
                AddRange(Math.Max(first, 1), last);
            }
            else if (seen.Add(state))
            {
                WholeStates.Add(state[..2]);
            }
        }

        private string? StateAfterGarbled(string group)
        {
            if (LastState().Match(group) is { Success: true } named)
            {
                return named.Value;
            }

            var isOnlyNumber = group.Length <= 4 || (group.Length <= 8 && group.Contains('>') && char.IsAsciiDigit(group[0]));
            return isOnlyNumber ? state : null;
        }

        private void AddRange(int first, int last)
        {
            context.Budget.SpendZones(last - first + 1, line);
            for (var number = first; number <= last; number++)
            {
                var zone = state + number.ToString("000", provider: null);
                if (seen.Add(zone))
                {
                    Zones.Add(ZoneId.Parse(zone));
                }
            }
        }
    }
}
