using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>Products whose alerts and facts are not in the usual words.</summary>
internal sealed class LooseWordingTests
{
    [TestCase("AN URGENT TSUNAMI WARNING IS CURRENTLY IN EFFECT FOR ALL COUNTIES.", Level.Warning)]
    [TestCase("THE TSUNAMI WARNING FOR MAUI AND OAHU WILL STAY IN EFFECT.", Level.Warning)]
    [TestCase("TSUNAMI WARNINGS ARE IN FORCE FOR HAWAII.", Level.Warning)]
    [TestCase("THE CENTER HAS ISSUED A LOCAL TSUNAMI WARNING FOR THE BIG ISLAND.", Level.Warning)]
    [TestCase("KAUAI IS NOW UNDER A TSUNAMI ADVISORY.", Level.Advisory)]
    [TestCase("A TSUNAMI WATCH HAS NOW BEEN POSTED AND IS IN EFFECT.", Level.Watch)]
    [TestCase("THERE IS NO TSUNAMI THREAT TO OAHU BUT A WARNING CONTINUES FOR MAUI.", Level.Warning)]
    [TestCase("UN AVISO DE TSUNAMI SE MANTIENE VIGENTE PARA PUERTO RICO.", Level.Warning)]
    public void A_product_that_speaks_of_an_alert_here_is_no_information(string sentence, Level level)
    {
        var segmented = Read(Local("TSUHWX", sentence));
        var statement = Read(Local("TIBHWX", sentence));
        using var all = Assert.EnterMultipleScope();
        Assert.That((segmented.Alerts(), segmented.Mode), Is.EqualTo(($"{level} HIZ001 HIZ002", Mode.Uncertain)));
        Assert.That((statement.Kind, statement.Mode, statement.RulesOutDanger), Is.EqualTo((BulletinKind.Alert, Mode.Uncertain, false)));
        Assert.That(statement.Headlines.Select(headline => headline.Level), Is.EqualTo([level]));
    }

    [TestCase("NO TSUNAMI WARNING, WATCH OR ADVISORY IS IN EFFECT.")]
    [TestCase("NO - REPEAT NO - WATCH OR WARNING IS IN EFFECT FOR HAWAII.")]
    [TestCase("A TSUNAMI WARNING IS NOT IN EFFECT.")]
    [TestCase("THE TSUNAMI WATCH IS NO LONGER IN EFFECT.")]
    [TestCase("HAWAII IS NOT UNDER A TSUNAMI WARNING.")]
    [TestCase("PLAN WHAT TO DO IF A TSUNAMI ADVISORY OR WARNING IS ISSUED.")]
    [TestCase("THE PACIFIC TSUNAMI WARNING CENTER CONTINUES TO MONITOR.")]
    [TestCase("NO HAY AVISO, ADVERTENCIA NI VIGILANCIA DE TSUNAMI EN EFECTO.")]
    public void A_denial_or_a_condition_is_no_alert(string sentence)
    {
        var bulletin = Read(Local("TIBHWX", sentence));
        Assert.That((bulletin.Kind, bulletin.Mode), Is.EqualTo((BulletinKind.Information, Mode.Live)));
        Assert.That(bulletin.AlertElsewhere, Is.Null);
    }

    [TestCase("A WARNING REMAINS IN EFFECT FOR TONGA")]
    [TestCase("THE CENTER HAS ISSUED A TSUNAMI WARNING FOR OTHER COASTS")]
    public void An_alert_abroad_is_kept_as_a_remark(string sentence)
    {
        var bulletin = Read(Local("TIBHWX", $"{sentence}."));
        Assert.That((bulletin.Kind, bulletin.AlertElsewhere), Is.EqualTo((BulletinKind.Information, sentence)));
    }

    [Test]
    public void A_product_for_alerts_that_only_promises_more_information_is_no_statement() =>
        Assert.That(Read(Local("TSUHWX", "LEAVE THE SHORE.")), Has.Property("Kind").EqualTo(BulletinKind.Alert));

    [TestCase("MWP 5.2")]
    [TestCase("ML 5.2")]
    [TestCase("M5.2")]
    [TestCase("5.2 MOMENT")]
    public void The_scale_of_a_magnitude_is_passed_over(string written) =>
        Assert.That(Read(Pacific.With("-  8.0", $"-  {written}")).Quake!.Magnitude, Is.EqualTo(Magnitude.From(5.2m)));

    [TestCase("IN EAST MOLOKAI", "in East Molokai")]
    [TestCase("NEAR KEY WEST FLORIDA", "near Key West, Florida")]
    [TestCase("OFFSHORE FROM KAUAI", "offshore from Kauai")]
    [TestCase("FOX ISLANDS  ALEUTIAN IS.  ALASKA", "in the Fox Islands, Aleutian Islands, Alaska")]
    [TestCase("SANTA CRUZ IS. REGION", "in the Santa Cruz Islands region")]
    [TestCase("VICINITY OF PUERTO RICO", "in the vicinity of Puerto Rico")]
    public void A_place_keeps_its_whole_name(string written, string spoken) =>
        Assert.That(Read(Pacific.With("TONGA ISLANDS", written)).Quake!.Location, Is.EqualTo(new QuakeLocation.Described(spoken)));

    [TestCase("HANA MAUI", "12.FT", "Hana, Maui", 12)]
    [TestCase("DART OAHU 51499", "2.0FT", "DART Oahu 51499", 2)]
    public void A_gauge_row_is_read_with_a_whole_number_or_a_named_buoy(string site, string height, string name, int feet)
    {
        var row = Read(Pacific.With("NOUMEA NC", site).With("1.3FT", height)).Observations.Single();
        Assert.That(($"{row.Site}", row.Height.HighFeet), Is.EqualTo((name, (decimal)feet)));
    }

    [Test]
    public void A_first_message_whose_quake_is_dated_a_day_early_is_put_right_and_noted()
    {
        var bulletin = Read(Statement.With("Jun 04", "Jun 03"));
        Assert.That((bulletin.Quake!.Origin, bulletin.Problems.Single().IsDamage), Is.EqualTo((Utc("2030-06-04 11:53"), false)));
    }

    private static string Local(string product, string sentence) => $"""
        WEHW40 PHEB 041200
        {product}
        HIZ001-002-041400-

        NWS PACIFIC TSUNAMI WARNING CENTER
        200 AM HST TUE JUN 04 2030

        MAGNITUDE - 7.0

        EVALUATION

        {sentence}

        MORE INFORMATION WILL FOLLOW.

        $$
        """;
}
