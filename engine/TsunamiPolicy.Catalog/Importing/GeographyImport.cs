using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing;

/// <param name="Path">Within the policies folder.</param>
/// <param name="Text">The whole new file.</param>
internal sealed record ImportedFile(string Path, string Text, IReadOnlyList<string> Changes);

/// <summary>What newer NWS files would change in a policies folder. Nothing is written here.</summary>
/// <param name="Notices">What a person has to look at.</param>
internal sealed record GeographyImport(IReadOnlyList<ImportedFile> Files, IReadOnlyList<string> Notices)
{
    public static GeographyImport Prepare(ISourceTree tree, ZoneCountyFile? zones, TransmitterList? transmitters)
    {
        var catalog = new OfficeCatalog(tree);
        var offices = catalog.Ids.Select(id => catalog.Load($"{id}")).ToList();
        var notices = new List<string>();
        var geography = new GeographyUpdate(tree, new Atlas(tree), notices);
        var profiles = offices.Select(office => new ProfileUpdate(office, catalog.PathOf(office.Id)!)).ToList();
        if (zones is not null)
        {
            geography.Apply(zones, offices);
            profiles.ForEach(profile => profile.AddStates(geography.StatesOf(profile.Office.Id)));
        }

        if (transmitters is not null)
        {
            profiles.ForEach(profile => profile.Apply(transmitters, offices, geography, notices));
        }

        return new GeographyImport([.. geography.Files(), .. profiles.Select(profile => profile.File()).OfType<ImportedFile>()], notices);
    }
}
