using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>What a bulletin amounts to, by the same rules for text and CAP.</summary>
internal static class BulletinClassifier
{
    public static BulletinKind Kind(AwipsId product, IReadOnlyList<Segment> segments, IReadOnlyList<Headline> headlines, bool saysNothing)
    {
        if (headlines.Count > 0 || segments.Any(segment => segment.Level != Level.Information))
        {
            return BulletinKind.Alert;
        }

        if (saysNothing)
        {
            return BulletinKind.Empty;
        }

        return product.Kind == "EQI" ? BulletinKind.SeismicInformation : BulletinKind.Information;
    }

    /// <summary>The alerts that have no zones: those in words, or else what is left of segments whose zones are lost.</summary>
    public static IReadOnlyList<Headline> Headlines(IReadOnlyList<Headline> worded, IReadOnlyList<Segment> segments)
    {
        if (worded.Count > 0)
        {
            return worded;
        }

        return [.. segments.Where(each => each.HasLostZones).Select(each => new Headline(each.Level, each.IsCancelled, each.Coast, []))];
    }

    public static bool HasStandingAlert(IReadOnlyList<Segment> segments, IReadOnlyList<Headline> headlines) =>
        headlines.Any(headline => !headline.IsCancelled) || StandingLevel(segments) > Level.Information;

    public static Level? StandingLevel(IReadOnlyList<Segment> segments)
    {
        Level? highest = null;
        foreach (var segment in segments)
        {
            if (!segment.IsCancelled && (highest is null || segment.Level > highest))
            {
                highest = segment.Level;
            }
        }

        return highest;
    }
}
