using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Drills;

/// <summary>What one bulletin of an exercise says.</summary>
internal enum DrillStep
{
    Watch,
    Advisory,
    Warning,
    Cancellation,
}

/// <param name="Start">When the first bulletin is issued.</param>
internal sealed record DrillScript(DateTimeOffset Start, IReadOnlyList<DrillStep> Story)
{
    public const int MostSteps = 99;

    public static IReadOnlyList<DrillStep> UsualStory { get; } = [DrillStep.Watch, DrillStep.Warning, DrillStep.Advisory, DrillStep.Cancellation];

    public TimeSpan Interval { get; init; } = TimeSpan.FromMinutes(30);

    /// <summary>What it leaves out is made up.</summary>
    public Quake Quake { get; init; } = new();

    /// <summary>Reads "90 miles west of Eureka, California", "south of Alaska" or a bare name.</summary>
    public static QuakeLocation ParsePlace(string text) =>
        text.Split(' ', 5) is [var number, "mile" or "miles", var direction, "of", var place]
            && int.TryParse(number, out var miles) && Words.Parse<Bearing>(direction) is { } bearing
            ? new QuakeLocation.Offset(
                miles,
                bearing,
                place.Split(',', 2, StringSplitOptions.TrimEntries) is [var name, var region] ? new(name, region) : new(place, null))
            : new QuakeLocation.Described(char.IsLower(text[0]) ? text : $"near {text}");

    /// <summary>Reads "watch, warning, cancellation". A level given twice continues.</summary>
    /// <exception cref="InputException">A word is no step, or the steps make no story.</exception>
    public static IReadOnlyList<DrillStep> ParseStory(string text)
    {
        List<DrillStep> story = [.. text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(word =>
            Words.Parse<DrillStep>(word) ?? (word.StartsWith("cancel", StringComparison.OrdinalIgnoreCase)
                ? DrillStep.Cancellation
                : throw new InputException(
                    $"'{word}' is not a step: use {Words.List(Enum.GetValues<DrillStep>().Select(step => step.Word()), "or")}.")))];
        return story.Count is 0 or > MostSteps ? throw new InputException($"a story has from 1 to {MostSteps} steps.")
            : story[0] == DrillStep.Cancellation || story[..^1].Contains(DrillStep.Cancellation)
                ? throw new InputException("a cancellation can only end a story, after an alert.")
            : story;
    }
}

internal sealed record DrillBulletin(DateTimeOffset Issued, DrillStep Step, string FileName, string Text);

/// <summary>Writes a run of test-coded bulletins for one office's coast. Arrival times and heights are made up, not modelled.</summary>
internal static class DrillComposer
{
    private const int MostSites = 4;
    private const int MinutesBetweenSites = 5;

    private static readonly TimeSpan TimeToFirstBulletin = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Life = TimeSpan.FromHours(1);

    public static IReadOnlyList<DrillBulletin> Write(OfficeArea area, DrillScript script)
    {
        var basin = area.Basin;
        var start = script.Start.ToUniversalTime().AddTicks(-(script.Start.UtcTicks % TimeSpan.TicksPerMinute));
        var quake = script.Quake with
        {
            Magnitude = script.Quake.Magnitude ?? Magnitude.From(8),
            Origin = script.Quake.Origin ?? start - TimeToFirstBulletin,
            Location = script.Quake.Location ?? new QuakeLocation.Described($"in the {Words.Capitalise($"{basin.Ocean}")} Ocean"),
        };

        // An office with no coast of its own practises on its whole ocean's.
        var points = area.Atlas.BreakPoints(basin).ToList();
        List<ZoneId> zones = area.Coast.Count > 0
            ? [.. area.Coast.Select(zone => zone.Id)]
            : [.. points.SelectMany(point => point.Zones).Distinct()];
        var (first, last) =
            (points.FindIndex(point => point.Zones.Any(zones.Contains)), points.FindLastIndex(point => point.Zones.Any(zones.Contains)));
        CoastStretch[] coast = first >= 0 && last + 1 < points.Count ? [new CoastStretch(points[first].Place, points[last + 1].Place)] : [];

        // The waves come during the last step but one, so that earlier steps still have them ahead.
        var arrival = start + (script.Interval * Math.Max(1, script.Story.Count - 1.5));
        return
        [
            .. script.Story.Select((step, index) =>
            {
                var issued = start + (script.Interval * index);
                var before = index == 0 ? null : LevelOf(script.Story[index - 1]);
                var level = LevelOf(step) ?? before!.Value;
                var action = step == DrillStep.Cancellation ? VtecAction.Cancel : level == before ? VtecAction.Continue : VtecAction.New;
                var text = DrillMessageWriter.Write(new DrillMessage
                {
                    DataType = basin.DataType,
                    Center = basin.Center,
                    Product = basin.Product,
                    Issued = issued,
                    Number = index + 1,
                    EventNumber = 1,
                    Quake = quake,
                    Expires = issued + (script.Interval > Life ? script.Interval : Life),
                    NextWithin = index + 1 < script.Story.Count ? script.Interval : null,
                    Segments =
                    [
                        new DrillSegment(level, action, zones)
                        {
                            Replaces = action == VtecAction.New ? before : null,
                            Coast = coast,
                            Forecasts = action == VtecAction.Cancel ? [] : Forecasts(area, arrival, index == 0 ? null : level),
                        },
                    ],
                });
                return new DrillBulletin(issued, step, $"{index + 1:00}-{step.Word()}.txt", text);
            }),
        ];
    }

    private static Level? LevelOf(DrillStep step) => Words.Parse<Level>(step.Word());

    /// <param name="level">Null before heights are known, as in a center's first bulletin.</param>
    private static List<SiteForecast> Forecasts(OfficeArea area, DateTimeOffset arrival, Level? level)
    {
        var points = area.Office.Points;
        var height = level switch { Level.Warning => new WaveHeight(4, 7), Level.Advisory => new WaveHeight(1, 3), _ => null };
        return
        [
            .. points.Where((_, index) => index % Math.Max(1, points.Count / MostSites) == 0).Take(MostSites)
                .Select(
                    (point, index) => new SiteForecast(
                        new PlaceName(point.Name, point.Region), arrival.AddMinutes(index * MinutesBetweenSites), height, null)),
        ];
    }
}
