namespace TsunamiPolicy.Runtime.Deciding;

internal enum Truth : byte
{
    False,
    True,

    /// <summary>It hangs on a fact that nobody has given.</summary>
    Unknown,
}

/// <summary>The fact that the rules match: the truth of each test, term and area in a situation, and what the rules conclude.</summary>
internal sealed class Findings(int partCount, int rootCount)
{
    private readonly Truth[] parts = new Truth[partCount];

    /// <summary>A new array for each situation.</summary>
    public Truth[] Roots { get; private set; } = [];

    public void Begin(SituationClass situation)
    {
        Array.Clear(parts);
        situation.Outcomes.CopyTo(parts);
        Roots = new Truth[rootCount];
    }

    public bool Holds(int slot) => parts[slot] == Truth.True;

    public bool MayHold(int slot) => parts[slot] != Truth.False;

    public void Note(int slot, bool surely) => parts[slot] = surely ? Truth.True : Truth.Unknown;

    public void Conclude(int slot, bool surely) => Roots[slot] = surely ? Truth.True : Truth.Unknown;
}
