using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Geography;

/// <param name="Counties">A marine zone gives its own marine code.</param>
/// <param name="IsCoastal">A warning center would list it.</param>
internal sealed record Zone(
    ZoneId Id,
    string Name,
    OfficeId? Office,
    IReadOnlyList<LocationCode> Counties,
    bool IsRetired,
    bool IsMarine,
    bool IsCoastal);

internal enum CountyKind
{
    County,
    Parish,
    Municipality,
    City,
    Island,
    Borough,
    CensusArea,
    District,
    Waters,
}

/// <param name="Name">Without its kind: "Sonoma".</param>
/// <param name="State">Two letters.</param>
internal sealed record County(LocationCode Code, string Name, string State, CountyKind Kind)
{
    /// <summary>In English, with its kind where people say it: "Sonoma County".</summary>
    public string FullName => Kind switch
    {
        CountyKind.County or CountyKind.Parish or CountyKind.Borough or CountyKind.District => $"{Name} {Kind}",
        CountyKind.CensusArea => $"{Name} Census Area",
        CountyKind.City => $"City of {Name}",
        _ => Name,
    };
}

/// <summary>The offices that one set of a center's products reaches.</summary>
/// <param name="Audiences">The last three letters of the AWIPS ids that reach it.</param>
/// <param name="Product">Its segmented bulletin.</param>
internal sealed record Basin(Name Id, Name Ocean, IReadOnlyList<string> Audiences, AwipsId Product, string DataType, WarningCenter Center)
{
    /// <summary>The words by which a statement addresses all of it.</summary>
    public IReadOnlyList<string> Called { get; init; } = [];
}

/// <summary>A state, territory, province or sea.</summary>
/// <param name="Number">Its two digits in a SAME code, where it has them.</param>
internal sealed record State(string Id, string Name, int? Number, bool IsSea)
{
    /// <summary>The first releases had no file for it, so a user's file may have been written without the shipped one.</summary>
    public bool IsAddedLater { get; init; }
}
