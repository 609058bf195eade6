namespace TsunamiPolicy.Same;

/// <summary>The fixed figures of the signal, from 47 CFR 11.31 and the practice of NOAA Weather Radio.</summary>
internal static class Signal
{
    public const double BitsPerSecond = 3125.0 / 6;

    /// <summary>A 1 is four whole cycles, at 2083 1/3 Hz.</summary>
    public const int MarkCycles = 4;

    /// <summary>A 0 is three whole cycles, at 1562.5 Hz.</summary>
    public const int SpaceCycles = 3;

    public const byte Preamble = 0xAB;
    public const int PreambleBytes = 16;
    public const int TrailingNulBytes = 3;
    public const string EndOfMessage = "NNNN";
    public const int ToneHertz = 1050;

    public const int DataDecibels = -13;
    public const int ToneDecibels = -9;
    public const int VoiceDecibels = -4;

    public const int LowestRate = 8000;
    public const int HighestRate = 48_000;

    /// <summary>The highest 16-bit sample at a level in dBFS.</summary>
    public static double Peak(int decibels) => short.MaxValue * Math.Pow(10, decibels / 20.0);

    public static int CheckRate(int sampleRate) => sampleRate is >= LowestRate and <= HighestRate
        ? sampleRate
        : throw new ArgumentOutOfRangeException(nameof(sampleRate), sampleRate, $"The rate must be {LowestRate} to {HighestRate} Hz.");
}
