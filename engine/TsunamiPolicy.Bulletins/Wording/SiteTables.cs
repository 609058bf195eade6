using System.Text.RegularExpressions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Gathers the tables of arrival times and wave heights. A row is found by its figures, since feeds disturb the columns.</summary>
internal sealed partial class SiteTables(ParseContext context, DateTimeOffset issued, DateTimeOffset? origin)
{
    private const int MostUnreadLines = 3;
    private const string Feet = @"\d{1,3}(?:\.\d{0,3})?";

    private readonly List<SiteForecast> forecasts = [];
    private readonly List<SiteObservation> observations = [];
    private readonly HashSet<string> rowsSeen = [];

    public IReadOnlyList<SiteForecast> Forecasts => forecasts;

    public IReadOnlyList<SiteObservation> Observations => observations;

    public void Read(NormalisedText text, Level? level)
    {
        for (var head = TableHead().Match(text.Upper); head.Success;)
        {
            var next = head.NextMatch();
            var titles = text.Upper[Math.Max(0, head.Index - 90)..head.End()];
            var table = new Table(level, head.Groups["zone"].Success ? head.Groups["zone"].Value : "UTC")
            {
                IsObserved = titles.Contains("OF MEASUREMENT") || titles.Contains("GAUGE LOCATION"),
                IsGauges = titles.Contains("GAUGE LOCATION"),
                HasRegionFirst = titles.Contains("FORECAST POINT"),
                HasRegionColumn = titles.Contains("LOCATION REGION"),
            };
            ReadRows(text[head.End()..(next.Success ? next.Index : text.Length)], table);
            head = next;
        }
    }

    private static WaveHeight? Height(Match row, int column)
    {
        var heights = row.Groups["feet"].Captures;
        if (column >= heights.Count)
        {
            return null;
        }

        var high = heights[column].Number();
        if (row.Groups["under"].Success)
        {
            return new WaveHeight(null, high);
        }

        var low = row.Groups["low"].Success ? row.Groups["low"].Number() : high;
        return low <= high ? new WaveHeight(low, high) : null;
    }

    private static PlaceName? Site(NormalisedText label, Table table)
    {
        var gap = label.LaidOut.LastIndexOf('\t');
        if (table.HasRegionFirst)
        {
            if (gap > 0)
            {
                table.Region = PlaceNames.Region(label[..gap]);
            }

            return PlaceNames.Named(PlaceNames.Title(label[(gap + 1)..]), table.Region);
        }

        if (table.IsGauges && label.Upper is [_, .., ' ', _, _])
        {
            if (RegionNames.ByGaugeCode(label.Upper[^2..]) is { } country)
            {
                return PlaceNames.Named(PlaceNames.Title(label[..^3]), country);
            }

            return PlaceNames.Named($"{PlaceNames.Title(label[..^3])} {label.Upper[^2..]}", null);
        }

        if (table.Region is not null)
        {
            if (PlaceNames.Whole(label) is { } own && own.Region == table.Region)
            {
                return own;
            }

            return PlaceNames.Named(PlaceNames.Title(label), table.Region);
        }

        var site = PlaceNames.Whole(label);
        if (gap > 0 && (table.HasRegionColumn || site is { Region: null }))
        {
            return PlaceNames.Named(PlaceNames.Title(label[..gap]), PlaceNames.Region(label[(gap + 1)..]));
        }

        return site;
    }

    private void ReadRows(NormalisedText text, Table table)
    {
        List<NormalisedText> unread = [];
        for (var position = 0; position < text.Length && unread.Count <= MostUnreadLines;)
        {
            var rest = text.Window(position, 240);
            var row = Row().Match(rest.Upper);
            if (row.Success && !Sentence().IsMatch(row.Groups["site"].Value))
            {
                unread.ForEach(NoteUnread);
                unread.Clear();
                var fillsLines = rest.LaidOut[0] == '\n' && (row.End() == rest.Length || rest.LaidOut[row.End()] == '\n');
                Add(row, WithoutHeadings(rest[row.Groups["site"]], fillsLines, table), table);
                position += row.End();
                continue;
            }

            var line = rest[1..].FirstLine();
            if (Sentence().IsMatch(line.Upper))
            {
                break;
            }

            unread.Add(line);
            position += line.Length + 1;
        }

        // What follows the last row is prose, unless it has a row's figures.
        if (unread is [var next, ..] && Figures().IsMatch(next.Upper))
        {
            NoteUnread(next);
        }
    }

    /// <summary>Takes off the state that heads a group of rows, and any row above that is blank but for its name.</summary>
    private NormalisedText WithoutHeadings(NormalisedText label, bool fillsLines, Table table)
    {
        if (label.Upper.StartsWith("* ", StringComparison.Ordinal) && RegionNames.At(label.Upper, 2) is { } starred
            && starred.End < label.Length)
        {
            table.Region = starred.Name;
            label = label[starred.End..].Trim(' ', '.');
        }

        while (label.FirstLine() is var line && line.Length < label.Length && (fillsLines || RegionNames.Named(line.Upper) is not null))
        {
            if (line.Upper.StartsWith('*') || RegionNames.Named(line.Upper) is not null)
            {
                table.Region = PlaceNames.Region(line.Trim('*', ' '));
            }
            else if (RegionNames.Named(label.Upper[(line.Length + 1)..]) is null)
            {
                NoteUnread(line);
            }
            else
            {
                break;
            }

            label = label[(line.Length + 1)..];
        }

        return label;
    }

    private void Add(Match row, NormalisedText label, Table table)
    {
        // A time with no date is within the day before the bulletin if it was measured, and the day after the quake if it is forecast.
        var near = table.IsObserved ? issued.AddHours(-11) : (origin ?? issued.AddHours(-6)).AddHours(12);
        var time = TimeParser.Read(row, near, table.Zone);
        var height = Height(row, 0);
        if (Site(label, table) is not { } site || (height is null && (time is null || table.IsObserved)))
        {
            NoteUnread(label);
            return;
        }

        // Segments can repeat a table.
        if (!rowsSeen.Add(string.Concat(table.Level.ToString(), table.IsObserved.ToString(), table.Region, row.Value)))
        {
            return;
        }

        if (table.IsObserved)
        {
            observations.Add(new(site, time, height!));
        }
        else
        {
            forecasts.Add(new(site, time, height, table.Level));
            if (Height(row, 1) is { } observed)
            {
                observations.Add(new(site, null, observed));
            }
        }
    }

    private void NoteUnread(NormalisedText row) =>
        context.Note(row.LineAt(0), $"the table row {ParseContext.Quote(row.Text)} was not understood");

    [GeneratedRegex(@"SELECTED SITES ARE(?:[;:]|\.\.\.)|TIMES OF INITIAL WAVE ARRIVAL(?! FOR)|LOCATIONS ACROSS THE STATE OF [A-Z]{1,20}"
        + @"|(?:HEIGHT|ETA ?\((?<zone>[A-Z]{3,4})\)|ARRIVAL TIME|\bPER|\(MIN\)|OF TSUNAMI|DURATION)(?: -{3,100}){1,10}")]
    private static partial Regex TableHead();

    [GeneratedRegex($$"""^ (?<site>DART (?:[A-Z]{1,20} ){0,3}\d{5}|[A-Z*][-A-Z*_.,'/() ]{1,70}?)"""
        + @"(?: [\d.]{3,5}[NS] [\d.]{3,6}[EW])?(?= \d| LESS THAN )"
        + $$"""(?: (?:{{TimeParser.Pattern}}\.?"""
        + @"|(?<hour>\d\d?)(?<minute>\d\d)(?: (?<half>[AP])M)?(?: (?<month>\d\d)/(?<day>\d\d)|(?= [\d.]{3,6}M))))?"
        + @"(?: \d{1,3} HRS?)?"
        + $@"(?: (?:(?<under>LESS THAN )|(?<low>{Feet}) ?- ?|[\d.]{{3,6}}M ?/ ?)?(?<feet>{Feet}) ?FT?(?:/[\d.]{{3,6}}M)?\b){{0,2}}"
        + @"(?: \d{1,3}(?:MIN)?\b(?!\.))?(?<=[A-Z\d.])(?(hour)|(?(feet)|(?!)))(?= |$)")]
    private static partial Regex Row();

    [GeneratedRegex(@"\b(?:TSUNAMIS?|WILL|TIME|AROUND|ARE|THIS|LATITUDE|EVALUATION)\b|\$\$|&&")]
    private static partial Regex Sentence();

    [GeneratedRegex(@"\d{3}|\dFT")]
    private static partial Regex Figures();

    private sealed record Table(Level? Level, string Zone)
    {
        public bool IsObserved { get; init; }

        public bool IsGauges { get; init; }

        public bool HasRegionFirst { get; init; }

        public bool HasRegionColumn { get; init; }

        /// <summary>The state or country that heads the rows being read.</summary>
        public string? Region { get; set; }
    }
}
