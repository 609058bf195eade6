using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>Finds what a profile names and the geography does not have.</summary>
internal static class ProfileErrors
{
    private const int NoSuchPolicy = 4014;
    private const int NotInGeography = 4015;

    /// <param name="atlas">A sound geography.</param>
    public static IEnumerable<Diagnostic> Against(Office office, Atlas atlas)
    {
        var root = YamlDocument.Parse(office.Source).Root;
        if (atlas.Basins.All(basin => basin.Id != office.Basin))
        {
            var help = Spelling.Help($"{office.Basin}", atlas.Basins.Select(basin => $"{basin.Id}"));
            yield return Diagnostic.Error(
                NotInGeography, root.Find("basin")!.Value.Place, $"geography/basins.yaml has no basin '{office.Basin}'", help);
        }

        foreach (var state in (root.Find("states")?.Value.List() ?? []).Where(state => atlas.NameOf(state.Line() ?? "") is null))
        {
            yield return Diagnostic.Error(NotInGeography, state.Place, $"geography/states.yaml has no state or sea '{state.Line()}'");
        }
    }

    /// <summary>Null when the policy is one of those known.</summary>
    public static Diagnostic? UnknownPolicy(Office office, IReadOnlyList<Name> known)
    {
        if (known.Contains(office.Policy))
        {
            return null;
        }

        var place = YamlDocument.Parse(office.Source).Root.Find("policy")!.Value.Place;
        var help = Spelling.Help($"{office.Policy}", known.Select(id => $"{id}"));
        return Diagnostic.Error(NoSuchPolicy, place, $"there is no policy '{office.Policy}'", help);
    }
}
