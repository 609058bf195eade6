using System.Runtime.InteropServices;
using NAudio.Dsp;
using NAudio.Wave;

namespace TsunamiPolicy.Same;

/// <summary>Writes a broadcast as a WAV file, and reads the voice for one.</summary>
public static class Wav
{
    // Under this there is only dither and hum, which would be turned up to full loudness.
    private const int SilenceDecibels = -60;

    // Five times what a broadcast may hold. Resampling hours of sound would take gigabytes.
    private const int LongestVoiceMinutes = 10;

    /// <summary>Writes the parts one after another as 16-bit mono. The stream must be able to seek, and is left open.</summary>
    public static void Write(Stream stream, int sampleRate, IEnumerable<short[]> parts)
    {
        using var writer = new WaveFileWriter(stream, new WaveFormat(sampleRate, 16, 1));
        foreach (var part in parts)
        {
            writer.Write(MemoryMarshal.AsBytes(part.AsSpan()));
        }
    }

    /// <summary>A WAV, MP3 or Ogg Vorbis recording, as mono at <paramref name="sampleRate"/> and the voice level.</summary>
    /// <exception cref="InvalidDataException">It is no such file, is silent or lasts over ten minutes.</exception>
    public static short[] ReadVoice(byte[] wav, int sampleRate)
    {
        Signal.CheckRate(sampleRate);
        var content = OpenVoice(wav, sampleRate);
        var voice = Mono(content, sampleRate);
        BringToVoiceLevel(voice);
        return voice;
    }

    /// <exception cref="InvalidDataException">As for <see cref="ReadVoice"/>.</exception>
    internal static VoiceSamples ReadVoiceAtOwnRate(byte[] file)
    {
        var content = OpenVoice(file, Signal.HighestRate);
        var voice = Mono(content, content.SampleRate);
        AudiblePeak(voice);
        return new VoiceSamples(voice, content.SampleRate);
    }

    internal static short[] AtRate(VoiceSamples voice, int sampleRate)
    {
        if (voice.SampleRate <= sampleRate)
        {
            return voice.SampleRate == sampleRate ? voice.Samples : Upsampler.Raise(voice.Samples, voice.SampleRate, sampleRate);
        }

        var fractions = Array.ConvertAll(voice.Samples, sample => sample / 32768f);
        return Samples.Quantise(Resample(fractions, voice.SampleRate, sampleRate));
    }

    /// <exception cref="InvalidDataException">It is silent.</exception>
    internal static void BringToVoiceLevel(short[] voice) => Samples.Amplify(voice, Signal.Peak(Signal.VoiceDecibels) / AudiblePeak(voice));

    /// <exception cref="InvalidDataException">It is over ten minutes.</exception>
    internal static void CheckVoiceLength(double seconds)
    {
        if (seconds > LongestVoiceMinutes * 60)
        {
            throw new InvalidDataException($"the recording is longer than the limit of {LongestVoiceMinutes} minutes.");
        }
    }

    private static WavContent OpenVoice(byte[] file, int rateIfCompressed)
    {
        var content = SoundFile.Open(file, new Unpacking(rateIfCompressed, LongestVoiceMinutes));
        CheckVoiceLength((double)content.Length / content.SampleRate);
        return content;
    }

    private static short[] Mono(WavContent content, int sampleRate) => content.Is16BitMono
        ? AtRate(new VoiceSamples(content.Channel(0), content.SampleRate), sampleRate)
        : Samples.Quantise(Resample(Mix(content), content.SampleRate, sampleRate));

    private static int AudiblePeak(short[] voice)
    {
        var peak = Samples.PeakOf(voice);
        return peak >= Signal.Peak(SilenceDecibels) ? peak : throw new InvalidDataException("the recording is silent.");
    }

    private static float[] Mix(WavContent content)
    {
        var mix = content.FloatChannel(0);
        for (var channel = 1; channel < content.Channels; channel++)
        {
            var next = content.FloatChannel(channel);
            var agreement = 0.0;
            for (var index = 0; index < mix.Length; index++)
            {
                agreement += mix[index] * next[index];
            }

            // A balanced line wired to a stereo input gives opposite channels, whose sum is silence.
            var sign = agreement < 0 ? -1 : 1;
            for (var index = 0; index < mix.Length; index++)
            {
                mix[index] += sign * next[index];
            }
        }

        return mix;
    }

    private static ReadOnlySpan<float> Resample(float[] samples, int from, int to)
    {
        if (from == to)
        {
            return samples;
        }

        const int Block = 4096;
        var resampler = new WdlResampler();
        resampler.SetMode(interp: true, filtercnt: 2, sinc: false);
        resampler.SetFilterParms();
        resampler.SetRates(from, to);
        var result = new float[(long)samples.Length * to / from];
        var unread = samples.AsSpan();
        for (var written = 0; written < result.Length; written += Block)
        {
            var count = Math.Min(Block, result.Length - written);
            var wanted = resampler.ResamplePrepare(count, 1, out var input);
            var given = Math.Min(wanted, unread.Length);
            unread[..given].CopyTo(input);
            input[given..wanted].Clear();
            unread = unread[given..];
            resampler.ResampleOut(result.AsSpan(written), wanted, count, 1);
        }

        return result;
    }
}
