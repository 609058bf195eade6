namespace TsunamiPolicy.Same.Tests;

/// <summary>Synthetic damage to a signal.</summary>
internal static class Impairment
{
    /// <summary>Adds white Gaussian noise, from 0 Hz to half the rate, so many decibels under the power of a burst.</summary>
    public static short[] WithNoise(this short[] samples, double decibels, int seed)
    {
        var random = new Random(seed);
        var deviation = short.MaxValue * Math.Pow(10, (-13 - decibels) / 20) / Math.Sqrt(2);
        return Array.ConvertAll(samples, sample =>
        {
            var noise = deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
            return (short)Math.Clamp(sample + noise, short.MinValue, short.MaxValue);
        });
    }

    /// <summary>Copies the samples, with those between two times replaced.</summary>
    public static short[] With(this short[] samples, int rate, double from, double to, Func<int, short> replacement)
    {
        var copy = samples.ToArray();
        for (var index = (int)(from * rate); index < to * rate; index++)
        {
            copy[index] = replacement(index);
        }

        return copy;
    }
}
