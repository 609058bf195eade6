using System.Globalization;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>Real bulletins, each named by its time and product, and model-labelled as live, test, sample, edited or stray.</summary>
internal sealed class RealBulletinTests
{
    // This message of September 2011 holds the arrival times of a tsunami in October 2012.
    private const string WithLaterArrivals = "20110902-1136-TSUWCA.xml";

    [Test]
    public void Each_agrees_with_its_name_and_its_label()
    {
        // Read first: a test cannot be skipped from inside a multiple-assert scope.
        var corpus = Corpus().Where(each => !each.Name.StartsWith("20140803", StringComparison.Ordinal)).ToList();
        using var all = Assert.EnterMultipleScope();
        foreach (var (name, label, text) in corpus)
        {
            var result = ReadAll(text).Single();
            Assert.That(result.Bulletin is null, Is.EqualTo(label == "stray"), $"{name}: {result.Error}");
            if (result.Bulletin is { } bulletin)
            {
                Assert.That(name,
                    Does.StartWith($"{bulletin.Issued.ToString("yyyyMMdd-HHmm", CultureInfo.InvariantCulture)}-{bulletin.Product}"));
                Assert.That(bulletin.Mode == Mode.Live, Is.EqualTo(label == "live"), name);
                Assert.That(bulletin.Problems.Where(problem => !problem.IsDamage && name != WithLaterArrivals), Is.Empty, name);
            }
        }
    }

    [Test]
    public void Arrival_times_of_another_event_are_left_out_with_the_cause()
    {
        var bulletin = Read(Corpus().Single(each => each.Name == WithLaterArrivals).Text);

        using var all = Assert.EnterMultipleScope();
        Assert.That(bulletin.Forecasts.Where(forecast => forecast.Arrival?.Year == 2012), Is.Empty);
        Assert.That(
            bulletin.Problems.Select(problem => problem.Message).Distinct(),
            Is.EqualTo(["an arrival over 4 days from the time of issue is left out"]));
    }

    [Test]
    public void Only_the_two_that_were_cut_are_damaged() => Assert.That(
        Corpus().Where(each => ReadAll(each.Text)[0].Bulletin is { IsDamaged: true }).Select(each => each.Name),
        Is.EquivalentTo(["20160319-1130-TIBCAX.txt", "20160708-1819-TSUAK1-2.txt"]));

    [TestCaseSource(typeof(SavedForms), nameof(SavedForms.All))]
    public void Each_reads_the_same_however_it_was_saved(SavedForms.Form form)
    {
        foreach (var (name, _, text) in Corpus())
        {
            Assert.That(ReadAll(form.Apply(text)).Single().Bulletin?.Facts(), Is.EqualTo(ReadAll(text).Single().Bulletin?.Facts()), name);
        }
    }

    [Test]
    public void Rewrapping_changes_no_alert_mode_or_magnitude([Values(40, 78)] int width)
    {
        static string? Summary(string text) =>
            ReadAll(text).Single().Bulletin is { } read ? $"{read.Mode} {read.Alerts()} {read.Quake?.Magnitude}" : null;

        foreach (var (name, _, text) in Corpus().Where(each => each.Label != "sample"))
        {
            Assert.That(Summary(SavedForms.Rewrap(text, width)), Is.EqualTo(Summary(text)), name);
        }
    }

    [Test]
    public void No_test_alert_cut_at_any_byte_is_live()
    {
        // The work grows with the square of the length, so the longest are left out.
        var tests = Corpus().Where(each => each.Label == "test" && each.Text.Length < 4500);
        foreach (var (_, _, text) in tests.Where(each => Read(each.Text).Kind == BulletinKind.Alert))
        {
            ModeTests.AssertNoCutIsLive(System.Text.Encoding.UTF8.GetBytes(text));
        }
    }

    private static List<(string Name, string Label, string Text)> Corpus() =>
    [
        .. File.ReadLines(Needs.SharedFile("bulletins/SOURCES.tsv")).Skip(1).Select(line => line.Split('\t'))
            .Select(cells => (cells[0], cells[1], File.ReadAllText(Needs.SharedFile($"bulletins/{cells[0]}")))),
    ];
}
