using System.Text;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Maps;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Sessions;

internal static class PlannerWarmUp
{
    private static readonly DateTimeOffset AnyTime = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Loads the parser, the rule engine and the template engine, by using the smallest shipped policy once.</summary>
    public static void Run()
    {
        var library = Library.OfShippedFiles();
        var policy = library.Policies.Compile(library.Policies.Versions[0]).Require();
        LoadedPolicy.Load(policy, library).Decider.Decide(Situation.Unknown);
    }

    /// <summary>Loads all that a desk's first bulletin needs, by taking a drill warning for a shipped office to its plan and map.</summary>
    /// <returns>The map.</returns>
    public static string RunToMap()
    {
        var library = Library.OfShippedFiles();
        var office = library.Offices.Ids.Select(id => library.Offices.Load($"{id}")).First(each => each.Transmitters.Count > 0);
        var area = new OfficeArea(office, library.Atlas);
        var planner = new Planner(library, area, new LibraryPolicy(library, $"{office.Policy}", usesStandIns: false));

        var written = DrillComposer.Write(area, new DrillScript(AnyTime, [DrillStep.Warning]))[0];
        var bulletin = BulletinReader.Read(written.FileName, Encoding.UTF8.GetBytes(written.Text), AnyTime)[0].Bulletin!;
        var plan = new PlanningSession(planner, isDrill: true).Take(bulletin, new PlanRequest());
        return MapDrawing.Of(planner.OverviewOf(plan)!, area, library.PolicyFiles);
    }
}
