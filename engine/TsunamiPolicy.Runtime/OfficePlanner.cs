using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Runtime;

/// <summary>Follows events for one shipped office under its shipped policy, as <c>tsupol run</c> does. Not thread-safe.</summary>
public sealed class OfficePlanner
{
    private readonly PlanningSession session;

    /// <param name="office">An office's three-letter id.</param>
    /// <param name="drill">Decide as though live, but send the demo code and mark every text as a test.</param>
    /// <exception cref="ArgumentException">There is no such office.</exception>
    public OfficePlanner(string office, bool drill)
    {
        var library = Library.OfShippedFiles();
        try
        {
            var area = new OfficeArea(library.Offices.Load(office), library.Atlas);
            var policies = new LibraryPolicy(library, $"{area.Office.Policy}", usesStandIns: false);
            session = new PlanningSession(new Planner(library, area, policies), drill);
        }
        catch (InputException unknown)
        {
            throw new ArgumentException(unknown.Message, nameof(office));
        }
    }

    /// <summary>Takes the next bulletin, as text or CAP, and gives the JSON plan document. A plan that is held must not be sent.</summary>
    /// <param name="release">The time with which headers are stamped.</param>
    /// <exception cref="InvalidDataException">The bytes hold no bulletin.</exception>
    public string Plan(ReadOnlySpan<byte> bulletin, DateTimeOffset release)
    {
        var results = BulletinReader.Read("bulletin", bulletin, release);
        var bulletins = results.Select(result => result.Bulletin).OfType<Bulletin>().ToList();
        if (bulletins.Count == 0)
        {
            throw new InvalidDataException(results[0].Error);
        }

        var request = new PlanRequest { At = release };
        return PlanJson.Document(bulletins.ConvertAll(each => session.Take(each, request))).ToJsonString();
    }
}
