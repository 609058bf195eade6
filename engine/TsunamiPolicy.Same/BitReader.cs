namespace TsunamiPolicy.Same;

/// <summary>Reads bits one after another, and follows the sender's clock by where the changes between them fall.</summary>
/// <param name="position">Roughly the sample at which the first bit starts.</param>
internal sealed class BitReader(ToneMeter meter, double samplesPerBit, double position)
{
    private const double LargestClockError = 0.05;
    private const double SettledGain = 0.08;
    private const int BitsInLevel = 32;

    private double clockError;
    private double level;
    private int bits;
    private int changes;
    private bool wasOne;

    /// <summary>The sample at which the next bit starts.</summary>
    public double Position { get; private set; } = position;

    /// <summary>The energy of each tone in the next bit, which is a 1 when the mark is the stronger.</summary>
    public (float Mark, float Space) Next(ReadOnlySpan<short> samples)
    {
        var (mark, space) = meter.Measure(samples, (int)Math.Round(Position));
        var isOne = mark > space;
        level += (Math.Max(mark, space) - level) / Math.Min(++bits, BitsInLevel);
        if (isOne != wasOne && bits > 1 && mark != space)
        {
            Retime(samples, isOne);
        }

        wasOne = isOne;
        Position += samplesPerBit * (1 + clockError);
        return (mark, space);
    }

    // A window that straddles the change holds both tones equally when the clock is right, and tips by four levels for each bit it is late.
    private void Retime(ReadOnlySpan<short> samples, bool isOne)
    {
        var (mark, space) = meter.Measure(samples, (int)Math.Round(Position - (samplesPerBit / 2)));
        var bitsLate = Math.Clamp((isOne ? mark - space : space - mark) / (4 * level), -0.25, 0.25);

        // Large steps lock on within the preamble; small ones then ride out noise.
        var gain = Math.Max(SettledGain, 4.0 / (++changes + 6));
        Position -= gain * bitsLate * samplesPerBit;
        clockError = Math.Clamp(clockError - (gain * gain / 5 * bitsLate), -LargestClockError, LargestClockError);
    }
}
