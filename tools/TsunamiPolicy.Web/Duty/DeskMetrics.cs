using Prometheus;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Intake;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Feeds;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Duty;

/// <summary>The desk's state in Prometheus's text format.</summary>
internal sealed class DeskMetrics
{
    private readonly CollectorRegistry registry = Metrics.NewCustomRegistry();
    private readonly MetricFactory metrics;
    private readonly DutyDesk desk;
    private readonly DeskFeeds feeds;
    private readonly Lock readLock = new();
    private IReadOnlyList<FeedStatus> lastRead = [];

    public DeskMetrics(DutyDesk desk, DeskFeeds feeds)
    {
        (this.desk, this.feeds) = (desk, feeds);
        metrics = Metrics.WithCustomRegistry(registry);
        var sinceArrival = metrics.CreateHistogram(
            "tsupol_arrival_to_ready_seconds",
            "From a real bulletin's arrival until its audio is made.",
            new HistogramConfiguration { Buckets = [0.25, 0.5, 1, 2, 5, 10, 30, 60] });
        var sinceIssue = metrics.CreateHistogram(
            "tsupol_issue_to_ready_seconds",
            "From a real bulletin's own time until its audio is made.",
            new HistogramConfiguration { Buckets = [15, 30, 60, 90, 120, 300, 900] });
        desk.ReadyTimes.Measured += time =>
        {
            sinceArrival.Observe(Seconds(time.SinceArrival));
            sinceIssue.Observe(Seconds(time.SinceIssue));
        };
        registry.AddBeforeCollectCallback(Read);
    }

    public async Task WriteAsync(HttpContext context)
    {
        context.Response.ContentType = PrometheusConstants.TextContentTypeWithVersionAndEncoding;
        await registry.CollectAndExportAsTextAsync(context.Response.Body, context.RequestAborted);
    }

    // A clock that is behind must not make a sum go down.
    private static double Seconds(TimeSpan span) => Math.Max(0, Math.Round(span.TotalSeconds, 3));

    private void Read()
    {
        lock (readLock)
        {
            ReadDesk(desk.Snapshot, desk.Now);
            ReadFeeds(feeds.Statuses);
        }
    }

    private void ReadDesk(DeskSnapshot snapshot, DateTimeOffset now)
    {
        var waiting = snapshot.ActiveEvents(now).Where(eventView => eventView.IsUnreleasedAlert).Select(each => each.Arrival).ToList();
        var unreleased = metrics.CreateGauge("tsupol_unreleased_alerts", "Alerts that wait for a forecaster.", "mode");
        unreleased.WithLabels("live").Set(waiting.Count(arrival => !arrival.IsHeld));
        unreleased.WithLabels("uncertain").Set(waiting.Count(arrival => arrival.IsHeld));
        metrics.CreateGauge("tsupol_unreleased_alert_age_seconds", "Since the latest bulletin of the alert that has waited longest.")
            .Set(waiting.Select(arrival => Seconds(now - arrival.Received)).DefaultIfEmpty().Max());

        var faults = metrics.CreateGauge("tsupol_fault", "1 while the desk shows a fault of this kind.", "kind");
        foreach (var kind in Enum.GetValues<FaultKind>())
        {
            faults.WithLabels(kind.Word()).Set(snapshot.Faults.Count(fault => fault.Kind == kind));
        }
    }

    private void ReadFeeds(IReadOnlyList<FeedStatus> statuses)
    {
        var up = metrics.CreateGauge("tsupol_feed_up", "1 when the feed has been heard and has not failed since.", "feed");
        var quiet = metrics.CreateGauge("tsupol_feed_silence_seconds", "Since the feed was last heard, or was turned on.", "feed");
        foreach (var off in lastRead.Select(feed => feed.Kind).Except(statuses.Select(feed => feed.Kind)))
        {
            up.RemoveLabelled(off.Word());
            quiet.RemoveLabelled(off.Word());
        }

        foreach (var feed in statuses)
        {
            up.WithLabels(feed.Kind.Word()).Set(feed.IsUp ? 1 : 0);
            quiet.WithLabels(feed.Kind.Word()).Set(Seconds(feed.Quiet));
            Count(feed, "tsupol_feed_bulletins_total", "Bulletins that this feed was the first to bring.", feed.Firsts);
            Count(feed, "tsupol_feed_copies_total", "Bulletins from this feed that had come already.", feed.Copies);
            Count(feed, "tsupol_feed_failures_total", "Connections and polls that failed.", feed.Failures);
            Count(feed, "tsupol_feed_missed_total", "Products that were sent and could not be had.", feed.Missed);
        }

        lastRead = statuses;
    }

    private void Count(FeedStatus feed, string name, string help, long total)
    {
        // A feed whose settings have changed counts from zero again.
        var counter = metrics.CreateCounter(name, help, "feed");
        if (total < counter.WithLabels(feed.Kind.Word()).Value)
        {
            counter.RemoveLabelled(feed.Kind.Word());
        }

        counter.WithLabels(feed.Kind.Word()).IncTo(total);
    }
}
