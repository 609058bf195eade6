using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

/// <summary>One plan's releases, taken together.</summary>
internal sealed record SentPlan(ArrivalId Arrival, IReadOnlyList<Release> Releases)
{
    public Signoff First => Releases[0].Signoff;

    public IReadOnlyList<SentBroadcast> Broadcasts => [.. Releases.SelectMany(release => release.What.Broadcasts)];

    public IReadOnlyList<ProductCode> Products =>
        [.. Releases.SelectMany(release => release.Products).Select(sent => sent.Code).Distinct()];

    /// <summary>Such as "warning and cancellation of the advisory", or the products' codes where nothing was broadcast.</summary>
    public string Title
    {
        get
        {
            var news = Broadcasts.Select(sent => PlanTitles.Of(sent.Level, sent.IsCancellation)).Distinct().ToList();
            return news.Count > 0 ? Words.List(news, "and") : Words.List(Products, "and");
        }
    }
}
