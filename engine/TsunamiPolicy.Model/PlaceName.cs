namespace TsunamiPolicy.Model;

/// <summary>A named place in title case, with its state, province or country written out where the bulletin gives one.</summary>
internal sealed record PlaceName(string Name, string? Region)
{
    public override string ToString() => Region is null ? Name : $"{Name}, {Region}";
}

/// <summary>The coast between two break points.</summary>
internal sealed record CoastStretch(PlaceName From, PlaceName To);
