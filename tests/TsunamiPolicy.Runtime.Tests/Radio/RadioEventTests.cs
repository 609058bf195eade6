using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Tests.Radio;

/// <summary>Plays generated events through the model of the radio system, at every office that has transmitters.</summary>
internal sealed partial class RadioEventTests
{
    private const int BulletinsInAnEvent = 5;

    private static readonly int Events = int.Parse(Environment.GetEnvironmentVariable("TSUPOL_RADIO_EVENTS") ?? "4", provider: null);

    private static IEnumerable<string> Offices =>
        Shift.Shipped.Offices.Ids.Select(id => $"{id}").Where(id => Shift.Shipped.Offices.Load(id).Transmitters.Count > 0);

    [TestCaseSource(nameof(Offices))]
    public void Each_transmitter_carries_what_stands_and_is_toned_as_the_policy_says(string office) =>
        Play(Shift.Shipped.Offices.Load(office));

    [Test]
    public void Extra_counties_are_toned_and_replaced_like_any_other()
    {
        const string Extra = "extra-counties: {ORZ101: [041051, 041041], ORZ102: [041051, 041047], WAZ201: [041009, 053027]}\n";
        Play(OfficeCatalog.Parse(new SourceText("profile", Shift.Shipped.Offices.Load("PQR").Source.Text + Extra)));
    }

    private static void Play(Office office)
    {
        var tones = 0;
        for (var seed = 0; seed < Events; seed++)
        {
            var shift = new Shift(office);
            var room = new RadioRoom(shift.Area.Office) { SendsStatements = true };
            var random = new Random(seed);
            Dictionary<Zone, Level> standing = [];
            for (var number = 1; number <= BulletinsInAnEvent; number++)
            {
                var segments = NextSegments(shift.Area.Coast, standing, random, isLast: number == BulletinsInAnEvent);
                var plan = shift.Take(Sample.At(number * 10, segments) with { Number = number });
                room.Send(plan);
                foreach (var station in room.Stations)
                {
                    Judge(station, plan, standing, $"{station.CallSign}, seed {seed}, bulletin {number}");
                    tones += station.Tones;
                }
            }
        }

        Assert.That(tones, Is.Positive);
    }

    private static void Judge(BmhModel.Station station, Plan plan, Dictionary<Zone, Level> standing, string where)
    {
        var due = standing.Where(alert =>
            alert.Key.Counties.Concat(plan.Office.Local.ExtraCountiesOf(alert.Key.Id)).Select(RadioRoom.Ugc).Any(station.Areas.Contains));
        var alerts = station.Playing.Where(message => AlertName().IsMatch(message.Name)).ToList();
        var carried = alerts.Select(message => $"{AlertName().Match(message.Name).Groups[1]} {message.Language}");
        var wanted = due.SelectMany(_ => station.Languages, (alert, language) => $"{alert.Value.Word()} {language}");
        var planned = plan.Broadcasts.Where(broadcast => $"{broadcast.Transmitter.Id}" == station.CallSign).ToList();
        var activations = planned.SelectMany(broadcast => broadcast.Headers)
            .SelectMany(header => header.Locations, (header, location) => $"{header.Event} {RadioRoom.Ugc(location)}");

        Assert.That(carried.Distinct(), Is.EquivalentTo(wanted.Distinct()), $"{where}: {plan.Alerts()}");
        Assert.That(alerts.Select(message => message.Name[..2]).Distinct().Count(), Is.LessThan(2), $"{where}: an old text plays on");
        Assert.That(station.Tones, Is.EqualTo(planned.Where(broadcast => broadcast.Tone).Sum(broadcast => broadcast.Headers.Count)), where);
        Assert.That(station.Activated, Is.EquivalentTo(activations), where);
    }

    // Each stretch of the coast takes a level, is cancelled, or is left out of the bulletin.
    private static Segment[] NextSegments(IReadOnlyList<Zone> coast, Dictionary<Zone, Level> standing, Random random, bool isLast)
    {
        Level[] levels = [Level.Warning, Level.Warning, Level.Advisory, Level.Watch];
        List<(Zone Zone, Level Level, bool IsCancelled)> listed = [];
        foreach (var stretch in coast.Chunk(random.Next(1, coast.Count + 1)))
        {
            var choice = isLast ? levels.Length : random.Next(levels.Length + 2);
            foreach (var zone in stretch)
            {
                if (choice < levels.Length)
                {
                    standing[zone] = levels[choice];
                    listed.Add((zone, levels[choice], false));
                }
                else if (choice == levels.Length && standing.Remove(zone, out var ended))
                {
                    listed.Add((zone, ended, true));
                }
            }
        }

        return
        [
            .. listed.GroupBy(each => (each.Level, each.IsCancelled), each => each.Zone.Id)
                .Select(zones => Sample.Set(zones.Key.Level, string.Join(',', zones)) with { IsCancelled = zones.Key.IsCancelled }),
        ];
    }

    [GeneratedRegex(@"^\d\d-(warning|advisory|watch)-e[ns]")]
    private static partial Regex AlertName();
}
