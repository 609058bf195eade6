using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>A report of shaking, before any bulletin.</summary>
internal sealed record FeltQuake(Shaking Shaking, int Seconds)
{
    public int? Mmi { get; init; }

    public Magnitude? Magnitude { get; init; }

    public string? Place { get; init; }

    public string? Damage { get; init; }
}
