using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Runtime.Tests.Radio;

/// <summary>The radio system rejects a wrong id, and a live id on a drill's file would replace a real message.</summary>
internal sealed class RadioIdTests
{
    [TestCase("ids: [TSWAAA, TSABBB], uncoded-id: TSYCCC", "TSA", "TSABBB", false)]
    [TestCase("ids: [TSWAAA, TSABBB], uncoded-id: XYZCCC", null, "XYZCCC", false)]
    [TestCase("ids: [TSWAAA, TSABBB], uncoded-id: TSYCCC", "CEM", "CEMAAA", true)]
    [TestCase("ids: [TSWAAA]", null, "TSYAAA", true)]
    [TestCase("uncoded-id: TSYCCC", "TSW", "TSWCCC", false)]
    [TestCase("folder: ready", "TSW", "TSWSJU", false)]
    public void The_profile_gives_the_id_or_else_its_ending(string settings, string? code, string expected, bool isUnlisted)
    {
        var ids = Ids(settings, Mode.Live);
        var id = ids.Of(code, ending: null);
        Assert.That(($"{id}", ids.IsUnlisted(id)), Is.EqualTo((expected, isUnlisted)));
    }

    [TestCase(Mode.Live, "SPSAAA SPSSPN")]
    [TestCase(Mode.Drill, "DMOAAA DMOAAA")]
    [TestCase(Mode.Test, "DMOAAA DMOAAA")]
    public void A_statement_has_the_id_of_its_language_and_never_a_live_one_in_a_rehearsal(Mode mode, string expected) =>
        Assert.That(StatementIds(Ids("ids: [TSWAAA]", mode, heading: "SPSAAA")), Is.EqualTo(expected));

    [Test]
    public void A_statement_with_no_heading_has_the_offices_own_ending() =>
        Assert.That(StatementIds(Ids("ids: [TSWAAA]", Mode.Live, heading: "RWSAAA")), Is.EqualTo("SPSSJU SPSSPN"));

    private static string StatementIds(RadioIds ids)
    {
        var policy = Shift.Policy("rule statement\n cite \"1\"\n when occasion is alert\n must issue SPS in en and es\n");
        var plan = new Shift("SJU", policy: policy).Take(Sample.At(0, Sample.Set(Level.Warning, "PRZ001")).As("TSUAT1"));
        return string.Join(' ', plan.Products.Select(ids.Of));
    }

    private static RadioIds Ids(string settings, Mode mode, string heading = "SPSSJU")
    {
        var shipped = Shift.Shipped.Offices.Load("SJU").Source.Text;
        var profile = $"{shipped.Replace("SPSSJU", heading)}\nradio: {{{settings}}}\n";
        return new RadioIds(OfficeCatalog.Parse(new SourceText("SJU.yaml", profile)), mode);
    }
}
