using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TsunamiPolicy.Same;

/// <summary>
/// Raises the sample rate of 16-bit sound, by windowed-sinc interpolation. Every script of a speech program passes through here, and
/// NAudio's resampler took longer over them than all the rest of a run.
/// </summary>
internal static class Upsampler
{
    private const int Taps = 16;
    private const int TapsBefore = (Taps / 2) - 1;
    private const int PhaseBits = 10;
    private const int Phases = 1 << PhaseBits;
    private const int FractionBits = 32;
    private const int Block = 4096;

    // For each place between two samples, the weights of the samples around it.
    private static readonly float[] Weights = DrawWeights();

    /// <summary>A peak that falls between two samples is clipped at full scale.</summary>
    public static short[] Raise(ReadOnlySpan<short> samples, int from, int to)
    {
        var result = new short[(long)samples.Length * to / from];
        var step = ((long)from << FractionBits) / to;
        var window = new float[Block + Taps];
        for (var written = 0; written < result.Length; written += Block)
        {
            var first = (int)Math.DivRem((long)written * from, to, out var remainder);
            Fill(window, samples, first - TapsBefore);
            var position = (remainder << FractionBits) / to;
            foreach (ref var sample in result.AsSpan(written, Math.Min(Block, result.Length - written)))
            {
                sample = Interpolate(window, position);
                position += step;
            }
        }

        return result;
    }

    private static void Fill(float[] window, ReadOnlySpan<short> samples, int first)
    {
        for (var index = 0; index < window.Length; index++)
        {
            var at = first + index;
            window[index] = at >= 0 && at < samples.Length ? samples[at] : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short Interpolate(float[] window, long position)
    {
        var phase = (int)(position >> (FractionBits - PhaseBits)) & (Phases - 1);
        ReadOnlySpan<float> near = window.AsSpan((int)(position >> FractionBits), Taps);
        ReadOnlySpan<float> weights = Weights.AsSpan(phase * Taps, Taps);
        var earlier = (Vector128.Create(near) * Vector128.Create(weights)) + (Vector128.Create(near[4..]) * Vector128.Create(weights[4..]));
        var later = (Vector128.Create(near[8..]) * Vector128.Create(weights[8..]))
            + (Vector128.Create(near[12..]) * Vector128.Create(weights[12..]));

        // The order of the sum is fixed, so that every build and processor gives the same bytes.
        var lanes = earlier + later;
        var sum = (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]);

        // Dropping the fraction rounds down only above zero.
        var raised = float.ConvertToIntegerNative<int>(sum + (0.5f - short.MinValue));
        return (short)(Math.Clamp(raised, 0, ushort.MaxValue) + short.MinValue);
    }

    private static float[] DrawWeights()
    {
        var weights = new float[Phases * Taps];
        for (var index = 0; index < weights.Length; index++)
        {
            var (phase, tap) = Math.DivRem(index, Taps);
            var angle = Math.PI * (tap - TapsBefore - ((phase + 0.5) / Phases));
            var cosine = Math.Cos(2 * angle / Taps);
            var blackman = 0.34 + (0.5 * cosine) + (0.16 * cosine * cosine);
            weights[index] = (float)(blackman * Math.Sin(angle) / angle);
        }

        return weights;
    }
}
