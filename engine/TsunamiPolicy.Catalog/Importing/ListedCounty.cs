using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Importing;

/// <summary>Takes the kind of a county off its name, where an NWS file writes the two together.</summary>
internal static class ListedCounty
{
    private const string City = "City of ";

    private static readonly CountyKind[] Endings =
        [CountyKind.Borough, CountyKind.CensusArea, CountyKind.Municipality, CountyKind.District];

    public static County Read(LocationCode code, string name, StateFile file)
    {
        if (name.StartsWith(City, StringComparison.OrdinalIgnoreCase))
        {
            return new County(code, name[City.Length..], file.State, CountyKind.City);
        }

        foreach (var kind in Endings)
        {
            var ending = " " + kind.Word().Replace('-', ' ');
            if (name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return new County(code, name[..^ending.Length], file.State, kind);
            }
        }

        return new County(code, name, file.State, file.Kind);
    }
}
