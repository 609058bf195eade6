using System.Globalization;
using NodaTime;
using TsunamiPolicy.Catalog.Importing.Python;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>What an office's TsunamiEasGui settings would change in its profile. Nothing is written here.</summary>
/// <param name="File">Null when the profile already says it all.</param>
/// <param name="NotCarried">Each setting, or part of one, that the profile does not get, and why.</param>
/// <param name="Notices">What a person has to look at.</param>
internal sealed record EasGuiImport(ImportedFile? File, IReadOnlyList<string> NotCarried, IReadOnlyList<string> Notices)
{
    /// <param name="officeId">Null for the office that has most of the file's zones.</param>
    /// <exception cref="InputException">The file cannot be read, is for another office, or the profile cannot be edited.</exception>
    public static EasGuiImport Prepare(Library library, SourceText source, string? officeId)
    {
        var file = PythonSettings.Parse(source);
        if (!file.Settings.Any(setting => setting.Name is "node" or "zone_list" or "county_list" or "localphrase"))
        {
            throw new InputException($"{source.Name}: this is not TsunamiEasGui's config_tsu.py, which sets node and zone_list");
        }

        var settings = new EasGuiSettings(file);
        var zoneNames = settings.Table("zone_list");
        var office = FindOffice(library, source, zoneNames.Keys, officeId);
        var profile = new ProfileEdits(office, library.Atlas);
        new RadioImport(settings, profile).Apply();
        var zones = new ZoneImport(settings, profile);
        zones.ApplyNames(zoneNames);
        new SiteImport(settings, profile).Apply();
        new PhraseImport(settings, profile).Apply();
        zones.ApplyCounties();
        CompareClocks(settings, office);
        return new EasGuiImport(profile.File(library.Offices.PathOf(office.Id)!), settings.NotCarried(), profile.Notices);
    }

    // A file's name is no guide: one of the tool's samples is named for the Caribbean, with the id of the office in Caribou.
    private static Office FindOffice(Library library, SourceText source, IEnumerable<string> zones, string? officeId)
    {
        var owners = zones.Select(ZoneId.TryParse).OfType<ZoneId>()
            .Select(zone => library.Atlas.Find(zone)?.Office).OfType<OfficeId>()
            .CountBy(owner => owner).OrderByDescending(owner => owner.Value).Select(owner => owner.Key)
            .ToList();
        if (officeId is null)
        {
            return owners is [var most, ..]
                ? library.Offices.Load($"{most}")
                : throw new InputException(
                    $"{source.Name}: the geography has no zone of its zone_list, so its office is not known\n"
                    + "  help: name an office that has a profile, with --office");
        }

        var office = library.Offices.Load(officeId);
        if (owners.Count > 0 && !owners.Contains(office.Id))
        {
            throw new InputException($"{source.Name}: its zone_list has zones of {Words.List(owners, "and")}, and none of {office.Id}");
        }

        return office;
    }

    private static void CompareClocks(EasGuiSettings settings, Office office)
    {
        if (settings.Constant("tz") is not { } hours)
        {
            return;
        }

        var standard = office.TimeZone.GetZoneInterval(Instant.MaxValue).StandardOffset;
        var own = Math.Abs(standard.ToTimeSpan().TotalHours).ToString(CultureInfo.InvariantCulture);
        settings.Omit(
            "tz",
            own == hours.TrimStart('-')
                ? $"the profile's time-zone, {office.TimeZone.Id}, already agrees with it"
                : $"it says {hours} hours from UTC, but the profile's time-zone, {office.TimeZone.Id}, is {own}. Mend that if it is wrong");
    }
}
