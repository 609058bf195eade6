using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>The segments that a local impact belongs in: those of one level, the cancelled ones, or those that hold some zones.</summary>
/// <param name="Written">As the forecaster wrote it.</param>
internal sealed record ImpactScope(string Written, Level? Level, bool IsCancellation, IReadOnlyList<ZoneId> Zones)
{
    private const string Opening = "for ";

    /// <summary>Null for words that are no scope, such as "For swimmers".</summary>
    public static ImpactScope? TryParse(string text)
    {
        if (!text.TrimStart().StartsWith(Opening, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var written = text.Trim()[(Opening.Length - 1)..].Trim();
        if (Words.Parse<Level>(written) is { } level and not Model.Level.Information)
        {
            return new ImpactScope(written, level, false, []);
        }

        if (Words.Parse<Change>(written) == Change.Cancelled)
        {
            return new ImpactScope(written, null, true, []);
        }

        try
        {
            return ZoneList.Parse(written) is [_, ..] zones ? new ImpactScope(written, null, false, zones) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public bool Takes(AlertContent segment)
    {
        if (Zones.Count > 0)
        {
            return segment.Zones.Any(zone => Zones.Contains(zone.Id));
        }

        return segment.Change == Change.Cancelled ? IsCancellation : segment.Level == Level;
    }
}
