using System.Text;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class ReadCommandTests
{
    private const string Bulletin = """
        WEPA41 PAAQ 310910
        TSUWCA
        110 AM PST Tue Dec 31 2030
        ORZ021-022-311010-
        /O.CAN.PAAQ.TS.W.0007.000000T0000Z-000000T0000Z/
        /O.NEW.PAAQ.TS.Y.0007.301231T0910Z-000000T0000Z/
        An earthquake with preliminary magnitude 7.9 occurred 60 miles west of Brookings Oregon.
        $$
        """;

    [Test]
    public void The_document_has_an_entry_for_each_VTEC_line()
    {
        var run = ReadInput(Bulletin, "--json");
        var bulletin = run.Json["bulletins"]![0]!;
        using var all = Assert.EnterMultipleScope();
        Assert.That((run.Status, run.Error, (int)run.Json["schema"]!), Is.EqualTo((0, "", 1)));
        Assert.That($"{bulletin["product"]} {bulletin["issued"]} {bulletin["mode"]} {bulletin["quake"]!["magnitude"]}",
            Is.EqualTo("TSUWCA 2030-12-31T09:10:00Z live 7.9"));
        Assert.That(bulletin["segments"]!.AsArray().Select(each => $"{each!["level"]} {each["cancelled"]} {each["zones"]!.ToJsonString()}"),
            Is.EqualTo(["""warning true ["ORZ021","ORZ022"]""", """advisory false ["ORZ021","ORZ022"]"""]));
    }

    [Test]
    public void It_goes_on_past_refused_files_and_then_exits_2()
    {
        using var folder = new ScratchFolder();
        var run = Tsupol.Run("read", folder.Write("list.txt", "milk"), folder.PathOf("absent.txt"), folder.Write("good.txt", Bulletin),
            "--json");
        using var all = Assert.EnterMultipleScope();
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Json["bulletins"]!.AsArray().Select(each => each!["error"] is not null), Is.EqualTo([true, true, false]));
        Assert.That(run.Error, Does.Contain("list.txt:1: this is not a tsunami bulletin").And.Contain("absent.txt: there is no such file"));
    }

    [Test]
    public void A_person_sees_the_damage_before_what_was_understood() =>
        Assert.That(ReadInput(Bulletin.Replace("022", "0?2")).Out, Is.EqualTo("""
        standard input
          Product      TSUWCA from PAAQ, 2030-12-31 09:10 UTC
          Mode         LIVE: its VTEC class is O
          DAMAGED      line 4: '0?2' in the UGC line is not a zone
          Warning      CANCELLED: 1 zone, event 7, expires 2030-12-31 10:10 UTC
                       ORZ021
          Advisory     1 zone, new event 7, expires 2030-12-31 10:10 UTC
                       ORZ021
          Quake        magnitude 7.9, 60 miles west of Brookings, Oregon

        """));

    private static Tsupol ReadInput(string text, params string[] options) =>
        Tsupol.RunWith(_ => { }, Encoding.UTF8.GetBytes(text), ["read", "-", .. options]);
}
