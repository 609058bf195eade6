using System.Text;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Importing;
using TsunamiPolicy.Catalog.Importing.EasGui;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Tests.Importing;

namespace TsunamiPolicy.Runtime.Tests.Fuzzing;

internal sealed class ImportFuzzTests
{
    private const string Name = "given";

    private const string Zones = """
        STATE|ZONE|CWA|NAME|STATE_ZONE|COUNTY|FIPS|TIME_ZONE
        FL|076|KEY|Monroe Upper Keys|FL076|Monroe|12087|E
        FL|178|KEY|"Keys, West"|FL178|Monroe|12087|E
        HI|001|KEY|Niihau|HI001|Kauai|15007|H

        """;

    private const string Transmitters = """
        SAME[0] = "012087"; COUNTY[0] = "Monroe"; SITENAME[0] = "Hill"; CALLSIGN[0] = "WWG60"; WFO[0] = "Key West|FL";
        SAME[1] = "012999"; COUNTY[1] = "New"; SITENAME[1] = "Bay Spanish"; CALLSIGN[1] = "WZ9999"; WFO[1] = "Key West|FL";

        """;

    // An import reads every profile, so all but one are left out.
    private static readonly MemoryTree KeyWest = WithOnlyOffice("KEY");

    [Test]
    public void A_damaged_import_is_refused_or_writes_files_that_load() => Fuzzer.Run(45, ZoneCounties, TransmitterEntries, EasGui);

    private static bool ZoneCounties(Mutator mutator)
    {
        var zones = Refusals.ReadOrRefuse(Name, () => ZoneCountyFile.Parse(mutator.Damage(Name, Zones)));
        if (zones is null)
        {
            return false;
        }

        RequireLoadable(GeographyImport.Prepare(KeyWest, zones, null));
        return zones.Skipped.Count == 0;
    }

    private static bool TransmitterEntries(Mutator mutator)
    {
        var list = Refusals.ReadOrRefuse(Name, () => TransmitterList.Parse(mutator.Damage(Name, Transmitters)));
        if (list is null)
        {
            return false;
        }

        RequireLoadable(GeographyImport.Prepare(KeyWest, null, list));
        return true;
    }

    private static bool EasGui(Mutator mutator)
    {
        var source = mutator.Damage(Name, EasGuiImportTests.Portland);
        var import = Refusals.ReadOrRefuse(Name, () => EasGuiImport.Prepare(Shift.Shipped, source, "PQR"));
        if (import?.File is not { } profile)
        {
            return false;
        }

        OfficeCatalog.Parse(SourceText.Decode(profile.Path, Encoding.UTF8.GetBytes(profile.Text)));
        return true;
    }

    private static void RequireLoadable(GeographyImport import)
    {
        var written = new MemoryTree();
        foreach (var file in import.Files)
        {
            written[file.Path] = file.Text;
        }

        var library = new Library(new OverlayTree(written, KeyWest), new MemoryTree());
        library.Offices.Load("KEY");
        foreach (var path in written.List("geography"))
        {
            library.Atlas.FileOf(Path.GetFileNameWithoutExtension(path));
        }
    }

    private static MemoryTree WithOnlyOffice(string id)
    {
        var tree = MemoryTree.Shipped("policies");
        foreach (var path in tree.List("offices").Where(path => path != $"offices/{id}.yaml"))
        {
            tree.Remove(path);
        }

        return tree;
    }
}
