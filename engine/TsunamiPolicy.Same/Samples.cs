using System.Runtime.Intrinsics;

namespace TsunamiPolicy.Same;

/// <summary>Changes of loudness.</summary>
internal static class Samples
{
    /// <summary>Takes away the click of a sudden start and stop.</summary>
    public static void FadeEnds(Span<short> samples, int length)
    {
        for (var index = 0; index < length; index++)
        {
            var gain = (1 - Math.Cos(Math.PI * (index + 0.5) / length)) / 2;
            samples[index] = (short)(samples[index] * gain);
            samples[^(index + 1)] = (short)(samples[^(index + 1)] * gain);
        }
    }

    public static int PeakOf(ReadOnlySpan<short> samples)
    {
        var peaks = Vector128<ushort>.Zero;
        for (; samples.Length >= Vector128<short>.Count; samples = samples[Vector128<short>.Count..])
        {
            peaks = Vector128.Max(peaks, Vector128.Abs(Vector128.Create(samples)).AsUInt16());
        }

        var peak = 0;
        for (var lane = 0; lane < Vector128<short>.Count; lane++)
        {
            peak = Math.Max(Math.Max(peak, peaks[lane]), lane < samples.Length ? Math.Abs((int)samples[lane]) : 0);
        }

        return peak;
    }

    /// <summary>The gain must not take any sample out of range.</summary>
    public static void Amplify(Span<short> samples, double gain)
    {
        const int FractionBits = 15;
        var factor = (int)(gain * (1 << FractionBits));
        for (; samples.Length >= Vector128<short>.Count; samples = samples[Vector128<short>.Count..])
        {
            var (lower, upper) = Vector128.Widen(Vector128.Create<short>(samples));
            Vector128.Narrow((lower * factor) >> FractionBits, (upper * factor) >> FractionBits).CopyTo(samples);
        }

        foreach (ref var sample in samples)
        {
            sample = (short)((sample * factor) >> FractionBits);
        }
    }

    /// <summary>Full scale is 1. Sound past full scale is turned down, not clipped.</summary>
    public static short[] Quantise(ReadOnlySpan<float> samples)
    {
        var peak = 1f;
        foreach (var sample in samples)
        {
            peak = Math.Abs(sample) > peak ? Math.Abs(sample) : peak;
        }

        var gain = short.MaxValue / peak;
        var whole = new short[samples.Length];
        for (var index = 0; index < whole.Length; index++)
        {
            whole[index] = (short)MathF.Round(samples[index] * gain);
        }

        return whole;
    }
}
