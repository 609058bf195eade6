using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Whether a product is one that an office receives, as far as its heading or its words tell.</summary>
internal enum ProductAudience
{
    Here,

    /// <summary>Nothing tells, so it may be for anyone.</summary>
    Unknown,

    /// <summary>The geography does not place the product, but its words name only other coasts.</summary>
    SeemsElsewhere,

    Elsewhere,
}

/// <summary>Places a product by its audience, or else by its words.</summary>
internal sealed class ProductReach(Office office, Basin basin, Atlas atlas)
{
    private IReadOnlyList<string> OwnNames => field ??= [.. office.States.Select(atlas.NameOf).OfType<string>()];

    public ProductAudience Of(Bulletin bulletin)
    {
        if (bulletin.IsProductGuessed || atlas.OceanOf(bulletin.Product) is null)
        {
            return ByWords(bulletin);
        }

        var isReceived = basin.Audiences.Contains(bulletin.Product.Audience) && !IsForOtherStates(bulletin);
        return isReceived ? ProductAudience.Here : ProductAudience.Elsewhere;
    }

    /// <summary>The product is only ever sent for some states, and the office has none of them.</summary>
    public bool IsForOtherStates(Bulletin bulletin) =>
        atlas.StatesOf(bulletin.Product) is { } states && !office.States.Any(states.Contains);

    public bool Includes(Addressees addressees) =>
        !PlaceKey.Mentions(addressees.Except, OwnNames) && PlaceKey.Mentions(addressees.For, OwnNames.Concat(basin.Called));

    private ProductAudience ByWords(Bulletin bulletin)
    {
        if (bulletin.Addressees is { } addressees)
        {
            return Includes(addressees) ? ProductAudience.Here : ProductAudience.SeemsElsewhere;
        }

        var words = bulletin.Cap?.AreaWords ?? "";
        if (PlaceKey.Mentions(words, OwnNames))
        {
            return ProductAudience.Here;
        }

        var stateNames = atlas.States.Where(state => !state.IsSea).Select(state => state.Name);
        return PlaceKey.Mentions(words, stateNames) ? ProductAudience.SeemsElsewhere : ProductAudience.Unknown;
    }
}
