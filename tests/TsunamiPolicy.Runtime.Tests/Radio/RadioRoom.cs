using System.Text;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Tests.Radio;

/// <summary>An office whose plans go to a model of its radio system.</summary>
internal sealed class RadioRoom
{
    private readonly List<BmhModel> models;
    private RadioHistory history = RadioHistory.Empty;
    private int plans;

    public RadioRoom(Office office) => models = BmhModels.Of(office, Shift.Shipped.Atlas);

    public bool SendsStatements { get; init; }

    /// <summary>Every transmitter, once under each reading of how far a replacement reaches.</summary>
    public IEnumerable<BmhModel.Station> Stations => models.SelectMany(model => model.Stations);

    public static string Ugc(LocationCode code) => BmhModels.Ugc(code, Shift.Shipped.Atlas);

    public BmhModel.Station Station(string callSign) => models[0].Stations.Single(station => station.CallSign == callSign);

    /// <param name="only">The transmitters that are ticked, if not all.</param>
    /// <param name="isSamePlan">A further release of the last plan.</param>
    public RadioFiles Send(Plan plan, string[]? only = null, bool isSamePlan = false)
    {
        plans += isSamePlan ? 0 : 1;
        var key = $"{plans:00}";
        var ticked = plan.Broadcasts.Where(each => only?.Contains($"{each.Transmitter.Id}") ?? true);
        var chosen = plan with { Broadcasts = [.. ticked], Products = SendsStatements ? plan.Products : [] };
        var made = RadioFiles.Make(chosen, key, new RadioRelease(history, key, plan.Broadcasts), Shift.Shipped.Atlas);
        history = history.After(chosen with { RadioMessages = made.Messages }, key);
        foreach (var model in models)
        {
            model.MoveTo(plan.At);
            foreach (var file in made.Files)
            {
                using var bytes = new MemoryStream();
                file.Write(bytes);
                model.Take(file.Name, Encoding.UTF8.GetString(bytes.ToArray()));
            }
        }

        return made;
    }
}
