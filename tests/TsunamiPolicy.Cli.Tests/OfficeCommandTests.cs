namespace TsunamiPolicy.Cli.Tests;

/// <summary>felt, criteria, show and drill.</summary>
internal sealed class OfficeCommandTests
{
    private static Tsupol Run(string line) => Tsupol.Run(line.Split(' '));

    [TestCase("2011-11-14", "6.5 --lat 18.5 --lon -66.5 --depth-km 100", "warning")]
    [TestCase("2011-11-14", "6.5 --lat 18.5N --lon 66.5W --depth-km 101", "information")]
    [TestCase("2011-11-14", "6.8 --lat 18 --lon -68.6 --depth-km 20", "information")]
    [TestCase("2007-09-18", "6.8 --lat 18 --lon -68.6 --depth-km 20", "warning")]
    [TestCase("2011-11-14", "7.9 --lat 17 --lon -82 --depth-km 10", "advisory")]
    [TestCase("2007-09-18", "5.5 --lat 15 --lon -70 --depth-km 10", "seismic-information")]
    [TestCase("2011-11-14", "5.5 --lat 15 --lon -70 --depth-km 10", "none")]
    [TestCase("2011-11-14", "7.7 --lat 15 --lon -70 --depth-km 10 --given inland=yes", "information")]
    [TestCase("2011-11-14", "7.1 --lat 40 --lon -125 --depth-km 10 --given chart-area=pacific-coast", "warning")]
    public void Criteria_give_the_product_that_the_edition_expects(string edition, string quake, string product) =>
        Assert.That((string?)Run($"criteria --json --policy sr-sju@{edition} --magnitude {quake}").Json["product"], Is.EqualTo(product));

    [Test]
    public void An_accepted_gap_is_explained() =>
        Assert.That(
            Run("criteria --policy sr-sju --magnitude 5.5 --lat 15 --lon -70 --depth-km 10").Out,
            Does.Contain("No row fits. This edition lost the row"));

    [TestCase("criteria --policy wr --magnitude 7 --lat 40 --lon -125 --depth-km 10", "has no criteria tables")]
    [TestCase("criteria --policy sr-sju --magnitude 7 --lat 140 --lon -125 --depth-km 10", "--lat: '140' is not a number from -90 to 90")]
    [TestCase("felt --office SJU --shaking wild --seconds 5", "--shaking: 'wild'")]
    [TestCase("felt --office SJU --shaking light --seconds NaN", "--seconds: 'NaN'")]
    [TestCase("drill --office MTR --story cancellation,warning", "--story: a cancellation can only end")]
    [TestCase("drill --office MTR --lat 40", "--lat and --lon go together")]
    [TestCase("show", "Say what to show")]
    public void Bad_input_is_named(string line, string message)
    {
        var run = Run(line);
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(message));
    }

    [TestCase("moderate", "EQR EQR", "mmi >= 7")]
    [TestCase("intense", "EQR EQR SPS SPS", "")]
    [TestCase("intense --mmi V", "EQR EQR", "")]
    [TestCase("moderate --mmi VII", "EQR EQR SPS SPS", "")]
    public void Under_the_2007_edition_a_statement_hangs_on_the_intensity(string intensity, string products, string question)
    {
        var plan = Run($"felt --office SJU --seconds 30 --at 2008-06-01T12:00Z --json --shaking {intensity}").Json["plans"]![0]!;
        Assert.That(string.Join(' ', plan["products"]!.AsArray().Select(product => product!["id"])), Is.EqualTo(products));
        Assert.That(string.Concat(plan["questions"]!.AsArray().Select(each => (string?)each!["if"]).Distinct()), Is.EqualTo(question));
    }

    [Test]
    public void A_region_that_does_not_cover_felt_quakes_says_so() =>
        Assert.That(Run("felt --office MTR --shaking intense --seconds 30").Out, Does.Contain("has no procedure for a quake felt"));

    [Test]
    public void An_offices_procedures_have_its_local_choices_filled_in_and_stay_text_in_a_page()
    {
        using var scratch = new ScratchFolder();
        var profile = scratch.Write(
            "OKX.yaml", File.ReadAllText(Needs.RepositoryFile("policies/offices/OKX.yaml"))
                + "options:\n  advisory-eas: {value: CFW, agreed-with: <b>State EM</b>, agreed-on: 2025-04-01}\n");
        Assert.That(
            Tsupol.Run("show", "--office", profile).Out,
            Does.Match(@"An advisory is new.*\n +may +Activate CFW").And.Contain("agreed with <b>State EM</b> on 2025-04-01"));
        Assert.That(Tsupol.Run("show", "--office", profile, "--html").Out, Does.Contain("&lt;b&gt;State EM").And.Not.Contain("<b>"));
    }

    [Test]
    public void A_river_forecast_center_has_standing_duties_and_no_radio() =>
        Assert.That(
            Run("show --office SERFC --policy sr-sju").Out,
            Does.Contain("flood guidance").And.Contain("Issue TMA").And.Contain("set to alarm").And.Not.Contain("Broadcast"));

    [Test]
    public void Coverage_lists_each_section_against_its_rules() => Assert.That(
        Run("show --coverage").Out,
        Does.Match(@"2\.7\.2 +NAWAS tests: roll-call").And.Contain("asks nothing of an office").And.Not.Contain("NOT ACCOUNTED FOR"));
}
