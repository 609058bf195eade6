using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

internal sealed class LocalWordsTests
{
    private const string Phrase = "the Redwood and Mendocino coasts";
    private const string WholeCoast = $"local-words: {{en: {{whole-coast: {Phrase}}}}}";
    private const string Eureka = "CAZ101,103,104,109";
    private const string Closing = "local-words: {en: {closing: Listen to your county's sirens}}";

    [TestCase(Eureka)]
    [TestCase("CAZ001,002")]
    public void The_phrase_stands_for_the_whole_coast(string zones)
    {
        var plan = With("EKA", WholeCoast).Take(At(0, Set(Level.Warning, zones)));
        Assert.That(plan.Script(), Does.StartWith($"A TSUNAMI WARNING is in effect for {Phrase}."));
    }

    [Test]
    public void A_neighbour_s_county_is_named_beside_the_phrase()
    {
        var plan = With("EKA", WholeCoast).Take(At(0, Set(Level.Warning, Eureka + ",ORZ021,022")));
        Assert.That(plan.Script(), Does.Contain($"{Phrase}, and coastal areas of Curry County in Oregon"));
        Assert.That(plan.Script(), Does.Not.Contain($"{Phrase}."));
    }

    [Test]
    public void The_phrase_is_not_used_unless_everything_in_reach_is_at_one_level()
    {
        Plan[] plans =
        [
            With("EKA", WholeCoast).Take(At(0, Set(Level.Warning, "CAZ101,103,104"))),
            With("EKA", WholeCoast).Take(At(0, Set(Level.Warning, "CAZ101,103,104"), Set(Level.Advisory, "CAZ109"))),
            With("EKA", WholeCoast).Take(At(0, Set(Level.Advisory, Eureka), Set(Level.Warning, "ORZ022"))),
            With("EKA", WholeCoast).Take(At(0, Set(Level.Warning, Eureka)), At(30, Cancel(Level.Warning, "CAZ109"))),
            With("EKA", WholeCoast).Take(At(0, Set(Level.Warning, Eureka + ",ORZ022")), At(30, Cancel(Level.Warning, Eureka))),
        ];
        Assert.That(plans.Select(plan => plan.Script()), Has.All.Not.Empty);
        Assert.That(plans.Select(plan => plan.Script() + plan.Statement()), Has.None.Contains(Phrase).IgnoreCase);
    }

    [Test]
    public void Words_stay_in_their_language()
    {
        var zones = string.Join(',', new Shift("SJU").Area.Coast.Select(zone => zone.Id));
        var shift = With("SJU", "local-words: {es: {whole-coast: todas nuestras islas, closing: Siga en sintonía.}}");
        var plan = shift.Take(At(0, Set(Level.Warning, zones)).As("TSUAT1"));
        Assert.That(plan.Script("es"), Does.Contain("para todas nuestras islas").And.EndWith("Siga en sintonía."));
        Assert.That(plan.Script(), Is.EqualTo(new Shift("SJU").Take(At(0, Set(Level.Warning, zones)).As("TSUAT1")).Script()));
    }

    [Test]
    public void The_closing_ends_an_alert_but_not_its_cancellation_nor_a_drill()
    {
        var (warning, shift) = (At(0, Set(Level.Warning, Eureka)), With("EKA", Closing));
        using var all = Assert.EnterMultipleScope();
        Assert.That(shift.Take(warning).Script(), Does.EndWith("\n\nListen to your county's sirens."));
        Assert.That(shift.Take(At(30, Cancel(Level.Warning, Eureka))).Script(), Does.Contain("cancelled").And.Not.Contain("sirens"));
        Assert.That(
            new Shift(Profile("EKA", Closing), isDrill: true).Take(warning).Script(),
            Does.EndWith("sirens.\n\nThis was only a test, so take no action."));
    }

    [Test]
    public void Zones_and_sites_have_their_spoken_names_and_an_ignored_site_is_left_out()
    {
        var shift = With("MTR", """
            local-words: {en: {zones: {CAZ509: the Coastside}, sites: {Half Moon Bay: Pillar Point}}}
            ignored-points: {California: [Pacifica]}
            """);
        var bulletin = At(0, Set(Level.Warning, "CAZ509"));
        var plan = shift.Take(bulletin with { Forecasts = [Arrival("Half Moon Bay", 40), Arrival("Pacifica", 45)] });
        Assert.That(plan.Script(), Does.Contain("San Mateo County (the Coastside)").And.Contain("reach Pillar Point at"));
        Assert.That(plan.Script() + plan.Statement(), Does.Not.Contain("Pacifica").And.Not.Contain("Half Moon Bay"));
    }

    [TestCase(Level.Warning, true)]
    [TestCase(Level.Advisory, false)]
    public void A_site_from_beyond_the_area_is_named_only_under_the_same_alert(Level there, bool isNamed)
    {
        var shift = With("MTR", "    - {name: Crescent City, zone: CAZ101}");
        var bulletin = At(0, Set(Level.Warning, "CAZ006"), Set(there, "CAZ101"));
        var script = shift.Take(bulletin with { Forecasts = [Arrival("San Francisco", 50), Arrival("Crescent City", 20)] }).Script();
        Assert.That(script.Contains("Crescent City", StringComparison.Ordinal), Is.EqualTo(isNamed));
    }

    [Test]
    public void An_extra_county_is_toned_and_never_told_that_it_is_alerted()
    {
        const string Extra = "extra-counties: {ORZ101: [041051]}";
        var plan = With("PQR", Extra).Take(At(0, Set(Level.Warning, "ORZ101")) with { Forecasts = [Arrival("Seaside", 30, "Oregon")] });
        var inland = plan.Broadcasts.Single(broadcast => $"{broadcast.Transmitter.Id}" == "KIG98");
        using var all = Assert.EnterMultipleScope();
        Assert.That(plan.Activated(), Is.EqualTo("TSW 041007 041051"));
        Assert.That($"{inland.Headers.Single()}", Does.Contain("-TSW-041051+"));
        Assert.That(inland.Script.Text, Does.Contain("Clatsop County").And.Contain("Seaside").And.Not.Contain("reach you"));
        Assert.That(plan.Script() + plan.Statement(), Does.Not.Contain("Multnomah"));
        Assert.That(With("PQR", Extra).Take(At(0, Set(Level.Warning, "ORZ102"))).Activated(), Is.EqualTo("TSW 041057"));
    }

    [Test]
    public void Local_words_stay_text()
    {
        var shift = With("EKA", """local-words: {en: {whole-coast: "{{ 1 + 1 }} coast \e $$ CAZ001-"}}""");
        var script = shift.Take(At(0, Set(Level.Warning, Eureka))).Script();
        Assert.That(script, Does.Contain("for {{ 1 + 1 }} coast $ CAZ001."));
    }

    [Test]
    public void A_text_that_is_too_long_is_refused_at_its_place()
    {
        var refusal = Assert.Throws<InputException>(() => Profile("EKA", $"local-words:\n  en:\n    closing: {new string('a', 251)}"))!;
        Assert.That(refusal.Message, Does.Contain("250 characters at most").And.Contain("closing: aaa"));
    }

    private static Office Profile(string office, string more) =>
        OfficeCatalog.Parse(new SourceText("profile", $"{Shift.Shipped.Offices.Load(office).Source.Text}{more}\n"));

    private static Shift With(string office, string more) => new(Profile(office, more));
}
