using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class DamageTests
{
    [TestCase("CAZ101-1?3-104-ORZ021-311010-", "CAZ101 CAZ104 ORZ021")]
    [TestCase("CAZ101-OR#021-022-WAZ001-311010-", "CAZ101 WAZ001")]
    [TestCase("CAZ101-ORZ0#1-022-311010-", "CAZ101 ORZ022")]
    [TestCase("C#Z101-103-\nORZ021-311010-", "ORZ021")]
    [TestCase("CAZ105>101-109-311010-", "CAZ109")]
    [TestCase("CAZ101-103-", "CAZ101 CAZ103")]
    [TestCase("CAZ101-311", "CAZ101")]
    [TestCase("CAZ101-319999-", "CAZ101")]
    public void A_garbled_zone_blocks_no_other_and_invents_none(string ugc, string zones)
    {
        var bulletin = Read(Segmented.With(Samples.Ugc, ugc));
        Assert.That((bulletin.Alerts(), bulletin.Mode, bulletin.Problems[0].Line, bulletin.IsDamaged),
            Is.EqualTo(($"Warning {zones}", Mode.Live, 9, true)));
    }

    [Test]
    public void Unknown_marine_Canadian_and_repeated_zones_are_no_damage()
    {
        var bulletin = Read(Segmented.With(Samples.Ugc, "CAZ998-998-QQZ001-BCZ220-CAC015-PZZ530-311010-"));
        Assert.That((bulletin.Alerts(), bulletin.IsDamaged), Is.EqualTo(("Warning CAZ998 QQZ001 BCZ220 PZZ530", false)));
    }

    [TestCase("/O.NEW.PAAQ.TS.W.0007.3012", Mode.Live)]
    [TestCase("/O.NEW.PAAQ.TS.?.0007.301231T0910Z-000000T0000Z/", Mode.Live)]
    [TestCase("/O.N#W.PAAQ.TS.W.0007.301231T0910Z-000000T0000Z/", Mode.Live)]
    [TestCase("/#.NEW.PAAQ.TS.W.0007.301231T0910Z-000000T0000Z/", Mode.Uncertain)]
    [TestCase("T.NEW.PAAQ.TS.W.0007.301231T0910Z-000000T0000Z/", Mode.Test)]
    public void A_garbled_VTEC_line_keeps_the_alert(string vtec, Mode mode)
    {
        var bulletin = Read(Segmented.With(Samples.Vtec, vtec));
        Assert.That((bulletin.Alerts(), bulletin.Mode, bulletin.IsDamaged), Is.EqualTo((Read(Segmented).Alerts(), mode, true)));
    }

    [Test]
    public void With_its_zones_lost_an_alert_still_names_its_coast()
    {
        var bulletin = Read(Segmented.With(Samples.Ugc, ""));
        Assert.That((bulletin.IsDamaged, string.Join(' ', bulletin.Headlines.Single().Areas)), Is.EqualTo((true, "California Oregon")));
    }

    [Test]
    public void One_segment_that_lost_its_zones_still_names_its_coast()
    {
        var lost = $"{Samples.Vtec.With(".W.", ".Y.")}\nCoastal areas from Long Beach, Washington to Neah Bay, Washington\n$$";
        var headline = Read(Segmented + lost).Headlines.Single();
        Assert.That((headline.Level, headline.Coast.Single().To.Name), Is.EqualTo((Level.Advisory, "Neah Bay")));
    }

    [TestCase("Dec 31 2030", "Dec 31 2031")]
    [TestCase("Dec 31 2030", "Oct 31 2030")]
    [TestCase("PAAQ 310910", "PAAQ 010910")]
    [TestCase("PAAQ 310910", "PAAQ 311910")]
    public void One_wrong_date_is_outvoted_and_noted(string right, string wrong)
    {
        var bulletin = Read(Segmented.With(right, wrong));
        Assert.That(bulletin.Issued, Is.EqualTo(Utc("2030-12-31 09:10")));
        Assert.That(bulletin.Problems.Single().Message, Does.Contain("VTEC line"));
    }

    [Test]
    public void On_the_day_itself_a_wrong_year_in_the_VTEC_line_is_outvoted()
    {
        var saved = System.Text.Encoding.UTF8.GetBytes(Segmented.With("301231T", "201231T"));
        Assert.That(BulletinReader.Read("b.txt", saved, Utc("2030-12-31 09:11"))[0].Bulletin!.Issued, Is.EqualTo(Utc("2030-12-31 09:10")));
    }

    [TestCase("WEPA41 PAAQ 310910", "A41 PAAQ 310910", true)]
    [TestCase("PAAQ 310910", "PAAQ 399910", true)]
    [TestCase("TSUWCA", "", false)]
    public void Half_a_heading_is_enough(string part, string garbled, bool isDamage)
    {
        var bulletin = Read(Segmented.With(part, garbled));
        Assert.That(($"{bulletin.Center} {bulletin.Product}", bulletin.Issued, bulletin.Problems.Single().IsDamage),
            Is.EqualTo(("PAAQ TSUWCA", Utc("2030-12-31 09:10"), isDamage)));
    }

    [Test]
    public void A_cancellation_cut_at_any_byte_is_refused_or_damaged([Values] bool asCap)
    {
        var text = (asCap ? Cap : Segmented).With("O.NEW", "O.CAN").TrimEnd();
        Assert.That(Enumerable.Range(0, text.Length).Where(cut => ReadAll(text[..cut]).Single().Bulletin is { IsDamaged: false }),
            Is.Empty);
    }

    [Test]
    public void A_live_alert_that_is_cut_off_keeps_its_zones_and_speaks_no_half_name()
    {
        var bulletin = Read(Segmented[..Segmented.IndexOf("rge Reef", StringComparison.Ordinal)]);
        Assert.That((bulletin.Alerts(), bulletin.Mode, bulletin.Quake!.Location is null),
            Is.EqualTo((Read(Segmented).Alerts(), Mode.Live, true)));
    }

    [Test]
    public void A_lost_end_mark_does_not_merge_two_segments()
    {
        var bulletin = Read($"{Segmented.With("$$", "")}WAZ001-311010-\n{Samples.Vtec.With(".W.", ".A.")}\n$$");
        Assert.That((bulletin.Alerts(), bulletin.IsDamaged), Is.EqualTo(($"{Read(Segmented).Alerts()}; Watch WAZ001", true)));
    }

    [TestCase("", "b.txt:1: the file is empty.")]
    [TestCase("Buy milk.", "b.txt:1: this is not a tsunami bulletin")]
    [TestCase("%PDF-1.7", "save the bulletin as plain text")]
    [TestCase("<html></html>", "no CAP <alert>")]
    [TestCase("\nFXUS66 KMTR 051849\nAFDMTR\nFog.", "b.txt:2: AFDMTR from KMTR is not a tsunami bulletin.")]
    public void Other_files_are_refused_with_the_cause(string text, string error) => Assert.That(Refusal(text), Does.Contain(error));

    [Test]
    public void Each_limit_is_a_refusal()
    {
        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

        using var all = Assert.EnterMultipleScope();
        Assert.That(Refusal(Segmented.PadRight(BulletinLimits.MaxBytes)), Is.Null);
        Assert.That(Refusal(Segmented.PadRight(BulletinLimits.MaxBytes + 1)), Does.Contain("over 4 MB"));
        Assert.That(Refusal(Times(Statement, BulletinLimits.MaxBulletins + 1)), Does.Contain("over 1000 bulletins"));
        Assert.That(Refusal(Segmented.With("PZZ350-", Times("AAZ001>999-", 300))),
            Does.Contain("b.txt:9: the file names over 200000 zones"));
        Assert.That(Refusal(Segmented.With("PZZ350-", "AAZ001>999-").With(Samples.Vtec, Times(Samples.Vtec, 300))),
            Does.Contain("200000 zones"));
        Assert.That(Refusal(Segmented + Times($"WAZ001-311010-\n{Samples.Vtec}\n$$\n", 5000)), Does.Contain("over 5000 segments"));
        Assert.That(Refusal(Cap.With("<info>", Times("<a>", CapElement.MaxDepth))), Does.Contain("nested over 32 deep"));
        Assert.That(Read(Segmented.With("022-", Times("0?2-", 500))).Problems, Has.Count.EqualTo(ParseContext.MaxProblems));
    }
}
