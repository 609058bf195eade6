using Microsoft.Extensions.Logging;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Desk.Intake;

/// <summary>Journals the first copy of each bulletin that the feeds bring, and drops the rest.</summary>
internal sealed partial class FeedIntake(DeskStore store, ILogger<FeedIntake> logger) : IFeedReceiver
{
    // The centers update a standing alert about every hour.
    private static readonly TimeSpan UsualLookBack = TimeSpan.FromHours(3);

    /// <summary>It reaches back past the last bulletin of an alert that stands here, whose cancellation may be long past.</summary>
    public TimeSpan LookBack
    {
        get
        {
            var now = store.Clock.GetUtcNow();
            var standing = store.Snapshot.EventViews.Where(eventView => eventView.DeskEvent is { IsLive: true, AlertStands: true });
            return UsualLookBack + standing.Select(eventView => now - eventView.Arrival.Received).Append(TimeSpan.Zero).Max();
        }
    }

    public bool Take(FeedKind feed, FeedBulletin bulletin)
    {
        var text = Read(bulletin.Name, bulletin.Text);
        var cap = Read($"{bulletin.Name} as CAP", bulletin.Cap);

        // The CAP goes first, so that a text without zones is known for its companion and is not held.
        Form?[] forms = AddsTo(text, cap) ? [cap, text] : [text];
        return store.Change(() =>
        {
            var news = forms.OfType<Form>().Where(form => !IsCopy(form)).ToList();
            foreach (var form in news)
            {
                store.Append(new JournalEvent.Received(form.Name, SourceOf(feed), form.Stamp), attachment: form.Bytes);
            }

            return news.Count > 0;
        });
    }

    public void TroubleChanged(FeedStatus status)
    {
        if (status.Trouble is not null)
        {
            LogTrouble(logger, status.Title, status.Trouble);
        }
    }

    // A center's site gives the public text, which has no zones, and the CAP, which has.
    private static bool AddsTo(Form? text, Form? cap)
    {
        if (text?.Bulletins is not [{ IsDamaged: false } whole])
        {
            return true;
        }

        return !whole.HasZones && cap?.Bulletins.Any(other => other is { Kind: BulletinKind.Alert, HasZones: true }) == true;
    }

    private static IntakeSource SourceOf(FeedKind feed) => feed switch
    {
        FeedKind.WeatherWire => IntakeSource.WeatherWire,
        FeedKind.WeatherApi => IntakeSource.WeatherApi,
        FeedKind.TsunamiGov => IntakeSource.TsunamiGov,
        _ => throw new ArgumentOutOfRangeException(nameof(feed)),
    };

    [LoggerMessage(Level = LogLevel.Error, Message = "{Feed}: {Trouble}")]
    private static partial void LogTrouble(ILogger logger, string feed, string trouble);

    private bool IsCopy(Form form) =>
        store.State.InboxStamps.Contains(form.Stamp)
        || (form.Bulletins.Count > 0 && form.Bulletins.All(read => read is not null && store.State.KnownBulletins.HasCopyOf(read)));

    private Form? Read(string name, byte[]? bytes)
    {
        if (bytes is null)
        {
            return null;
        }

        try
        {
            return new Form(name, bytes, [.. BulletinReader.Read(name, bytes, store.Clock.GetUtcNow()).Select(result => result.Bulletin)]);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // It is journalled all the same, and the desk then shows it as a file that could not be read.
            return new Form(name, bytes, []);
        }
    }

    /// <param name="Bulletins">With a null for each that cannot be read.</param>
    private sealed record Form(string Name, byte[] Bytes, IReadOnlyList<Bulletin?> Bulletins)
    {
        public string Stamp { get; } = $"feed-{Digest.Of(Bytes)[..32]}";
    }
}
