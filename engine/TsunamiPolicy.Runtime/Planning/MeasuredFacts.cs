using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>The facts that a case takes from its bulletins and from the clock. Only those that some rule tests are worked out.</summary>
/// <param name="now">The moment at which the clock's facts are judged, by the office's clock.</param>
/// <param name="clockAhead">How far that clock is ahead of the times in the bulletins.</param>
internal sealed class MeasuredFacts(OfficeArea area, IReadOnlyList<FactTest> tests, DateTimeOffset now, TimeSpan clockAhead)
{
    private readonly HashSet<Fact> tested = [.. tests.Select(test => test.Fact is ChoiceFact { TellsOf: { } other } ? other : test.Fact)];

    private DateTimeOffset CentersTime => now - clockAhead;

    /// <summary>For a felt quake.</summary>
    public Situation OfClock() => tested.Contains(Facts.Night)
        ? Situation.Unknown.With(Facts.Night, Name.Of(area.Office.Night.Include(now, area.Office.TimeZone)))
        : Situation.Unknown;

    /// <summary>For a case that is about no alert here.</summary>
    public Situation Of(Bulletin bulletin) => Of([bulletin]);

    /// <param name="alerts">All of the office's zones at the case's level.</param>
    public Situation Of(IReadOnlyList<LocalAlert> alerts, AlertContents contents)
    {
        var quake = alerts[0].Alert.SameQuake;
        var situation = Of(quake.Bulletins);
        situation = With(situation, Facts.AlertAge, () => WholeMinutes(CentersTime - alerts.Min(local => local.Alert.Since)));
        situation = With(situation, Facts.ForecastHeight, () => Forecasts(alerts, contents).Max(site => TopOf(site.Height)));
        situation = With(situation, Facts.ObservedHeight, () => contents.SitesUnder(alerts).Max(site => TopOf(site.Observation?.Height)));
        return With(situation, Facts.TimeToFirstWave, () =>
        {
            var first = Forecasts(alerts, contents).Min(site => site.Arrival) ?? quake.Onset;
            return WholeMinutes(first - CentersTime);
        });
    }

    private static IEnumerable<SiteForecast> Forecasts(IReadOnlyList<LocalAlert> alerts, AlertContents contents) =>
        contents.SitesUnder(alerts).Select(site => site.Forecast ?? site.ReplacedForecast).OfType<SiteForecast>();

    // "Less than 1 foot" does not reach 1 foot.
    private static decimal? TopOf(WaveHeight? height) =>
        height is { LowFeet: null } ? height.HighFeet - Facts.ForecastHeight.Step : height?.HighFeet;

    private static decimal? WholeMinutes(TimeSpan? span) => span is { } known ? (decimal)Math.Floor(known.TotalMinutes) : null;

    /// <param name="bulletins">The newest first.</param>
    private Situation Of(IReadOnlyList<Bulletin> bulletins)
    {
        var situation = With(OfClock(), Facts.MessageNumber, () => bulletins.FirstOrDefault(each => each.Number is not null)?.Number);
        if (!tested.Contains(Facts.Center) || bulletins is not [{ IsOwnWarning: false } newest, ..])
        {
            return situation;
        }

        return situation.With(Facts.Center, newest.Center == CenterProducts.Pacific ? IssuingCenter.Ptwc : IssuingCenter.Ntwc);
    }

    private Situation With(Situation situation, NumberFact fact, Func<decimal?> find) =>
        tested.Contains(fact) ? situation.With(fact, find()) : situation;
}
