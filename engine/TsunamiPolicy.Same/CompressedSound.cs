using NAudio.Dsp;

namespace TsunamiPolicy.Same;

/// <summary>Unpacks compressed sound a block at a time, at the rate that is wanted and within a limit.</summary>
internal sealed class CompressedSound
{
    private const int FramesInBlock = 4608;

    private readonly Unpacking unpacking;
    private readonly int channels;
    private readonly List<short[]> blocks = [];
    private long sampleCount;

    private CompressedSound(Unpacking unpacking, int channels) => (this.unpacking, this.channels) = (unpacking, channels);

    private double MostSeconds => unpacking.MostMinutes * 60.0 / channels;

    /// <param name="kind">Names the format in a refusal.</param>
    /// <exception cref="InvalidDataException">The file is damaged, or past a limit.</exception>
    public static WavContent Unpack(string kind, Func<IReadOnlyList<SoundStream>> open, Unpacking unpacking)
    {
        var streams = Guard(kind, open);
        foreach (var stream in streams)
        {
            WavContent.CheckShape(kind, stream.Channels, stream.SampleRate);
        }

        var sound = new CompressedSound(unpacking, streams.Select(stream => stream.Channels).DefaultIfEmpty(1).Max());
        sound.CheckLength(streams.Sum(stream => stream.Seconds));
        foreach (var stream in streams)
        {
            sound.Add(stream with { Read = buffer => Guard(kind, () => stream.Read(buffer)) });
        }

        if (sound.sampleCount == 0)
        {
            throw new InvalidDataException($"the {kind} file holds no sound that can be read.");
        }

        return WavContent.OfSamples(sound.blocks, sound.channels, unpacking.SampleRate);
    }

    // The decoders answer a damaged file with whatever exception they come to.
    private static T Guard<T>(string kind, Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception fault) when (fault is not UnsupportedSoundException)
        {
            throw new InvalidDataException($"the {kind} file is damaged.", fault);
        }
        catch (UnsupportedSoundException refusal)
        {
            throw new InvalidDataException(refusal.Message);
        }
    }

    private static short Quantise(float sample) => float.IsNaN(sample) ? (short)0 : (short)(Math.Clamp(sample, -1, 1) * short.MaxValue);

    private void CheckLength(double seconds)
    {
        // Encoders pad the end, and a recording of exactly the limit should pass.
        if (seconds > MostSeconds + 1)
        {
            var inChannels = channels > 1 ? $" for {channels} channels" : "";
            throw new InvalidDataException($"the recording is longer than the limit of {MostSeconds / 60:0.#} minutes{inChannels}.");
        }
    }

    private void Add(SoundStream stream)
    {
        var resampler = new WdlResampler();
        resampler.SetMode(interp: true, filtercnt: 2, sinc: false);
        resampler.SetFilterParms();
        resampler.SetFeedMode(wantInputDriven: true);
        resampler.SetRates(stream.SampleRate, unpacking.SampleRate);

        var decoded = new float[FramesInBlock * stream.Channels];
        var mostFrames = (int)((long)FramesInBlock * unpacking.SampleRate / stream.SampleRate) + 16;
        var resampled = new float[mostFrames * stream.Channels];
        for (int frames; (frames = stream.Read(decoded) / stream.Channels) > 0;)
        {
            resampler.ResamplePrepare(frames, stream.Channels, out var input);
            for (var index = 0; index < frames * stream.Channels; index++)
            {
                // One bad value would stay in the resampler's filter for good.
                input[index] = float.IsNaN(decoded[index]) ? 0 : Math.Clamp(decoded[index], -2, 2);
            }

            var made = resampler.ResampleOut(resampled, frames, mostFrames, stream.Channels);
            Keep(resampled, made, stream.Channels);
        }
    }

    private void Keep(float[] samples, int frames, int ownChannels)
    {
        var block = new short[frames * channels];
        for (var frame = 0; frame < frames; frame++)
        {
            for (var channel = 0; channel < channels; channel++)
            {
                block[(frame * channels) + channel] = Quantise(samples[(frame * ownChannels) + (channel % ownChannels)]);
            }
        }

        blocks.Add(block);
        sampleCount += block.Length;
        CheckLength((double)sampleCount / channels / unpacking.SampleRate);
    }
}

/// <summary>A sound file of a kind that is known and not read. The message is worded to follow a file name.</summary>
internal sealed class UnsupportedSoundException(string message) : Exception(message);
