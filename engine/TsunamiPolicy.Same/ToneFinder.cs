namespace TsunamiPolicy.Same;

/// <summary>Listens for the 1050 Hz warning tone.</summary>
internal static class ToneFinder
{
    private const int LooksPerSecond = 10;
    private const double SecondsPerLook = 0.02;

    // Longer than any vowel, and short enough to fit on one side of a dropout.
    private const int SecondsHeld = 3;
    private const double SmallestShare = 0.1;

    public static bool IsIn(ReadOnlySpan<short> samples, int sampleRate)
    {
        // Listening just above and just below the tone allows for a clock that is off.
        var meter = new ToneMeter(Signal.ToneHertz * 1.01, Signal.ToneHertz * 0.99, sampleRate, SecondsPerLook);
        var held = 0;
        for (var start = 0; start <= samples.Length - meter.Window; start += sampleRate / LooksPerSecond)
        {
            held = meter.Share(samples, start) > SmallestShare ? held + 1 : 0;
            if (held == SecondsHeld * LooksPerSecond)
            {
                return true;
            }
        }

        return false;
    }
}
