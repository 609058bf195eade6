using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Overviews;

namespace TsunamiPolicy.Runtime.Tests.Maps;

internal sealed class OverviewTests
{
    private const string NorthOfDavenport = "CAZ006 CAZ505 CAZ506 CAZ508 CAZ509";

    [Test]
    public void Places_are_named_and_a_divided_county_only_by_its_part()
    {
        var overview = OverviewOf(new Shift("MTR"), Sample.At(0, Sample.Set(Level.Warning, NorthOfDavenport)));

        Assert.That(overview.Places.Single().Names, Does.Contain("Marin").And.Contain("Santa Cruz County north of Davenport"));
        Assert.That(overview.Description, Does.Contain("Warning: ").And.Not.Contain("Monterey").And.Not.Contain("CAZ"));
        Assert.That(overview.WhatChanged, Is.EqualTo("New warning."));
    }

    [Test]
    public void One_line_says_what_a_bulletin_changed()
    {
        var shift = new Shift("MTR");
        shift.Take(Sample.At(0, Sample.Set(Level.Advisory, "CAZ006 CAZ530")));
        var larger = Sample.OffEureka with { Magnitude = Magnitude.From(8.4m) };

        var same = OverviewOf(shift, Sample.At(30, Sample.Set(Level.Advisory, "CAZ006 CAZ530")) with { Quake = larger });
        var third = Sample.At(60, Sample.Cancel(Level.Advisory, "CAZ006 CAZ530"), Sample.Set(Level.Warning, "CAZ006"));
        var changed = OverviewOf(shift, third with { Quake = larger });

        Assert.That(same.WhatChanged, Is.EqualTo("Same level and area. Magnitude 8.4, was 8.1."));
        Assert.That(changed.WhatChanged, Is.EqualTo("Advisory upgraded to warning for San Francisco. Advisory cancelled for Monterey."));
    }

    [Test]
    public void Waves_come_soonest_first_and_keep_their_forecast_beside_what_was_observed()
    {
        var monterey = Sample.Arrival("Monterey", 50) with { Height = new WaveHeight(1, 3) };
        var bulletin = Sample.At(0, Sample.Set(Level.Warning, "CAZ006 CAZ530")) with
        {
            Forecasts = [Sample.Arrival("San Francisco", 70), monterey, Sample.Arrival("Crescent City", 10)],
            Observations = [new SiteObservation(monterey.Site, null, new WaveHeight(2.5m, 2.5m))],
        };

        var waves = OverviewOf(new Shift("MTR"), bulletin).Waves;

        Assert.That(waves.Select(wave => wave.Site.Name), Is.EqualTo(["Monterey", "San Francisco"]));
        Assert.That((waves[0].Arrival, waves[0].Forecast), Is.EqualTo((monterey.Arrival, monterey.Height)));
        Assert.That(SiteWave.InFeet(waves[0].Observed!.Height), Is.EqualTo("2.5 ft"));
    }

    [Test]
    public void A_county_is_unreached_only_when_all_of_its_transmitters_are_off_the_air()
    {
        var warning = Sample.At(0, Sample.Set(Level.Warning, "CAZ006 CAZ530"));

        Assert.That(OverviewOf(new Shift("MTR").Given("off-air", "KEC49"), warning).Unreached, Is.Empty);
        Assert.That(OverviewOf(new Shift("MTR").Given("off-air", "KEC49,WWF64"), warning).Unreached.Single().Name, Is.EqualTo("Monterey"));
    }

    [Test]
    public void A_warning_without_zones_has_no_map_that_would_show_the_coast_as_safe()
    {
        var located = Sample.OffEureka with { Epicenter = new Epicenter(40, -125) };
        var withoutZones = Sample.Public(0, new Headline(Level.Warning, false, [], ["California"])) with { Quake = located };

        Assert.That(OverviewOf(new Shift("MTR"), withoutZones), Has.Property("HasMap").False.And.Property("WhatChanged").Null);
        Assert.That(OverviewOf(new Shift("MTR"), Sample.Information(0) with { Quake = located }).HasMap, Is.True);
    }

    private static Overview OverviewOf(Shift shift, Bulletin bulletin) => shift.Planner.OverviewOf(shift.Take(bulletin))!;
}
