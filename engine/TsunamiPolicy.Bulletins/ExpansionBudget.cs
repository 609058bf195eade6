namespace TsunamiPolicy.Bulletins;

/// <summary>What one file may expand to. A range of eleven bytes names a thousand zones, so its size alone is no bound.</summary>
internal sealed class ExpansionBudget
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
            throw new BulletinFormatException(line, $"the file names over {MaxZones} zones, the limit");
        }
    }

    public void SpendSegment(int line)
    {
        if (++segments > MaxSegments)
        {
            throw new BulletinFormatException(line, $"the file holds over {MaxSegments} segments, the limit");
        }
    }
}
