using System.Collections.Concurrent;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

/// <summary>The warning that stands after some bulletins, as one office would word its area in English.</summary>
internal sealed class WarnedArea
{
    private static readonly ScriptGroup Warning = new(Level.Warning, false);
    private static readonly ConcurrentDictionary<string, OfficeArea> Offices = [];
    private static readonly Vocabulary English = ShippedEnglish();

    private readonly OfficeArea office;
    private readonly AreaFinder finder;
    private readonly List<ZoneId> warned;

    public WarnedArea(string officeId, params Bulletin[] bulletins)
    {
        office = Offices.GetOrAdd(officeId, id => new OfficeArea(Shift.Shipped.Offices.Load(id), Shift.Shipped.Atlas));
        var alerts = Sample.Observe(bulletins).Alerts;
        finder = new AreaFinder(office, new ZoneCoverage(office, alerts));
        warned = [.. alerts.Where(alert => ZoneCoverage.ScriptGroupOf(alert) == Warning).Select(alert => alert.Zone)];
        var content = new TextContent { Office = office.Office, TimeZone = office.Office.TimeZone, Now = Sample.Start };
        Phrases = new AreaPhrases(new PhraseWriter(English, content), LanguageCode.English, LocalWords.None);
    }

    public AreaPhrases Phrases { get; }

    public AlertArea Here => finder.Of(Warning, [.. warned.Select(office.Find).OfType<Zone>().Where(zone => !zone.IsMarine)]);

    public AlertArea Elsewhere => finder.Elsewhere(Warning, warned);

    /// <param name="places">Zones, and states that stand for all of their coastal zones. Those after "but" are left out.</param>
    public static Segment Set(Level level, string places)
    {
        var parts = places.Split(" but ");
        var zones = ZonesIn(parts[0]).Except(parts.Skip(1).SelectMany(ZonesIn));
        return Sample.Set(level, string.Join(',', zones));
    }

    private static IEnumerable<ZoneId> ZonesIn(string places) => places.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(place => place.Length == 2 ? CoastOf(place) : ZoneList.Parse(place));

    private static IEnumerable<ZoneId> CoastOf(string state) =>
        Shift.Shipped.Atlas.ZonesOf(state).Where(zone => zone is { IsCoastal: true, IsRetired: false }).Select(zone => zone.Id);

    private static Vocabulary ShippedEnglish()
    {
        var policy = new LibraryPolicy(Shift.Shipped, "wr", usesStandIns: false).At(Sample.Start);
        return policy.Templates.VocabularyOf(LanguageCode.English)!;
    }
}
