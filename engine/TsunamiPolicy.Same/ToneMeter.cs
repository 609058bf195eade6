using System.Runtime.Intrinsics;

namespace TsunamiPolicy.Same;

/// <summary>Measures two frequencies over a short window of the samples, whatever their phase.</summary>
internal sealed class ToneMeter
{
    private const int Lanes = 4;

    // For each four samples: the sine and cosine of the high tone, then of the low. Zeros fill the last group.
    private readonly float[] waves;

    public ToneMeter(double highHertz, double lowHertz, int sampleRate, double seconds)
    {
        Window = (int)Math.Round(seconds * sampleRate);
        Reach = (Window + Vector128<short>.Count - 1) / Vector128<short>.Count * Vector128<short>.Count;
        waves = new float[4 * Reach];
        for (var index = 0; index < Window; index++)
        {
            var place = (index / Lanes * 4 * Lanes) + (index % Lanes);
            (waves[place], waves[place + Lanes]) = MathF.SinCos((float)(Math.Tau * highHertz * index / sampleRate));
            (waves[place + (2 * Lanes)], waves[place + (3 * Lanes)]) = MathF.SinCos((float)(Math.Tau * lowHertz * index / sampleRate));
        }
    }

    public int Window { get; }

    private int Reach { get; }

    /// <summary>The energy at each frequency. Outside the samples there is none.</summary>
    public (float High, float Low) Measure(ReadOnlySpan<short> samples, int start)
    {
        if (start < 0 || start > samples.Length - Reach)
        {
            return (0, 0);
        }

        // Spans of vectors would be plainer, but cannot be compiled ahead of time, and this loop is most of the decoder's work.
        ref readonly var sample = ref samples[start];
        ref readonly var wave = ref waves[0];
        Vector128<float> highSine = default, highCosine = default, lowSine = default, lowCosine = default;
        for (nuint index = 0; index < (nuint)Reach; index += Lanes)
        {
            var eight = Vector128.LoadUnsafe(in sample, index - (index % (2 * Lanes)));
            var four = Vector128.ConvertToSingle(index % (2 * Lanes) == 0 ? Vector128.WidenLower(eight) : Vector128.WidenUpper(eight));
            highSine += four * Vector128.LoadUnsafe(in wave, 4 * index);
            highCosine += four * Vector128.LoadUnsafe(in wave, (4 * index) + Lanes);
            lowSine += four * Vector128.LoadUnsafe(in wave, (4 * index) + (2 * Lanes));
            lowCosine += four * Vector128.LoadUnsafe(in wave, (4 * index) + (3 * Lanes));
        }

        return (Energy(highSine, highCosine), Energy(lowSine, lowCosine));
    }

    /// <summary>How much of the window's energy is at the stronger frequency: 1 for a pure tone, and 0 for silence.</summary>
    public double Share(ReadOnlySpan<short> samples, int start)
    {
        var (high, low) = Measure(samples, start);
        if (high + low == 0)
        {
            return 0;
        }

        var energy = 0L;
        foreach (var sample in samples.Slice(start, Window))
        {
            energy += sample * sample;
        }

        return Math.Max(high, low) / (energy * (Window / 2.0));
    }

    private static float Energy(Vector128<float> sines, Vector128<float> cosines)
    {
        var (sine, cosine) = (Vector128.Sum(sines), Vector128.Sum(cosines));
        return (sine * sine) + (cosine * cosine);
    }
}
