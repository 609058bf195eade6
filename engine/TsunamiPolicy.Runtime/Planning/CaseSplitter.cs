using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Splits a case wherever the rules tell its zones, or the transmitters that serve them, apart.</summary>
/// <param name="tests">All that the rules make.</param>
internal sealed class CaseSplitter(OfficeArea area, IReadOnlyList<FactTest> tests)
{
    private readonly List<ChoiceTest> zoneTests = [.. tests.OfType<ChoiceTest>().Where(test => test.Fact.Equals(Facts.Zone))];
    private readonly List<ChoiceTest> transmitterTests = [.. tests.OfType<ChoiceTest>().Where(test => test.Fact.Equals(Facts.Transmitter))];

    /// <summary>Each set of the office's zones that the rules name and treat alike.</summary>
    public IEnumerable<IReadOnlyList<Name>> NamedZones =>
        Alike(zoneTests.SelectMany(test => test.Values).Distinct().Where(IsHere), zone => zone, zoneTests);

    /// <summary>The same for its transmitters.</summary>
    public IEnumerable<IReadOnlyList<Name>> NamedTransmitters =>
        Alike(area.Office.Transmitters.Select(NameOf).Where(name => IsNamed(name, transmitterTests)), name => name, transmitterTests);

    public IEnumerable<PendingCase> Split(PendingCase whole) => ByZone(whole).SelectMany(ByTransmitter);

    private static Name NameOf(LocalAlert local) => new($"{local.Zone.Id}");

    private static Name NameOf(Transmitter transmitter) => new($"{transmitter.Id}");

    private static bool IsNamed(Name name, List<ChoiceTest> tests) => tests.Exists(test => test.Values.Contains(name));

    private static IEnumerable<List<T>> Alike<T>(IEnumerable<T> items, Func<T, Name> nameOf, List<ChoiceTest> tests) => items
        .GroupBy(item => new ValueList<bool>([.. tests.Select(test => test.Values.Contains(nameOf(item)))]))
        .Select(alike => alike.ToList());

    private static Situation With(Situation situation, ChoiceFact fact, Name name, List<ChoiceTest> tests) =>
        IsNamed(name, tests) ? situation.With(fact, name) : situation;

    private bool IsHere(Name zone) => area.Find(ZoneId.Parse($"{zone}")) is not null;

    private IEnumerable<PendingCase> ByZone(PendingCase whole)
    {
        if (zoneTests.Count == 0 || whole.Alerts.Count == 0)
        {
            return [whole];
        }

        return Alike(whole.Alerts, NameOf, zoneTests)
            .Select(alerts => new PendingCase(With(whole.Situation, Facts.Zone, NameOf(alerts[0]), zoneTests), alerts));
    }

    private IEnumerable<PendingCase> ByTransmitter(PendingCase whole)
    {
        if (transmitterTests.Count == 0)
        {
            return [whole];
        }

        var zones = whole.Alerts.Count == 0 ? area.Coast : whole.Alerts.Select(local => local.Zone);
        var serving = area.Office.Transmitters.Where(transmitter => area.Served(transmitter, zones).Count > 0);
        var parts = Alike(serving, NameOf, transmitterTests).Select(transmitters => whole with
        {
            Situation = With(whole.Situation, Facts.Transmitter, NameOf(transmitters[0]), transmitterTests),
            Transmitters = transmitters,
        });
        return parts.DefaultIfEmpty(whole);
    }
}
