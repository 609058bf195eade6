using System.Numerics;

namespace TsunamiPolicy.Same;

/// <param name="Start">The sample at which its preamble starts.</param>
/// <param name="Reader">Stands just after the opening ZCZC or NNNN.</param>
internal sealed record Burst(bool IsEndOfMessage, int Start, BitReader Reader);

/// <summary>Finds each preamble that ZCZC or NNNN follows.</summary>
internal sealed class BurstFinder(int sampleRate)
{
    // Bits arrive low bit first, so these read from right to left: four preamble bytes, and one with each opening.
    private const uint PreambleBits = 0xABAB_ABAB;
    private const ulong HeaderOpening = 0x435A_435A_AB;
    private const ulong EndOpening = 0x4E4E_4E4E_AB;
    private const int OpeningLength = 40;
    private const int MostWrongBits = 3;
    private const int BitsToText = 8 * (Signal.PreambleBytes + 4);
    private const int LooksPerBit = 3;
    private const int BitsInStride = 16;
    private const double IdleShare = 0.005;

    private readonly double samplesPerBit = sampleRate / Signal.BitsPerSecond;

    private readonly ToneMeter meter = new(
        Signal.MarkCycles * Signal.BitsPerSecond, Signal.SpaceCycles * Signal.BitsPerSecond, sampleRate, 1 / Signal.BitsPerSecond);

    public List<Burst> Find(ReadOnlySpan<short> samples)
    {
        var bursts = new List<Burst>();
        for (var position = FindPreamble(samples, 0); position < samples.Length; position = FindPreamble(samples, position))
        {
            if (FindOpening(samples, position) is { } burst)
            {
                bursts.Add(burst);
                position = burst.Reader.Position;
            }
        }

        return bursts;
    }

    // The sender's timing is not known yet, so bits are gathered at several timings side by side.
    private double FindPreamble(ReadOnlySpan<short> samples, double position)
    {
        var recent = new uint[LooksPerBit];
        var step = samplesPerBit / LooksPerBit;
        for (var count = 0; position < samples.Length; count++, position += step)
        {
            // Silence and the warning tone are most of a message, and a preamble is long enough to be met in strides.
            while (count % (BitsInStride * LooksPerBit) == 0 && position < samples.Length && IsIdle(samples, position))
            {
                position += BitsInStride * samplesPerBit;
            }

            var look = count % LooksPerBit;
            var (mark, space) = meter.Measure(samples, (int)position);
            recent[look] = (recent[look] >> 1) | (mark > space ? 1u << 31 : 0);
            if (BitOperations.PopCount(recent[look] ^ PreambleBits) <= MostWrongBits)
            {
                // The first timing to match is the earliest that works, so the true one is a little later.
                return position + samplesPerBit + (step / 2);
            }
        }

        return position;
    }

    private bool IsIdle(ReadOnlySpan<short> samples, double position) =>
        meter.Share(samples, (int)position) < IdleShare && meter.Share(samples, (int)(position + samplesPerBit)) < IdleShare;

    private Burst? FindOpening(ReadOnlySpan<short> samples, double position)
    {
        var reader = new BitReader(meter, samplesPerBit, position);
        var recent = 0UL;
        for (var count = 0; count < BitsToText; count++)
        {
            var (mark, space) = reader.Next(samples);
            recent = (recent >> 1) | (mark > space ? 1UL << (OpeningLength - 1) : 0);
            var isEnd = BitOperations.PopCount(recent ^ EndOpening) <= MostWrongBits;
            if (isEnd || BitOperations.PopCount(recent ^ HeaderOpening) <= MostWrongBits)
            {
                return new Burst(isEnd, (int)Math.Max(0, reader.Position - (BitsToText * samplesPerBit)), reader);
            }
        }

        return null;
    }
}
