using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Geography;

/// <summary>Reads the zone of each forecast point and tide gauge.</summary>
internal static class SiteFile
{
    public const string Path = "geography/sites.yaml";

    /// <param name="source">Null for a geography that has no such file, as in a journal of the first release.</param>
    /// <exception cref="InputException">The file is broken.</exception>
    public static IReadOnlyList<ForecastPoint> Read(SourceText? source)
    {
        if (source is null)
        {
            return [];
        }

        var document = YamlDocument.Parse(source);
        List<ForecastPoint> sites = [];
        foreach (var region in document.OpenFormat1("sites").Entries("sites"))
        {
            foreach (var site in region.Value.Entries())
            {
                var fields = site.Value.Shape == YamlShape.Mapping ? site.Value.Mapping("zone", "also") : null;
                var zone = (fields is null ? site.Value : fields.Required("zone"))?.Zone();
                sites.Add(new ForecastPoint(Words.OneLine(site.Name), Words.OneLine(region.Name), fields?["also"]?.Lines() ?? [], zone));
            }
        }

        document.ThrowIfBroken();
        return sites;
    }
}
