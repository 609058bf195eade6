using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins;

/// <summary>What reading one bulletin turns up on the way: its faults and its VTEC classes.</summary>
internal sealed class Findings(Allowance allowance)
{
    public const int MaxFaults = 50;

    private const int LongestQuotation = 60;

    private readonly List<ReadingFault> faults = [];

    public Allowance Allowance => allowance;

    public IReadOnlyList<ReadingFault> Faults => [.. faults.OrderBy(fault => fault.Line)];

    public bool IsDamaged { get; private set; }

    public bool HasOperationalClass { get; private set; }

    /// <summary>Class X: an experimental code in a real product.</summary>
    public bool HasExperimentalClass { get; private set; }

    /// <summary>The first VTEC class that is neither O nor X.</summary>
    public char? TestClass { get; private set; }

    public static string Quote(string text) =>
        $"'{Words.OneLine(text.Length > LongestQuotation ? text[..LongestQuotation] + "..." : text)}'";

    public void Damage(int line, string message)
    {
        if (faults.Count < MaxFaults || !IsDamaged)
        {
            faults.Add(new(line, message, IsDamage: true));
        }

        IsDamaged = true;
    }

    public void Note(int line, string message)
    {
        if (faults.Count < MaxFaults)
        {
            faults.Add(new(line, message, IsDamage: false));
        }
    }

    public void SawClass(char letter)
    {
        HasOperationalClass |= letter == 'O';
        HasExperimentalClass |= letter == 'X';
        TestClass ??= letter is 'O' or 'X' ? null : letter;
    }
}

/// <summary>What one file may expand to. A range of eleven bytes names a thousand zones, so its size alone is no bound.</summary>
internal sealed class Allowance
{
    public const int MaxZones = 200_000;

    public const int MaxSegments = 5000;

    private int zones;
    private int segments;

    public void SpendZones(int count, int line)
    {
        zones = Math.Min(zones + count, MaxZones + 1);
        if (zones > MaxZones)
        {
            throw new RefusalException(line, $"the file names over {MaxZones} zones, the limit");
        }
    }

    public void SpendSegment(int line)
    {
        if (++segments > MaxSegments)
        {
            throw new RefusalException(line, $"the file holds over {MaxSegments} segments, the limit");
        }
    }
}

/// <summary>Ends the reading of one bulletin. It never leaves <see cref="BulletinReader"/>.</summary>
internal sealed class RefusalException(int line, string cause) : Exception(cause)
{
    public int Line => line;

    /// <summary>It is some other product, and not a tsunami bulletin that failed.</summary>
    public bool IsUnrelated { get; init; }
}
