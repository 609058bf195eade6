using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Outlines;

/// <summary>
/// The zone outlines and positions of a policies folder, over the shipped ones. A file that cannot be read is left out, and noted.
/// Not thread-safe.
/// </summary>
internal sealed class MapFiles(ISourceTree tree)
{
    private readonly Dictionary<string, Dictionary<ZoneId, Outline>> states = [];
    private readonly List<string> faults = [];

    public Positions Positions => field ??= Attempt(Positions.Path, Positions.Shipped.With);

    /// <summary>Of the files that have been read so far.</summary>
    public IReadOnlyList<string> Faults => faults;

    public bool HasImported(string state) => ImportedIn(state).Count > 0;

    public Outline? OutlineOf(ZoneId zone) =>
        ImportedIn(zone.State).GetValueOrDefault(zone) ?? ShippedLand.Instance.Zones.GetValueOrDefault(zone);

    private Dictionary<ZoneId, Outline> ImportedIn(string state)
    {
        if (!states.TryGetValue(state, out var zones))
        {
            zones = Attempt(OutlineFile.PathOf(state), OutlineFile.ReadZones);
            states[state] = zones;
        }

        return zones;
    }

    private T Attempt<T>(string path, Func<SourceText?, T> read)
    {
        try
        {
            // The map has no room for the whole path of a file.
            return read(tree.Read(path) is { } source ? new SourceText(path, source.Text) : null);
        }
        catch (InputException refusal)
        {
            faults.Add(refusal.Message);
            return read(null);
        }
    }
}
