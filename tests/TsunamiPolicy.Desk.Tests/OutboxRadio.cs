using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Tests.Radio;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>A model of the radio system that takes its files from a desk's outbox.</summary>
internal sealed class OutboxRadio(Office office, string outbox)
{
    private readonly List<BmhModel> models = BmhModels.Of(office, Library.OfShippedFiles().Atlas);
    private readonly HashSet<string> taken = [];

    /// <summary>Takes the files that are new, and gives every transmitter under each reading of how far a replacement reaches.</summary>
    public List<BmhModel.Station> Listen(DateTimeOffset now)
    {
        var fresh = Directory.GetFiles(outbox, "*.bmh").Where(taken.Add).OrderBy(EntryOf).ToList();
        foreach (var model in models)
        {
            model.MoveTo(now);
            fresh.ForEach(path => model.Take(Path.GetFileName(path), File.ReadAllText(path)));
        }

        return [.. models.SelectMany(model => model.Stations)];
    }

    private static int EntryOf(string path) => int.Parse(Path.GetFileName(path).Split('-')[2], provider: null);
}
