using System.Globalization;

namespace TsunamiPolicy.Feeds.Wire;

/// <summary>Follows the numbers that Weather Wire gives its products, to tell when some were lost.</summary>
internal sealed class WireSequence
{
    private string? process;
    private int last;

    /// <returns>How many products were skipped just before this one.</returns>
    public int Follow(string id)
    {
        if (id.Split('.') is not [var sender, var digits] || !int.TryParse(digits, NumberStyles.None, null, out var number))
        {
            return 0;
        }

        // A process that has restarted counts afresh.
        if (sender != process)
        {
            (process, last) = (sender, number);
            return 0;
        }

        var skipped = Math.Max(0, number - last - 1);
        last = Math.Max(last, number);
        return skipped;
    }
}
