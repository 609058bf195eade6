using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class LayoutTests
{
    [Test]
    public void A_segmented_bulletin_gives_its_heading_codes_coast_and_quake()
    {
        var bulletin = Read(Segmented);
        var segment = bulletin.Segments.Single();
        using var all = Assert.EnterMultipleScope();
        Assert.That($"{bulletin.DataType} {bulletin.Center} {bulletin.Product} {bulletin.Number}", Is.EqualTo("WEPA41 PAAQ TSUWCA 3"));
        Assert.That((bulletin.Issued, segment.Expires), Is.EqualTo((Utc("2030-12-31 09:10"), Utc("2030-12-31 10:10"))));
        Assert.That(bulletin.Alerts(), Is.EqualTo("Warning PZZ350 ORZ021 ORZ022 CAZ101 CAZ103 CAZ104 CAZ105"));
        Assert.That(segment.Vtec, Is.EqualTo(new Vtec(IsOperational: true, IsNewEvent: true, new("PAAQ"), 7)));
        Assert.That(segment.Coast, Is.EqualTo([new CoastStretch(new("Cape Mendocino", "California"), new("Cascade Head", "Oregon"))]));
        Assert.That(bulletin.Quake, Is.EqualTo(new Quake
        {
            Magnitude = Magnitude.From(7.9m),
            Origin = Utc("2030-12-31 09:04"),
            Location = new QuakeLocation.Offset(60, Bearing.West, new("Saint George Reef", "California")),
        }));
        Assert.That(bulletin.NextWithin, Is.EqualTo(TimeSpan.FromMinutes(30)));
        Assert.That(bulletin.Headlines, Is.Empty);
        Assert.That(bulletin.Problems, Is.Empty);
    }

    [Test]
    public void Arrival_times_cross_midnight_and_the_new_year() => Assert.That(Read(Segmented).Forecasts, Is.EqualTo(
    [
        new SiteForecast(new("Crescent City", "California"), Utc("2030-12-31 09:35"), null, Level.Warning),
        new SiteForecast(new("Newport", "Oregon"), Utc("2031-01-01 08:05"), null, Level.Warning),
    ]));

    [TestCase("135 PM. NDT. December 31.", "2030-12-31 16:05")]
    [TestCase("1235 PM AKDT DECEMBER 31", "2030-12-31 20:35")]
    [TestCase("735 PM ChST Dec 31", "2030-12-31 09:35")]
    [TestCase("2335 SST DEC 30", "2030-12-31 10:35")]
    [TestCase("311AM HST", "2030-12-31 13:11")]
    public void Times_come_in_many_zones(string written, string utc) =>
        Assert.That(Read(Segmented.With("135 AM.  PST. December 31.", written)).Forecasts[0].Arrival, Is.EqualTo(Utc(utc)));

    [Test]
    public void The_expiry_can_fall_in_the_next_year() =>
        Assert.That(Read(Segmented.With("311010-", "010030-")).Segments[0].Expires, Is.EqualTo(Utc("2031-01-01 00:30")));

    [Test]
    public void Without_a_date_the_month_is_the_latest_that_fits()
    {
        var bulletin = Read(Statement.With("800 AM AST Tue Jun 4 2030", "").With("Jun 04 2030", "").With("041200", "251200"));
        Assert.That((bulletin.Issued, bulletin.Problems.Single().IsDamage), Is.EqualTo((Utc("2031-02-25 12:00"), false)));
    }

    [Test]
    public void A_change_of_level_gives_an_entry_for_each_line()
    {
        var text = Segmented.With(Samples.Ugc, "CAZ101-311010-")
            .With(Samples.Vtec, Samples.Vtec.With("NEW", "CAN") + "\n" + Samples.Vtec.With(".W.", ".Y."));
        Assert.That(Read(text).Alerts(), Is.EqualTo("Warning cancelled CAZ101; Advisory CAZ101"));
    }

    [Test]
    public void The_codes_outrank_the_headline() =>
        Assert.That(Read(Segmented.With("IS NOW IN EFFECT", "IS CANCELLED").With(".W.", ".A.")).Alerts(), Does.StartWith("Watch PZZ350"));

    [Test]
    public void Without_VTEC_the_headline_gives_the_level_and_an_early_advisory_is_information()
    {
        var bulletin = Read(WithoutVtec);
        using var all = Assert.EnterMultipleScope();
        Assert.That(bulletin.Alerts(), Is.EqualTo("Warning NCZ103 NCZ104; Information MEZ022"));
        Assert.That(bulletin.Segments[1].WholeStates, Is.EqualTo(["DE"]));
        Assert.That(bulletin.Segments[0].Coast.Single().To, Is.EqualTo(new PlaceName("Port Washington", "New York")));
        Assert.That(bulletin.Forecasts.Select(row => $"{row.Site}"),
            Is.EqualTo(["Cape Hatteras, North Carolina", "Virginia Beach, Virginia"]));
        Assert.That(bulletin.Problems, Is.Empty);
    }

    [TestCase("111500", "FEB 11", Level.Information)]
    [TestCase("121500", "FEB 12", Level.Advisory)]
    public void An_advisory_has_been_an_alert_since_12_February_2008(string stamp, string day, Level level) =>
        Assert.That(Read(WithoutVtec.With("031500", stamp).With("JAN 3 2007", day + " 2008")).Segments[1].Level, Is.EqualTo(level));

    [Test]
    public void A_public_product_gives_headlines_with_break_points() => Assert.That(
        Read(Public).Headlines.Select(each =>
            $"{each.Level} {each.IsCancelled} {each.Areas.Single()}: {each.Coast.Single().From} - {each.Coast[0].To}"),
        Is.EqualTo(
        [
            "Warning False Oregon: the Oregon/California Border - Cascade Head, Oregon",
            "Watch False Kodiak Area: Kennedy Entrance, Alaska - Chignik Bay, Alaska",
            "Advisory True Washington: Long Beach, Washington - Neah Bay, Washington",
        ]));

    [Test]
    public void A_public_product_gives_its_tables_with_their_blank_cells()
    {
        var bulletin = Read(Public);
        using var all = Assert.EnterMultipleScope();
        Assert.That(bulletin.Forecasts, Is.EqualTo(
        [
            new SiteForecast(new("Port Orford", "Oregon"), Utc("2030-12-31 09:50"), new(1.4m, 2.6m), null),
            new SiteForecast(new("Newport", "Oregon"), Utc("2030-12-31 10:15"), new(null, 1), null),
            new SiteForecast(new("Seaside", "Oregon"), Utc("2030-12-31 10:30"), null, null),
            new SiteForecast(new("Astoria", "Oregon"), null, new(0.5m, 1.1m), null),
            new SiteForecast(new("Kodiak", "Alaska"), Utc("2030-12-31 13:20"), new(null, 1), null),
        ]));
        Assert.That(bulletin.Observations,
            Is.EqualTo([new SiteObservation(new("Crescent City", "California"), Utc("2030-12-31 09:38"), new(3.2m, 3.2m))]));
        Assert.That((bulletin.Quake!.Epicenter, bulletin.Quake.DepthKm), Is.EqualTo((new Epicenter(41.8m, -125.5m), 16m)));
        Assert.That(bulletin.RulesOutDanger, Is.False);
        Assert.That(bulletin.Problems, Is.Empty);
    }

    [TestCase("0215  PST Dec 31           less than 1ft", "02?5  PST Dec 31")]
    [TestCase("0215  PST Dec 31           less than 1ft", "")]
    public void An_unread_row_is_reported_and_costs_no_other_row(string cells, string garbled)
    {
        var bulletin = Read(Public.With(cells, garbled));
        using var all = Assert.EnterMultipleScope();
        Assert.That(bulletin.Forecasts.Select(row => row.Site.Name), Is.EqualTo(["Port Orford", "Seaside", "Astoria", "Kodiak"]));
        Assert.That(bulletin.Problems.Single().Message, Does.Contain("Newport"));
        Assert.That(bulletin.IsDamaged, Is.False);
    }

    [Test]
    public void Advice_to_other_countries_sets_no_alert_and_needs_no_end_mark()
    {
        var bulletin = Read(Pacific);
        using var all = Assert.EnterMultipleScope();
        Assert.That((bulletin.Kind, bulletin.Mode, bulletin.IsDamaged), Is.EqualTo((BulletinKind.Information, Mode.Live, false)));
        Assert.That(bulletin.Observations,
            Is.EqualTo([new SiteObservation(new("Noumea", "New Caledonia"), Utc("2011-12-31 23:58"), new(1.3m, 1.3m))]));
        Assert.That(bulletin.Forecasts.Select(row => $"{row.Site}"),
            Is.EqualTo(["Port Moresby, Papua New Guinea", "Lae, Papua New Guinea"]));
    }

    [TestCase("TIBATE", BulletinKind.Information)]
    [TestCase("EQIAT1", BulletinKind.SeismicInformation)]
    public void A_statement_sets_no_alert(string product, BulletinKind kind)
    {
        var bulletin = Read(Statement.With("TIBATE", product));
        Assert.That((bulletin.Kind, bulletin.Mode, bulletin.RulesOutDanger), Is.EqualTo((kind, Mode.Live, true)));
    }

    [Test]
    public void A_communications_test_is_empty()
    {
        var bulletin = Read("WECA41 PHEB 051530\nTSUCAX\n1530 UTC THU SEP 5 2030\nTEST...WE ARE CHECKING THE LINES...TEST\n$$");
        Assert.That((bulletin.Kind, bulletin.Mode), Is.EqualTo((BulletinKind.Empty, Mode.Test)));
    }

    [Test]
    public void A_Spanish_companion_is_read_by_its_heading_and_codes()
    {
        const string Top = "WEAK61 PAAQ 310910\nTSUSPN\nMensaje de Tsunami número 3\n110 AM PST mar dic 31 2030";
        var bulletin = Read($"{Top}\nORZ021-311010-\n{Samples.Vtec}\n$$");
        Assert.That((bulletin.Alerts(), bulletin.Issued, bulletin.Number), Is.EqualTo(("Warning ORZ021", Utc("2030-12-31 09:10"), 3)));
    }

    [TestCase("...UN AVISO DE TSUNAMI ESTÁ AHORA EN EFECTO PARA OREGON...", 1)]
    [TestCase("Palabras que el lector no conoce.", 0)]
    public void A_Spanish_product_without_codes_is_uncertain(string words, int headlines)
    {
        var bulletin = Read($"WEAK61 PAAQ 310910\nTSUSPN\n110 AM PST mar dic 31 2030\n{words}\n$$");
        Assert.That((bulletin.Mode, bulletin.Headlines.Count), Is.EqualTo((Mode.Uncertain, headlines)));
    }

    [TestCase("martes 9 de enero de 2029", "2029-01-09 09:10")]
    [TestCase("mar 9 ene 2029", "2029-01-09 09:10")]
    [TestCase("vie mar 9 2029", "2029-03-09 09:10")]
    public void A_Spanish_Tuesday_is_not_March(string date, string issued) =>
        Assert.That(Read($"WEAK61 PAAQ 090910\nTSUSPN\n110 AM PST {date}\nPalabras.\n$$").Issued, Is.EqualTo(Utc(issued)));

    [TestCase("PUERTO RICO Y LAS ISLAS VÍRGENES", "Puerto Rico; Virgin Islands")]
    [TestCase("CAROLINA DEL NORTE Y NUEVA JERSEY", "North Carolina; New Jersey")]
    [TestCase("LA COSTA DESDE DAVENPORT CALIFORNIA HASTA CAPE BLANCO OREGON", "Davenport, California to Cape Blanco, Oregon")]
    public void A_Spanish_headline_names_its_coasts(string words, string named)
    {
        var headline = Read($"WEAK61 PAAQ 310910\nTSUSPN\n110 AM PST dic 31 2030\n...AVISO DE TSUNAMI EN EFECTO PARA {words}...\n$$")
            .Headlines.Single();
        var stretches = headline.Coast.Select(each => $"{each.From} to {each.To}");
        Assert.That(string.Join("; ", headline.Areas.Concat(stretches)), Is.EqualTo(named));
    }

    [TestCase("...A STATEMENT FOR THE U.S. EAST COAST,\n AND CANADA...\n\nEVALUATION", "THE U.S. EAST COAST, AND CANADA...", "")]
    [TestCase("IT APPLIES TO ALL SHORES...EXCEPT OREGON...\nAND ALASKA. GUAM IS CALM.", "ALL SHORES...", "OREGON... AND ALASKA")]
    [TestCase("THIS STATEMENT IS FOR INFORMATION ONLY.", null, null)]
    public void A_statement_says_whom_it_is_for(string words, string? to, string? except)
    {
        var addressees = Read($"WEXX32 PAAQ 310910\nTIBATE\n510 AM AST DEC 31 2030\n\n{words}\n$$").Addressees;
        Assert.That((addressees?.For, addressees?.Except), Is.EqualTo((to, except)));
    }

    [TestCase("in Venezuela", "in Venezuela")]
    [TestCase("NEAR THE COAST OF CENTRAL CHILE", "near the coast of central Chile")]
    [TestCase("NEAR COAST OF CHIAPAS  MEXICO", "near the coast of Chiapas, Mexico")]
    [TestCase("OFF EAST COAST OF THE NORTH ISLAND  N.Z.", "off the east coast of the North Island, New Zealand")]
    [TestCase("SOUTHEASTERN ALASKA", "in southeastern Alaska")]
    [TestCase("SOUTH OF FIJI ISLANDS", "south of the Fiji Islands")]
    [TestCase("NORTH ATLANTIC OCEAN", "in the North Atlantic Ocean")]
    [TestCase("PUERTO RICO REGION", "in the Puerto Rico region")]
    [TestCase("TONGA", "in Tonga")]
    public void A_location_is_worded_for_the_ear(string written, string spoken) =>
        Assert.That(Read(Statement.With("in Venezuela", written)).Quake!.Location, Is.EqualTo(new QuakeLocation.Described(spoken)));

    [Test]
    public void A_volcano_has_no_magnitude_and_no_half_sentence() => Assert.That(
        Read(Segmented.With("7.9 occurred 60 miles west of\nSt. George Reef California.", "1.0 occurred\n.")).Quake,
        Is.EqualTo(new Quake { Origin = Utc("2030-12-31 09:04") }));
}
