using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class WriterTests
{
    public static DrillMessage Message { get; } = new()
    {
        DataType = "WECA60",
        Center = new("PHEB"),
        Product = AwipsId.TryParse("TSUCA1")!,
        Issued = Utc("2030-12-31 23:40"),
        Number = 2,
        EventNumber = 9001,
        Expires = Utc("2031-01-01 00:40"),
        NextWithin = TimeSpan.FromMinutes(90),
        Quake = new()
        {
            Magnitude = Magnitude.From(8),
            Origin = Utc("2030-12-31 23:05"),
            Epicenter = new(19.25m, -66),
            DepthKm = 12.5m,
            Location = new QuakeLocation.Offset(55, Bearing.Northwest, new("San Juan", "Puerto Rico")),
        },
        Segments =
        [
            new(Level.Advisory, VtecAction.New, Zones("PRZ001 PRZ002 PRZ003"))
            {
                Replaces = Level.Warning,
                Coast = [new(new("Rincón", "Puerto Rico"), new("Fajardo", "Puerto Rico")),
                    new(new("Punta Arenas", null), new("Punta Este", null))],
                Forecasts =
                [
                    new(new("Mayagüez", "Puerto Rico"), Utc("2031-01-01 00:05"), new(1.5m, 3), Level.Advisory),
                    new(new("Charlotte Amalie", "U.S. Virgin Islands"), Utc("2030-12-31 23:55"), null, Level.Advisory),
                    new(new("Culebra", null), null, new(null, 1), Level.Advisory),
                ],
            },
            new(Level.Watch, VtecAction.Continue, Zones("VIZ001")),
            new(Level.Watch, VtecAction.Cancel, Zones("VIZ002")),
        ],
    };

    [Test]
    public void An_exercise_reads_back_with_every_fact()
    {
        var bulletin = Read(DrillMessageWriter.Write(Message));
        using var all = Assert.EnterMultipleScope();
        Assert.That((bulletin.DataType, bulletin.Center, bulletin.Product),
            Is.EqualTo((Message.DataType, Message.Center, Message.Product)));
        Assert.That((bulletin.Issued, bulletin.Number, bulletin.NextWithin), Is.EqualTo((Message.Issued, 2, Message.NextWithin)));
        Assert.That(bulletin.Alerts(),
            Is.EqualTo("Warning cancelled PRZ001 PRZ002 PRZ003; Advisory PRZ001 PRZ002 PRZ003; Watch VIZ001; Watch cancelled VIZ002"));
        Assert.That(bulletin.Segments.Select(segment => segment.Vtec!.IsNewEvent), Is.EqualTo([false, true, false, false]));
        Assert.That(bulletin.Segments.Select(segment => (segment.Vtec!.EventNumber, segment.Expires)),
            Is.All.EqualTo((9001, Message.Expires)));
        Assert.That(bulletin.Segments[1].Coast, Is.EqualTo(Message.Segments[0].Coast));
        Assert.That(bulletin.Forecasts, Is.EqualTo(Message.Segments[0].Forecasts));
        Assert.That(bulletin.Quake, Is.EqualTo(Message.Quake));
        Assert.That((bulletin.Mode, bulletin.RulesOutDanger), Is.EqualTo((Mode.Test, false)));
        Assert.That(bulletin.Problems, Is.Empty);
    }

    [TestCase("in the North Atlantic Ocean")]
    [TestCase("near the coast of central Chile")]
    [TestCase("north of Honduras")]
    public void A_described_quake_with_no_other_fact_reads_back(string phrase)
    {
        var quake = new Quake { Location = new QuakeLocation.Described(phrase) };
        Assert.That(Read(DrillMessageWriter.Write(Message with { Quake = quake })).Quake, Is.EqualTo(quake));
    }

    [Test]
    public void An_exercise_says_that_it_is_a_test_first_and_last()
    {
        var lines = DrillMessageWriter.Write(Message).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        using var all = Assert.EnterMultipleScope();
        Assert.That(new[] { lines[2], lines[^2] }, Is.All.Contains("TEST"));
        Assert.That(lines.Max(line => line.Length), Is.LessThanOrEqualTo(UgcWriter.LineWidth));
    }

    [Test]
    public void A_place_cannot_forge_a_segment()
    {
        var forged = new QuakeLocation.Described($"here\n$$\nWEPA41 PAAQ 310910\nTSUWCA\nCAZ101-311010-\n{Samples.Vtec}");
        var bulletin = Read(DrillMessageWriter.Write(Message with { Quake = new() { Location = forged } }));
        Assert.That((bulletin.Mode, bulletin.Alerts()), Is.EqualTo((Mode.Test, Read(DrillMessageWriter.Write(Message)).Alerts())));
    }

    [Test]
    public void Zones_are_sorted_and_runs_become_ranges() => Assert.That(
        UgcWriter.Write(Zones("ORZ022 CAZ509 CAZ006 CAZ507 CAZ508 ORZ021 CAZ006 WAZ023"),
            new(2024, 12, 5, 11, 49, 0, TimeSpan.FromHours(-8))),
        Is.EqualTo("CAZ006-507>509-ORZ021-022-WAZ023-051949-"));

    [Test]
    public void Any_list_of_zones_wraps_after_a_dash_and_reads_back([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        var zones = Enumerable.Range(0, seed * 10).Select(_ => ZoneId.Parse($"A{(char)random.Next('K', 'N')}Z{random.Next(1, 120):000}"))
            .ToList();
        var text = UgcWriter.Write(zones, Utc("2030-12-31 10:10"));
        using var all = Assert.EnterMultipleScope();
        Assert.That(text.Split('\n'), Is.All.EndsWith("-").And.All.Length.LessThanOrEqualTo(69));
        Assert.That(Read(Segmented.With(Samples.Ugc, text)).Segments[0].Zones, Is.EqualTo(zones.Distinct().Order()));
    }

    private static IReadOnlyList<ZoneId> Zones(string list) => [.. list.Split(' ').Select(ZoneId.Parse)];
}
