namespace TsunamiPolicy.Same.Tests;

internal sealed class UpsamplerTests
{
    private const int Peak = 20_000;

    [Test]
    public void A_tone_comes_out_as_though_it_were_drawn_at_the_higher_rate(
        [Values(8000, 16_000, 22_049)] int from, [Values(22_050, 48_000)] int to, [Values(0.02, 0.3)] double cyclesInASample)
    {
        var hertz = from * cyclesInASample;
        var wanted = Tone(hertz, to);

        var raised = Upsampler.Raise(Tone(hertz, from), from, to);

        // The ends fade, since there is silence beyond them.
        var largestError = raised.Zip(wanted, (one, other) => Math.Abs(one - other)).Skip(100).SkipLast(100).Max();
        Assert.That(raised, Has.Length.EqualTo(to));
        Assert.That(largestError, Is.LessThan(Peak / 200));
    }

    [Test]
    public void A_peak_past_full_scale_keeps_its_sign([Values(short.MinValue, short.MaxValue)] short level)
    {
        var raised = Upsampler.Raise([.. Enumerable.Repeat(level, 100)], 8000, 48_000);

        Assert.That(raised[..590].Select(sample => Math.Sign(sample)), Is.All.EqualTo(Math.Sign(level)));
    }

    [Test]
    public void Silence_stays_silent() => Assert.That(Upsampler.Raise(new short[100], 16_000, 22_050), Is.All.Zero);

    private static short[] Tone(double hertz, int rate) =>
        [.. Enumerable.Range(0, rate).Select(index => (short)Math.Round(Peak * Math.Sin(Math.Tau * hertz * index / rate)))];
}
