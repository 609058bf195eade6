using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Runtime.Tests.Planning;

/// <summary>Seeded: each seed picks a bulletin, and one wrapping or one inside another.</summary>
internal sealed class WrappedPlanTests
{
    private static readonly string Exercise = File.ReadAllText(Needs.RepositoryFile("examples/exercise-warning.txt"));

    private static readonly string Warning = $"""
        WEPA41 PAAQ 041800
        TSUWCA

        NWS National Tsunami Warning Center
        1000 AM PST Mon Mar 4 2030

        PZZ530-CAZ006-505>506-041930-
        /O.NEW.PAAQ.TS.W.0009.300304T1800Z-000000T0000Z/

        {ApiAlert.Warning}

        $$

        CAZ529-530-041930-
        /O.NEW.PAAQ.TS.A.0009.300304T1800Z-000000T0000Z/

        $$

        """;

    private static readonly string[] Real = [Warning, ApiAlert.Collection(ApiAlert.Sea, ApiAlert.Land)];

    private static readonly string[] Tests =
    [
        Exercise,
        Warning.Replace("/O.", "/T."),
        ApiAlert.Collection(ApiAlert.Land with { Status = "Test" }),
        ApiAlert.Collection(ApiAlert.Land with { Code = "T.NEW.PAAQ.TS.W.0009" }),
    ];

    [Test]
    public void Any_wrapping_gives_the_bare_bulletins_plan()
    {
        Assert.That(Real.Select(text => PlanOf(Encoding.UTF8.GetBytes(text), "MTR")), Is.All.Contain("ZCZC-WXR-TSW"));
        string[] texts = [.. Real, .. Tests];
        foreach (var seed in Enumerable.Range(0, 120))
        {
            var text = texts[seed % texts.Length];
            var wrapping = Wrappings.Chain(seed);
            Assert.That(PlanOf(wrapping.Wrap(text), "MTR"), Is.EqualTo(PlanOf(Encoding.UTF8.GetBytes(text), "MTR")), $"{seed}: {wrapping}");
        }
    }

    [Test]
    public void Any_wrapping_of_a_real_bulletin_gives_the_bare_ones_plan([Values("MTR", "SJU")] string office)
    {
        var files = Directory.GetFiles(Needs.SharedFile("bulletins"), "2*", SearchOption.AllDirectories).Order().ToList();
        Assert.That(files, Has.Count.GreaterThan(100));
        foreach (var (index, path) in files.Index())
        {
            var bytes = Encoding.UTF8.GetBytes(File.ReadAllText(path));
            var wrapping = Wrappings.Chain((index * 1000) + office[0]);
            Assert.That(PlanOf(wrapping.Wrap(bytes), office), Is.EqualTo(PlanOf(bytes, office)), $"{path}: {wrapping}");
        }
    }

    [Test]
    public void No_test_however_wrapped_or_cut_gives_a_live_code()
    {
        var readCount = 0;
        foreach (var seed in Enumerable.Range(0, 2000))
        {
            var random = new Random(seed);
            var test = Encoding.UTF8.GetBytes(Tests[seed % Tests.Length]);
            var wrapping = Wrappings.Chain(seed);
            var file = random.Next(2) == 0 ? Cut(wrapping.Wrap(test), random) : wrapping.Wrap(Cut(test, random));
            foreach (var bulletin in Read(file))
            {
                readCount++;
                var plan = new Shift("MTR").Take(bulletin);
                Assert.That(plan.IsHeld ? "" : plan.Activated(), Is.Empty, $"{seed}: {wrapping}");
                Assert.That(bulletin is { Mode: Mode.Live, Kind: BulletinKind.Alert }, Is.False, $"{seed}: {wrapping}");
            }
        }

        Assert.That(readCount, Is.GreaterThan(300), "Too few of the cut copies could be read to show anything.");
    }

    // Loses the end, the start, or both.
    private static byte[] Cut(byte[] bytes, Random random)
    {
        var start = random.Next(4) == 0 ? random.Next(bytes.Length) : 0;
        var end = random.Next(4) == 0 ? bytes.Length : random.Next(start, bytes.Length);
        return bytes[start..end];
    }

    private static IEnumerable<Bulletin> Read(byte[] bytes) =>
        BulletinReader.Read("file", bytes, Sample.Start).Select(result => result.Bulletin).OfType<Bulletin>();

    // The line of a problem is the only thing that a wrapping may move.
    private static string PlanOf(byte[] bytes, string office)
    {
        var shift = new Shift(office);
        var bulletins = Read(bytes)
            .Select(read => read with { Problems = [.. read.Problems.Select(problem => problem with { Line = 1 })] });
        return PlanJson.Document([.. bulletins.Select(bulletin => shift.Take(bulletin))]).ToJsonString();
    }
}
