using System.Diagnostics;
using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>A short seeded run of each kind. TSUPOL_FUZZ_SECONDS makes each run go on for that long.</summary>
internal sealed partial class FuzzTests
{
    private const int ShortRun = 2000;

    [Test]
    public void Text() => Fuzz(mutator => mutator.Mutate(mutator.OneOf(Samples.Texts)));

    [Test]
    public void Ugc() => Fuzz(mutator => Samples.Segmented.With(Samples.Ugc, mutator.Mutate(Samples.Ugc)));

    [Test]
    public void Vtec() => Fuzz(mutator =>
        Samples.Segmented.With(Samples.Vtec, mutator.Mutate(mutator.OneOf([Samples.Vtec, Samples.Vtec.With("/O.", "/T.")]))));

    [Test]
    public void Cap() => Fuzz(mutator =>
    {
        // Most edits to markup end the reading, so half of the cases keep it and garble one value.
        var value = mutator.OneOf(CapValue().Matches(Samples.Cap));
        var garbled = Samples.Cap.Remove(value.Index, value.Length).Insert(value.Index, mutator.Mutate(value.Value));
        return mutator.OneOf([garbled, mutator.Mutate(Samples.Cap)]);
    });

    private static void Fuzz(Func<Mutator, string> make)
    {
        var seconds = int.Parse(Environment.GetEnvironmentVariable("TSUPOL_FUZZ_SECONDS") ?? "0", provider: null);
        var clock = Stopwatch.StartNew();
        var failures = new Dictionary<string, string>();
        var seed = 0;
        for (; seed < ShortRun || clock.Elapsed.TotalSeconds < seconds; seed++)
        {
            var mutator = new Mutator(seed);
            var text = make(mutator);
            if (Failure(mutator.Save(text)) is { } failure)
            {
                failures.TryAdd(failure.Split('\n').FirstOrDefault(line => line.Contains(":line "))
                    ?? failure, $"seed {seed}: {failure}\n{text}");
            }
        }

        TestContext.Out.WriteLine($"{seed} cases");
        Assert.That(failures.Keys, Is.Empty, string.Join("\n\n", failures.Values));
    }

    private static string? Failure(byte[] bytes)
    {
        try
        {
            var text = TextDecoder.Decode(bytes);
            var readings = Samples.ReadAll(bytes);
            return readings.Count == 0
                ? "no reading"
                : readings.Select(reading => Failure(reading, text)).FirstOrDefault(found => found is not null);
        }
        catch (Exception error)
        {
            return error.ToString();
        }
    }

    private static string? Failure(Reading reading, string text)
    {
        if (reading.Bulletin is not { } bulletin)
        {
            return Refusal().IsMatch(reading.Error!) ? null : "a refusal is not one line with a place and a cause";
        }

        var letters = Prose.From(Mail.Unwrap(text)).Upper.Replace(" ", "");
        var lines = text.AsSpan().Count('\n') + 1;
        var places = bulletin.Segments.SelectMany(segment => segment.Coast)
            .Concat(bulletin.Headlines.SelectMany(headline => headline.Coast))
            .SelectMany(stretch => new[] { stretch.From, stretch.To })
            .Concat(bulletin.Forecasts.Select(row => row.Site))
            .Concat(bulletin.Observations.Select(row => row.Site));
        return bulletin switch
        {
            { Mode: Mode.Live, Kind: BulletinKind.Alert } when !letters.Contains("O.") => "a live alert has no class O",
            { Mode: Mode.Live, Kind: BulletinKind.Alert, IsDamaged: false } when bulletin.Segments.All(segment => segment.Vtec is null) =>
                "a live alert has lost its VTEC line without a fault",
            { Mode: Mode.Live } when bulletin.Segments.Any(segment => segment.Vtec?.IsOperational == false) => "a test class reads as live",
            _ when bulletin.Segments.Any(segment => segment.Zones.Any(zone => !letters.Contains(zone.State + "Z"))) => "a zone is invented",
            _ when bulletin.Faults.Any(fault => fault.Line < 1 || fault.Line > lines) => "a fault is outside the file",
            _ when places.Any(place => place.Name.Length == 0 || place.Region?.Length == 0) => "a place has no name",
            _ when bulletin.Forecasts.Any(row => row.Height?.LowFeet > row.Height?.HighFeet) => "a height runs backwards",
            _ => null,
        };
    }

    [GeneratedRegex(@"^b\.txt:[1-9]\d*: \P{Cc}+\.$")]
    private static partial Regex Refusal();

    [GeneratedRegex("(?<=>)[^<\n]+(?=</)")]
    private static partial Regex CapValue();
}
