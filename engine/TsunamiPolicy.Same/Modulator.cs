using System.Text;

namespace TsunamiPolicy.Same;

/// <summary>
/// Turns text into one burst. A bit is a whole number of cycles, so the wave from the middle of one bit to the middle of the next
/// depends only on those two bits. A burst is copied together from such stretches, each drawn once for its offset from the sample clock.
/// </summary>
internal sealed class Modulator(int sampleRate)
{
    // Placing a stretch to 1/4096 of a bit keeps the error 55 dB down.
    private const double PlacesPerBit = 4096;

    // The frequency glides over this part of a bit. An abrupt change would spill outside 200 to 4000 Hz.
    private const double Glide = 0.5;

    private readonly double samplesPerBit = sampleRate / Signal.BitsPerSecond;
    private readonly short[]?[] stretches = new short[4 * (int)Math.Ceiling(PlacesPerBit * Signal.BitsPerSecond / sampleRate)][];

    private int Offsets => stretches.Length / 4;

    /// <summary>The burst has half a bit more at each end, in which it fades.</summary>
    public int LengthOf(string text) => (int)Math.Ceiling(((8 * ByteCount(text)) + 1) * samplesPerBit);

    public void Write(string text, Span<short> destination)
    {
        var bytes = new byte[ByteCount(text)];
        bytes.AsSpan(0, Signal.PreambleBytes).Fill(Signal.Preamble);
        Encoding.ASCII.GetBytes(text, bytes.AsSpan(Signal.PreambleBytes));

        var bits = 8 * bytes.Length;
        var before = bytes[0] & 1;
        var start = 0;
        for (var index = 0; index <= bits; index++)
        {
            var after = index < bits ? (bytes[index / 8] >> (index % 8)) & 1 : before;
            var end = (int)Math.Ceiling((index + 1) * samplesPerBit);
            var offset = Math.Min((int)((start - (index * samplesPerBit)) * Offsets), Offsets - 1);

            // Two threads may both draw a stretch; they draw the same one.
            var stretch = stretches[(4 * offset) + (2 * before) + after] ??= Draw(before, after, (offset + 0.5) / Offsets);
            stretch.AsSpan(0, end - start).CopyTo(destination[start..]);
            (before, start) = (after, end);
        }

        Samples.FadeEnds(destination[..start], (int)(samplesPerBit / 2));
    }

    private static int ByteCount(string text) => Signal.PreambleBytes + text.Length + Signal.TrailingNulBytes;

    private static int CyclesOf(int bit) => bit == 1 ? Signal.MarkCycles : Signal.SpaceCycles;

    // The integral of a step at time 0 whose edge is half a sine wave.
    private static double Ramp(double time) => Math.Abs(time) >= Glide / 2
        ? Math.Max(time, 0)
        : ((time + (Glide / 2)) / 2) - (Glide / (2 * Math.PI) * Math.Cos(Math.PI * time / Glide));

    private short[] Draw(int before, int after, double offset)
    {
        var peak = Signal.Peak(Signal.DataDecibels);
        var stretch = new short[(int)samplesPerBit + 2];
        for (var index = 0; index < stretch.Length; index++)
        {
            var time = ((index + offset) / samplesPerBit) - 0.5;
            var cycles = (CyclesOf(before) * time) + ((CyclesOf(after) - CyclesOf(before)) * Ramp(time));
            stretch[index] = (short)Math.Round(peak * Math.Sin(Math.Tau * cycles));
        }

        return stretch;
    }
}
