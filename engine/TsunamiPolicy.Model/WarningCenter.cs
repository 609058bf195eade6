namespace TsunamiPolicy.Model;

/// <summary>A warning center, by the station id in its headings: PAAQ or PHEB.</summary>
internal sealed record WarningCenter(string Station)
{
    public override string ToString() => Station;
}
