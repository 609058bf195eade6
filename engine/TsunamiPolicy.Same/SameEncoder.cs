namespace TsunamiPolicy.Same;

/// <summary>Makes the 16-bit mono audio that goes before and after a voice message. Safe to use from several threads.</summary>
/// <param name="sampleRate">From 8000 to 48000 Hz.</param>
public sealed class SameEncoder(int sampleRate)
{
    private const int Repeats = 3;
    private const int SecondsBetweenBursts = 1;
    private const int SecondsBeforeTone = 2;
    private const int SecondsOfTone = 9;
    private const int SecondsBeforeVoice = 4;
    private const int SecondsAfterVoice = 2;
    private const int SecondsAfterEnd = 1;
    private const double SecondsOfToneFade = 0.005;

    private readonly Modulator modulator = new(Signal.CheckRate(sampleRate));
    private short[]? toneSecond;
    private short[]? end;

    /// <summary>Receivers may reset after this much voice.</summary>
    public static TimeSpan LongestVoice => TimeSpan.FromMinutes(2);

    /// <summary>The header three times, the 1050 Hz tone, and the pause before the voice. Empty with neither header nor tone.</summary>
    /// <exception cref="ArgumentException">The header is one that was heard, and does not keep to the format.</exception>
    public short[] LeadIn(SameHeader? header, bool tone)
    {
        if (header is { Remarks: [var remark, ..] })
        {
            throw new ArgumentException(remark, nameof(header));
        }

        if (header is null && !tone)
        {
            return [];
        }

        var text = header?.ToString();
        var pauseBeforeTone = tone ? SecondsBeforeTone * sampleRate : 0;
        var toneStart = text is null ? 0 : LengthOfBursts(text) + pauseBeforeTone;
        var toneLength = tone ? SecondsOfTone * sampleRate : 0;
        var samples = new short[toneStart + toneLength + (SecondsBeforeVoice * sampleRate)];
        if (text is not null)
        {
            WriteBursts(text, samples);
        }

        if (tone)
        {
            WriteTone(samples.AsSpan(toneStart, toneLength));
        }

        return samples;
    }

    /// <summary>The pause after the voice, NNNN three times, and a second of silence. The array is shared: do not change it.</summary>
    public short[] End() => end ??= DrawEnd();

    private short[] DrawEnd()
    {
        var samples = new short[LengthOfBursts(Signal.EndOfMessage) + ((SecondsAfterVoice + SecondsAfterEnd) * sampleRate)];
        WriteBursts(Signal.EndOfMessage, samples.AsSpan(SecondsAfterVoice * sampleRate));
        return samples;
    }

    private int LengthOfBursts(string text) => (Repeats * modulator.LengthOf(text)) + ((Repeats - 1) * SecondsBetweenBursts * sampleRate);

    private void WriteBursts(string text, Span<short> destination)
    {
        var burst = destination[..modulator.LengthOf(text)];
        modulator.Write(text, burst);
        for (var repeat = 1; repeat < Repeats; repeat++)
        {
            burst.CopyTo(destination[(repeat * (burst.Length + (SecondsBetweenBursts * sampleRate)))..]);
        }
    }

    // A second holds a whole number of cycles at any rate, so seconds join without a seam.
    private void WriteTone(Span<short> destination)
    {
        var second = toneSecond ??= DrawToneSecond();
        for (var start = 0; start < destination.Length; start += sampleRate)
        {
            second.CopyTo(destination[start..]);
        }

        Samples.FadeEnds(destination, (int)(SecondsOfToneFade * sampleRate));
    }

    private short[] DrawToneSecond()
    {
        var peak = Signal.Peak(Signal.ToneDecibels);
        var second = new short[sampleRate];
        var period = 1;
        while (period * Signal.ToneHertz % sampleRate != 0)
        {
            period++;
        }

        for (var index = 0; index < second.Length; index++)
        {
            second[index] = index < period
                ? (short)Math.Round(peak * Math.Sin(Math.Tau * Signal.ToneHertz * index / sampleRate))
                : second[index - period];
        }

        return second;
    }
}
