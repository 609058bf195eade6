using NAudio.Dsp;

namespace TsunamiPolicy.Same.Tests;

/// <summary>Measures the rendered audio, with none of the decoder's code.</summary>
[TestFixtureSource(typeof(Example), nameof(Example.Rates))]
internal sealed class SignalTests(int rate)
{
    private const double BitsPerSecond = 3125.0 / 6;

    private static readonly SameHeader Header = Example.Header(31);

    private readonly short[] audio = Example.Activation(Header, rate);

    [Test]
    public void Bursts_tone_and_gaps_have_their_lengths()
    {
        var header = 8 * (16 + Header.ToString().Length + 3) / BitsPerSecond;
        var end = 8 * (16 + 4 + 3) / BitsPerSecond;
        var sounds = Sounds(audio);

        Assert.That(
            sounds.Select(sound => Seconds(sound.End - sound.Start)),
            Is.EqualTo(new[] { header, header, header, 9, end, end, end }).Within(0.003));

        // With no voice, the 4 s before it and the 2 s after it join.
        Assert.That(
            sounds.Zip(sounds.Skip(1), (before, after) => Seconds(after.Start - before.End)),
            Is.EqualTo(new[] { 1.0, 1, 2, 4 + 2, 1, 1 }).Within(0.003));
    }

    [Test]
    public void Without_the_tone_the_voice_follows_the_headers_by_four_seconds()
    {
        var leadIn = new SameEncoder(rate).LeadIn(Header, tone: false);
        Assert.That(Sounds(leadIn), Has.Count.EqualTo(3));
        Assert.That(Seconds(leadIn.Length - Sounds(leadIn)[^1].End), Is.EqualTo(4).Within(0.003));
    }

    [Test]
    public void The_tone_is_1050_hertz()
    {
        var tone = Sound(3)[(rate / 2)..((rate / 2) + (8 * rate))];
        var cycles = tone.Zip(tone.Skip(1)).Count(pair => pair is { First: < 0, Second: >= 0 });
        Assert.That(cycles / 8.0, Is.EqualTo(1050).Within(0.2));
    }

    [TestCase(0, -13)]
    [TestCase(3, -9)]
    [TestCase(6, -13)]
    public void Each_sound_has_its_level(int index, int decibels)
    {
        var peakFromPower = Math.Sqrt(2 * Sound(index).Average(sample => (double)sample * sample));
        Assert.That(20 * Math.Log10(peakFromPower / short.MaxValue), Is.EqualTo(decibels).Within(0.1));
    }

    [Test]
    public void Energy_outside_200_to_4000_hertz_is_40_decibels_down([Values(0, 3, 6)] int index)
    {
        var sound = Sound(index);
        var order = (int)Math.Ceiling(Math.Log2(sound.Length));
        var bins = new Complex[1 << order];
        for (var sample = 0; sample < sound.Length; sample++)
        {
            bins[sample].X = sound[sample];
        }

        FastFourierTransform.FFT(true, order, bins);
        double all = 0, outside = 0;
        for (var bin = 0; bin < bins.Length / 2; bin++)
        {
            var energy = ((double)bins[bin].X * bins[bin].X) + ((double)bins[bin].Y * bins[bin].Y);
            all += energy;
            outside += (double)bin * rate / bins.Length is < 200 or > 4000 ? energy : 0;
        }

        TestContext.Out.WriteLine($"{rate} Hz, sound {index}: {10 * Math.Log10(outside / all):F1} dB");
        Assert.That(10 * Math.Log10(outside / all), Is.LessThan(-40));
    }

    private double Seconds(int samples) => (double)samples / rate;

    private short[] Sound(int index) => Sounds(audio).Select(sound => audio[sound.Start..sound.End]).ElementAt(index);

    private List<(int Start, int End)> Sounds(short[] samples)
    {
        var sounds = new List<(int Start, int End)>();
        for (var index = 0; index < samples.Length; index++)
        {
            if (samples[index] != 0 && sounds.Count > 0 && index - sounds[^1].End < rate / 100)
            {
                sounds[^1] = (sounds[^1].Start, index + 1);
            }
            else if (samples[index] != 0)
            {
                sounds.Add((index, index + 1));
            }
        }

        return sounds;
    }
}
