using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;
using static TsunamiPolicy.Tests.ApiAlert;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class CapMessageTests
{
    [TestCase("Alert", "O.NEW", Mode.Live)]
    [TestCase("Alert", "O.CON", Mode.Live)]
    [TestCase("Update", "O.NEW", Mode.Live)]
    [TestCase("Update", "O.CAN", Mode.Live)]
    [TestCase("Cancel", "O.CAN", Mode.Live)]
    [TestCase("", "O.NEW", Mode.Live)]
    [TestCase("Alert", "O.CAN", Mode.Uncertain)]
    [TestCase("Cancel", "O.NEW", Mode.Uncertain)]
    [TestCase("cancel", "O.CON", Mode.Uncertain)]
    [TestCase("Error", "O.NEW", Mode.Uncertain)]
    [TestCase("Error", "O.CAN", Mode.Uncertain)]
    [TestCase("Ack", "O.NEW", Mode.Uncertain)]
    [TestCase("Notice", "O.NEW", Mode.Uncertain)]
    [TestCase("Update", "X.NEW", Mode.Uncertain)]
    [TestCase("Error", "T.NEW", Mode.Test)]
    public void The_message_type_is_held_against_the_VTEC_line(string type, string code, Mode mode) =>
        Assert.That(Read(Cap.With(">Update<", $">{type}<").With("O.NEW", code)).Mode, Is.EqualTo(mode));

    [Test]
    public void The_alerts_of_one_bulletin_are_joined_and_their_description_is_read()
    {
        var bulletin = Read(Collection(Land, Sea, Land));
        using var all = Assert.EnterMultipleScope();
        Assert.That((bulletin.Alerts(), bulletin.Mode), Is.EqualTo(("Warning CAZ006 CAZ505 PZZ530 PZZ531", Mode.Live)));
        Assert.That((bulletin.Issued, bulletin.Quake!.Origin), Is.EqualTo((Utc("2030-03-04 18:00"), Utc("2030-03-04 17:55"))));
        Assert.That(bulletin.Quake.Magnitude, Is.EqualTo(Magnitude.From(7.8m)));
        Assert.That(bulletin.Segments[0].Coast.Single().To.Name, Is.EqualTo("Gualala River"));
        Assert.That(
            bulletin.Forecasts,
            Is.EqualTo([new SiteForecast(new("San Francisco", "California"), Utc("2030-03-04 19:25"), null, Level.Warning)]));
    }

    [Test]
    public void A_time_with_a_space_for_its_T_is_read() =>
        Assert.That(Read(Cap.With("31T01:10:42", "31 01:10:42")).Issued, Is.EqualTo(Read(Cap).Issued));

    [Test]
    public void Other_bulletins_and_tests_are_not_joined_and_come_oldest_first()
    {
        var results = ReadAll(Collection(Land with { Minute = 30, Code = "O.CON.PAAQ.TS.W.0009" }, Land, Sea with { Status = "Test" }));
        Assert.That(
            results.Select(result => $"{result.Bulletin!.Issued:mm} {result.Bulletin.Mode} {result.Bulletin.Alerts()}"),
            Is.EqualTo(["00 Live Warning CAZ006 CAZ505", "00 Test Warning PZZ530 PZZ531", "30 Live Warning CAZ006 CAZ505"]));
    }

    [Test]
    public void Half_a_change_of_level_is_damaged_until_the_other_half_has_come()
    {
        var both = "...THE TSUNAMI WARNING IS CANCELLED... ...A TSUNAMI ADVISORY IS NOW IN EFFECT...";
        var cancellation = Land with { Type = "Cancel", Code = "O.CAN.PAAQ.TS.W.0009", Description = both };
        var advisory = Land with { Id = "urn:oid:2", Code = "O.NEW.PAAQ.TS.Y.0009", Description = both };
        Assert.That((Read($"{cancellation}").IsDamaged, Read(Collection(cancellation, advisory)).IsDamaged), Is.EqualTo((true, false)));
    }

    [TestCase("<web>https://center.example/events/1/WECA42/WECA42.txt</web>", "TIBCAR", false)]
    [TestCase("<resource><uri>https://center.example/events/1/WEGM42/map.jpg</uri></resource>", "TIBGUM", false)]
    [TestCase("", "TIBPAC", true)]
    public void A_link_tells_the_product(string link, string product, bool isGuessed)
    {
        var bulletin = Read(CapWithoutCodes("Tsunami Information", link));
        Assert.That(($"{bulletin.Product}", bulletin.IsProductGuessed), Is.EqualTo((product, isGuessed)));
    }

    [TestCase("Tsunami Warning", "")]
    [TestCase("Tsunami Information", "<description>A warning is in force for Puerto Rico.</description>")]
    [TestCase("Tsunami Message", "<web>https://center.example/events/1/WECA40/WECA40.txt</web>")]
    public void A_message_without_codes_that_may_be_a_warning_is_no_information(string name, string more)
    {
        var bulletin = Read(CapWithoutCodes(name, more));
        Assert.That((bulletin.Kind, bulletin.Mode), Is.EqualTo((BulletinKind.Alert, Mode.Uncertain)));
    }
}
