using TsunamiPolicy.Catalog.Outlines;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>A zone or a county that is under an alert, or under its cancellation.</summary>
/// <param name="Code">The zone's, or the county's SAME code.</param>
/// <param name="Coast">For the band along its shore, which can be whole where the county is not.</param>
internal sealed record ShadedArea(string Code, Outline Outline, Shade Shade, Shade Coast)
{
    /// <summary>It concerns this office, and not only another.</summary>
    public required bool IsLocal { get; init; }

    public required bool IsChanged { get; init; }

    public bool IsWater { get; init; }
}
