using System.Globalization;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol read</c> shows a person: the mode and any damage first, then the alerts, then the facts.</summary>
internal static class ReadingReport
{
    public static Report Of(IEnumerable<BulletinReadResult> results)
    {
        var report = new Report();
        foreach (var result in results)
        {
            if (result.Bulletin is { } bulletin)
            {
                AddStanding(report.Heading(result.Source), bulletin);
                AddAlerts(report, bulletin);
                AddFacts(report, bulletin);
            }
        }

        return report;
    }

    public static string? Where(QuakeLocation? location) => location switch
    {
        QuakeLocation.Offset offset => $"{Words.Count(offset.Miles, "mile")} {offset.Bearing.Word()} of {offset.From}",
        QuakeLocation.Described described => described.Phrase,
        _ => null,
    };

    private static void AddStanding(Report report, Bulletin bulletin)
    {
        var kind = bulletin.Kind switch
        {
            BulletinKind.Information => "information only",
            BulletinKind.SeismicInformation => "seismic information only",
            BulletinKind.Empty => "no quake and no alert",
            _ => null,
        };
        var message = bulletin.Number is { } number ? $"message {number}" : null;
        var caution = bulletin.Mode == Mode.Uncertain ? Emphasis.Caution : Emphasis.None;
        report.Item(Label("Product"), Parts($"{bulletin.Product} from {bulletin.Center}", message, Time(bulletin.Issued), kind));
        report.Item(Label("Mode"), $"{bulletin.Mode.Word().ToUpperInvariant()}: {bulletin.ModeReason}", caution);
        if (bulletin.IsSplit)
        {
            report.Item(Label("Parts"), $"{Words.Count(bulletin.Parts.Count, "alert")} of a split bulletin; any others have more zones");
        }

        foreach (var problem in bulletin.Problems)
        {
            var (label, emphasis) = problem.IsDamage ? ("DAMAGED", Emphasis.Danger) : ("Not read", Emphasis.Caution);
            report.Item(Label(label), $"line {problem.Line}: {problem.Message}", emphasis);
        }
    }

    private static void AddAlerts(Report report, Bulletin bulletin)
    {
        foreach (var segment in bulletin.Segments)
        {
            AddAlert(report, segment.Level, segment.IsCancelled, segment.Coast, ScopeOf(segment));
            foreach (var row in segment.Zones.Chunk(9))
            {
                report.Item(Label(""), string.Join(' ', row), Emphasis.Faint);
            }
        }

        foreach (var headline in bulletin.Headlines)
        {
            AddAlert(report, headline.Level, headline.IsCancelled, headline.Coast,
                Parts(Words.List(headline.Areas, "and"), "no zones given"));
        }
    }

    private static string ScopeOf(Segment segment)
    {
        List<string> parts = [];
        if (segment.Zones.Count > 0 || segment.WholeStates.Count == 0)
        {
            parts.Add(Words.Count(segment.Zones.Count, "zone"));
        }

        if (segment.WholeStates.Count > 0)
        {
            parts.Add($"all of {Words.List(segment.WholeStates, "and")}");
        }

        if (segment.Vtec is { } vtec)
        {
            parts.Add($"{(vtec.IsNewEvent ? "new event" : "event")} {vtec.EventNumber}");
        }

        if (segment.Expires is { } expires)
        {
            parts.Add($"expires {Time(expires)}");
        }

        return string.Join(", ", parts);
    }

    private static string? Coordinates(Epicenter? epicenter)
    {
        if (epicenter is not var (north, east))
        {
            return null;
        }

        return $"{Figure(north)} {(north < 0 ? 'S' : 'N')} {Figure(east)} {(east < 0 ? 'W' : 'E')}";
    }

    private static void AddAlert(Report report, Level level, bool isCancelled, IReadOnlyList<CoastStretch> coast, string scope)
    {
        report.Item(Label(level.ToString()), isCancelled ? $"CANCELLED: {scope}" : scope, Emphasis.Strong);
        foreach (var stretch in coast)
        {
            report.Item(Label(""), $"from {stretch.From} to {stretch.To}");
        }
    }

    private static void AddFacts(Report report, Bulletin bulletin)
    {
        var quake = bulletin.Quake;
        var magnitude = quake?.Magnitude is { } size ? $"magnitude {size}" : null;
        var depth = quake?.DepthKm is { } kilometres ? $"{Figure(kilometres)} km deep" : null;
        var origin = Parts(Time(quake?.Origin), Coordinates(quake?.Epicenter), depth);
        AddRows(report, "Quake", [Parts(magnitude, Where(quake?.Location)), origin]);
        AddRows(report, "Danger", [bulletin.RulesOutDanger ? "ruled out" : null]);
        AddRows(report, "Elsewhere", [bulletin.AlertElsewhere]);
        AddRows(report, "Onset", [Time(bulletin.Onset)]);
        AddRows(report, "Forecast", bulletin.Forecasts.Select(row => Site(row.Site, row.Arrival, row.Height)));
        AddRows(report, "Observed", bulletin.Observations.Select(row => Site(row.Site, row.Time, row.Height)));
        AddRows(report, "Next", [bulletin.NextWithin is { } next ? $"within {Words.Count((int)next.TotalMinutes, "minute")}" : null]);
    }

    private static void AddRows(Report report, string label, IEnumerable<string?> rows)
    {
        foreach (var (index, row) in rows.Where(row => !string.IsNullOrEmpty(row)).Index())
        {
            report.Item(Label(index == 0 ? label : ""), row!);
        }
    }

    private static string Site(PlaceName site, DateTimeOffset? time, WaveHeight? height) => $"{Time(time),-20}  {site}" + height switch
    {
        null => "",
        (null, var high) => $": under {Figure(high)} ft",
        ({ } low, var high) when low != high => $": {Figure(low)} to {Figure(high)} ft",
        _ => $": {Figure(height.HighFeet)} ft",
    };

    private static string Label(string word) => $"  {word,-12} ";

    private static string Parts(params string?[] parts) => string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Figure(decimal value) => Math.Abs(value).ToString("0.###", CultureInfo.InvariantCulture);

    private static string? Time(DateTimeOffset? time) => time?.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
}
