using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Planning;

/// <summary>Alaska, Hawaii, the Marianas and American Samoa, under the baseline policy.</summary>
internal sealed class PacificCoastTests
{
    private const string Advice = """
        WEPA40 PHEB 171705
        TSUPAC

        TSUNAMI BULLETIN NUMBER 001
        PACIFIC TSUNAMI WARNING CENTER/NOAA/NWS
        ISSUED AT 1705Z 17 MAR 2012

        A TSUNAMI WARNING IS IN EFFECT FOR TONGA / AMERICAN SAMOA

        A TSUNAMI WATCH IS IN EFFECT FOR FIJI / GUAM / SAMOA

         ORIGIN TIME -  1700Z 17 MAR 2012
         MAGNITUDE   -  8.0
        $$
        """;

    [TestCase("AFC", "AKZ781,AKZ771,AKZ772", "the Aleutians East and Kodiak Island boroughs", "9:05 AM Alaska Daylight Time")]
    [TestCase("AFC", "AKZ728,AKZ731,AKZ735", "the Chugach Census Area", "9:05 AM Alaska Daylight Time")]
    [TestCase("AFC", "AKZ791", "the western Aleutians", "9:05 AM Alaska Daylight Time")]
    [TestCase("AJK", "AKZ319,AKZ323,AKZ325", "the Haines Borough, Juneau and Sitka", "9:05 AM Alaska Daylight Time")]
    [TestCase("HFO", "HIZ023,HIZ026,HIZ051>054,HIZ016", "the Big Island and Kahoolawe", "7:05 AM Hawaii Standard Time")]
    [TestCase("GUM", "GUZ001>004", "Guam and the Northern Mariana Islands", "3:05 AM Chamorro Standard Time")]
    [TestCase("GUM", "GUZ001,MPZ001", "Guam and Rota in the Northern Mariana Islands", "3:05 AM Chamorro Standard Time")]
    [TestCase("PPG", "ASZ001", "the Eastern and Western districts", "6:05 AM Samoa Standard Time")]
    public void A_warning_is_toned_and_names_places_and_clocks_as_people_there_do(string office, string zones, string area, string time)
    {
        var plan = new Shift(office).Take(At(0, Set(Level.Warning, zones)));

        Assert.That(plan.Activated(), Does.StartWith("TSW 0"));
        Assert.That(plan.Script(), Does.Contain($"for coastal areas of {area}, at {time}.").And.Not.Contain("ount"));
        Assert.That(plan.Notices(), Does.Contain("not a regional supplement"));
    }

    [Test]
    public void Even_a_plan_that_consults_no_rule_says_whose_policy_it_follows() =>
        Assert.That(new Shift("HFO").Take(Information(0, "TIBAK1")).Notices(), Does.Contain("not a regional supplement"));

    [Test]
    public void One_moment_is_two_days_on_the_two_sides_of_the_date_line()
    {
        Assert.That(new Shift("GUM").Take(At(0, Set(Level.Watch, "GUZ001"))).Statement(), Does.Contain("305 AM ChST Wed Mar 18"));
        Assert.That(new Shift("PPG").Take(At(0, Set(Level.Watch, "ASZ001"))).Statement(), Does.Contain("605 AM SST Tue Mar 17"));
    }

    [Test]
    public void A_site_in_Aleutian_time_has_both_times_and_a_zone_beyond_the_radio_is_named()
    {
        var warning = At(0, Set(Level.Warning, "AKZ787,AKZ791,AKZ795")) with { Forecasts = [Arrival("Adak", 55, "Alaska")] };

        var plan = new Shift("AFC").Take(warning);

        Assert.That(plan.Script(), Does.Contain("10:00 AM Alaska Daylight Time, that is, at 9:00 AM Hawaii-Aleutian Daylight Time."));
        Assert.That(plan.Script(), Does.Contain("from Samalga Pass to Attu, including the Pribilof Islands."));
        Assert.That(plan.Notices(), Does.Contain("reaches these zones under the warning: Atka and Adak; Shemya and Attu Islands."));
    }

    [TestCase("PPG", "ASZ003", "Swains Island")]
    [TestCase("AFC", "AKZ773", "Lake and Peninsula Borough")]
    public void A_coast_that_the_list_gives_no_transmitter_is_named(string office, string zone, string name)
    {
        var plan = new Shift(office).Take(At(0, Set(Level.Warning, zone)));

        Assert.That(plan.Broadcasts, Is.Empty);
        Assert.That(plan.Notices(), Does.Contain($"No transmitter of this office serves these areas under the warning: {name}."));
    }

    [Test]
    public void Many_sites_with_one_time_share_a_sentence_and_may_be_given_by_island()
    {
        var shift = new Shift("PPG");
        var forecasts = shift.Area.Office.Points.Select(point => Arrival(point.Name, point.Island == "Manua" ? 45 : 40, point.Island!));

        var plan = shift.Take(At(0, Set(Level.Warning, "ASZ001>003")) with { Forecasts = [.. forecasts] });

        Assert.That(plan.Script(), Does.Contain("reach Ofu Island, Olosega Island and Tau Island at 6:50 AM."));
    }

    [Test]
    public void A_watch_does_not_promise_the_danger_that_it_only_allows()
    {
        var watch = At(0, Set(Level.Watch, "HIZ001")) with { Onset = Start.AddHours(3) };

        Assert.That(new Shift("HFO").Take(watch).Script(), Does.Contain("If there is a tsunami, it would arrive at 10:05 AM"));
    }

    [TestCase("PPG", "ASZ001", "TSW 060010 060050")]
    [TestCase("GUM", "GUZ001", "TSA 066010")]
    public void Older_advice_that_lists_this_coast_is_held_and_then_goes_out(string office, string zone, string activated)
    {
        var session = new PlanningSession(new Shift(office).Planner, isDrill: false);

        var held = session.Take(Read(Advice), new PlanRequest());
        var confirmed = session.Take(Read(Advice), new PlanRequest(), new Confirmation(true, ZoneList.Parse(zone)));

        Assert.That((held.IsHeld, held.NeedsZones), Is.EqualTo((true, true)));
        Assert.That(held.Notices(), Does.Contain($"--zones {zone}"));
        Assert.That((confirmed.IsHeld, confirmed.Activated()), Is.EqualTo((false, activated)));
    }

    [Test]
    public void Older_advice_that_lists_other_coasts_sets_nothing()
    {
        var plan = new PlanningSession(new Shift("HFO").Planner, isDrill: false).Take(Read(Advice), new PlanRequest());

        Assert.That((plan.IsHeld, plan.IsThreatAbroad), Is.EqualTo((false, true)));
    }

    [TestCase("HFO", "TIBAK1", 0)]
    [TestCase("HFO", "TIBHWX", 1)]
    [TestCase("GUM", "TIBPPG", 0)]
    [TestCase("AJK", "EQIAKX", 1)]
    public void A_statement_without_zones_reaches_only_its_own_islands(string office, string product, int drafts) =>
        Assert.That(new Shift(office).Take(Information(0, product)).Products, Has.Count.EqualTo(drafts));

    [TestCase("HFO", "*HWX.txt")]
    [TestCase("GUM", "*GUM.txt")]
    [TestCase("PPG", "*PPG.txt")]
    [TestCase("AFC", "202*-TSU*")]
    public void Every_real_bulletin_gives_a_plan_with_known_zones_and_whole_words(string office, string pattern)
    {
        var folder = Path.GetDirectoryName(Needs.SharedFile("bulletins/README.md"))!;
        var files = Directory.GetFiles(folder, pattern, SearchOption.AllDirectories);
        var bulletins = files.SelectMany(file => BulletinReader.Read(file, File.ReadAllBytes(file), Start))
            .Select(result => result.Bulletin)
            .OfType<Bulletin>();

        var plans = bulletins.Select(bulletin => new Shift(office).Take(bulletin)).ToList();

        Assert.That(plans.Count(plan => plan.Broadcasts.Count > 0), Is.GreaterThan(1));
        Assert.That(plans.Select(plan => plan.Notices()), Has.None.Match("TP5001|TP5020|TP5021|TP5040"));
        Assert.That(plans.Select(plan => plan.Script()), Has.None.Match(@"[Cc]ount(y|ies)|\b(HST|SST|ChST|AK[SD]T)\b|part of"));
    }

    private static Bulletin Read(string text) => BulletinReader.Read("advice", Encoding.UTF8.GetBytes(text), Start).Single().Bulletin!;
}
