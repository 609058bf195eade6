using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Audit;

/// <summary>
/// Knows which of an earlier release's decisions today's planner must make again. Releases correct how CAP, wrapped files, tests and
/// products without the office's zones are read, but a plain bulletin with zones gives the same codes in all of them.
/// </summary>
internal sealed class EarlierPlanner
{
    private static readonly TimeSpan ClocksDiffer = TimeSpan.FromMinutes(5);

    private readonly HashSet<long> plainEntries = [];
    private bool mayHaveDiverged;

    /// <summary>Takes in a file, and the bulletins that today's reader finds in it.</summary>
    public void Note(JournalEntry received, IReadOnlyList<Arrival> arrivals, OfficeArea area)
    {
        if (arrivals.Count > 0 && arrivals.All(arrival => IsPlain(received, arrival, area)))
        {
            plainEntries.Add(received.Number);
            return;
        }

        // An alert that is read differently changes what each later bulletin does to its zones.
        mayHaveDiverged |= arrivals.Any(arrival => arrival is { Mode: not Mode.Test, Bulletin.Kind: BulletinKind.Alert });
    }

    public bool MustAgreeOn(ArrivalId arrival) => !mayHaveDiverged && plainEntries.Contains(arrival.Entry);

    private static bool IsPlain(JournalEntry received, Arrival arrival, OfficeArea area)
    {
        if (arrival is not { Mode: Mode.Live or Mode.Drill, Bulletin: { Format: BulletinFormat.Text, HasZones: true } bulletin })
        {
            return false;
        }

        if (MissingZones.In(bulletin, area) is not null)
        {
            return false;
        }

        var text = TextDecoder.Decode(received.Attachment);
        var isBare = text.Split('\n').Any(line => line.Trim().Equals($"{bulletin.Product}", StringComparison.OrdinalIgnoreCase))
            && !text.Contains("Content-Type:", StringComparison.OrdinalIgnoreCase)
            && !text.Contains("</", StringComparison.Ordinal);
        return isBare && (arrival.Mode == Mode.Drill || bulletin.Issued <= received.At + ClocksDiffer);
    }
}
