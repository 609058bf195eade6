namespace TsunamiPolicy.Same.Tests;

internal sealed class VoiceTests
{
    private const int Rate = 16_000;

    private static readonly short[] Hum =
        [.. Enumerable.Range(0, Rate).Select(index => (short)(3000 * Math.Sin(Math.Tau * 440 * index / Rate)))];

    [TestCase("", "")]
    [TestCase("-r 8000 -e a-law", "")]
    [TestCase("-r 44100 -b 24 -c 2", "")]
    [TestCase("-r 48000 -e float", "remix 1 1i")]
    public void A_recording_keeps_its_length_and_pitch_at_the_voice_level(string format, string effects)
    {
        using var folder = new ScratchFolder();

        var voice = Wav.ReadVoice(OutsideProgram.Sox(folder.Write("hum.wav", Example.WavOf(Hum, Rate)), format, effects), Rate);

        Assert.That(voice, Has.Length.EqualTo(Rate).Within(2));
        Assert.That(voice.Zip(voice.Skip(1)).Count(pair => pair is { First: < 0, Second: >= 0 }), Is.EqualTo(440).Within(2));
        Assert.That(20 * Math.Log10(voice.Max(sample => Math.Abs((double)sample)) / short.MaxValue), Is.EqualTo(-4).Within(0.1));
    }

    [TestCase(0, "empty")]
    [TestCase(8, "not a WAV file")]
    [TestCase(24, "damaged")]
    [TestCase(44, "no samples")]
    public void A_file_cut_short_is_refused_with_the_cause(int length, string cause) =>
        Assert.That(
            () => Wav.ReadVoice(Example.WavOf(Hum, Rate)[..length], Rate),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause));

    [Test]
    public void Silence_is_refused() => Assert.That(
        () => Wav.ReadVoice(Example.WavOf(new short[Rate], Rate), Rate), Throws.TypeOf<InvalidDataException>()
            .With.Message.Contains("silent"));
}
