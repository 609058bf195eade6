using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime;

/// <summary>Follows events for one shipped office under its shipped policy, as <c>tsupol run</c> does. Not thread-safe.</summary>
public sealed class OfficePlanner
{
    private readonly Library library = new(new ShippedTree("policies"), new ShippedTree("templates"));
    private readonly Dictionary<PolicyVersion, Planner> planners = [];
    private readonly OfficeArea area;
    private readonly EventTracker tracker;

    /// <param name="office">An office's three-letter id.</param>
    /// <param name="drill">Decide as though live, but send the demo code and mark every text as a test.</param>
    /// <exception cref="ArgumentException">There is no such office.</exception>
    public OfficePlanner(string office, bool drill)
    {
        try
        {
            area = new OfficeArea(library.Offices.Load(office), library.Atlas);
        }
        catch (InputException unknown)
        {
            throw new ArgumentException(unknown.Message, nameof(office));
        }

        tracker = new EventTracker(library.Atlas, drill);
    }

    /// <summary>Takes the next bulletin, as text or CAP, and gives the JSON plan document. A plan that is held must not be sent.</summary>
    /// <param name="release">The time with which headers are stamped.</param>
    /// <exception cref="InvalidDataException">The bytes hold no bulletin.</exception>
    public string Plan(ReadOnlySpan<byte> bulletin, DateTimeOffset release)
    {
        var readings = BulletinReader.Read("bulletin", bulletin, release);
        var plans = readings.Select(reading => reading.Bulletin).OfType<Bulletin>()
            .Select(each => PlannerAt(each.Issued).Plan(tracker.Observe(each), new PlanRequest { At = release })).ToList();
        return plans.Count > 0 ? PlanJson.Document(plans).ToJsonString() : throw new InvalidDataException(readings[0].Error);
    }

    private Planner PlannerAt(DateTimeOffset time)
    {
        var version = library.Policies.Resolve($"{area.Office.Policy}", time);
        return planners.GetValueOrDefault(version)
            ?? (planners[version] = new Planner(area, Rulebook.Load(library.Policies.Compile(version).Require(), library)));
    }
}
