using System.Globalization;
using System.Runtime.InteropServices;

namespace TsunamiPolicy.Same.Tests;

/// <summary>Our decoder beside multimon-ng on the same synthetic signals. TSUPOL_NOISE_RUNS sets the runs at each level.</summary>
internal sealed class NoiseTests
{
    private const int Rate = 22_050;

    private static int Runs => int.Parse(Environment.GetEnvironmentVariable("TSUPOL_NOISE_RUNS") ?? "2", CultureInfo.InvariantCulture);

    [Test]
    public void Reads_as_many_headers_as_multimon_and_no_more_wrong_ones([Range(6, -3, -1)] int decibels, [Values(1, 31)] int counties) =>
        Compare(decibels, counties, clockPercent: 0);

    [Test]
    public void Holds_to_a_clock_error_in_noise([Values(-2, 2)] int clockPercent, [Values(6, 0, -3)] int decibels) =>
        Compare(decibels, counties: 31, clockPercent);

    private static void Compare(int decibels, int counties, int clockPercent)
    {
        using var folder = new ScratchFolder();
        var header = Example.Header(counties);

        // Audio made at a lower rate than it is played at comes out fast and high, as from a fast clock.
        var leadIn = new SameEncoder(Rate * 100 / (100 + clockPercent)).LeadIn(header, tone: false);
        List<string> ours = [], theirs = [];
        for (var run = 0; run < Runs; run++)
        {
            short[] clean = [.. new short[(Rate / 4) + run], .. leadIn.AsSpan(..^(3 * Rate))];
            var noisy = clean.WithNoise(decibels, seed: (100 * run) + decibels + 10);
            ours.AddRange(SameDecoder.Decode(noisy, Rate).Select(message => message.Header.ToString()));
            var file = folder.Write("noisy.raw", MemoryMarshal.AsBytes(noisy.AsSpan()).ToArray());
            theirs.AddRange(OutsideProgram.Multimon(file).Where(line => line != "NNNN").Distinct());
        }

        var (right, theirRight) = (ours.Count(header.ToString().Equals), theirs.Count(header.ToString().Equals));
        var (wrong, theirWrong) = (ours.Count - right, theirs.Count - theirRight);
        TestContext.Out.WriteLine(
            $"{decibels} dB, {counties} locations, clock {clockPercent}%: "
            + $"tsupol {right} ({wrong} wrong), multimon-ng {theirRight} ({theirWrong} wrong)");
        Assert.That(right, Is.GreaterThanOrEqualTo(theirRight).And.GreaterThanOrEqualTo(decibels >= 0 ? Runs : Runs / 2));
        Assert.That(wrong, Is.LessThanOrEqualTo(theirWrong));
    }
}
