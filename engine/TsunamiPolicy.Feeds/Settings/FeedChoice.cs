using TsunamiPolicy.Model;

namespace TsunamiPolicy.Feeds.Settings;

/// <summary>The feeds that are asked for. One that has a fault is left out, and the others still run.</summary>
internal sealed record FeedChoice(IReadOnlyList<FeedSettings> Feeds, IReadOnlyList<FeedFault> Faults)
{
    /// <param name="written">Of two with the same name, the later is taken whole.</param>
    public static FeedChoice Of(IEnumerable<WrittenFeed> written)
    {
        List<FeedSettings> feeds = [];
        List<FeedFault> faults = [];
        foreach (var alike in written.GroupBy(feed => FeedSettingsReader.Normalise(feed.Name)))
        {
            var reader = new FeedSettingsReader(alike.Last());
            if (reader.Read() is { } settings)
            {
                feeds.Add(settings);
            }

            faults.AddRange(reader.Faults);
        }

        return new FeedChoice(feeds, faults);
    }
}
