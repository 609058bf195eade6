using System.Runtime.InteropServices;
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

        var wave = MemoryMarshal.Cast<float, Vector128<float>>(waves);
        Vector128<float> highSine = default, highCosine = default, lowSine = default, lowCosine = default;
        foreach (var eight in MemoryMarshal.Cast<short, Vector128<short>>(samples.Slice(start, Reach)))
        {
            var first = Vector128.ConvertToSingle(Vector128.WidenLower(eight));
            var second = Vector128.ConvertToSingle(Vector128.WidenUpper(eight));
            lowCosine += (second * wave[7]) + (first * wave[3]);
            lowSine += (second * wave[6]) + (first * wave[2]);
            highCosine += (second * wave[5]) + (first * wave[1]);
            highSine += (second * wave[4]) + (first * wave[0]);
            wave = wave[8..];
        }

        var sums = Vector128.Create(Vector128.Sum(highSine), Vector128.Sum(highCosine), Vector128.Sum(lowSine), Vector128.Sum(lowCosine));
        sums *= sums;
        return (sums[0] + sums[1], sums[2] + sums[3]);
    }
}
