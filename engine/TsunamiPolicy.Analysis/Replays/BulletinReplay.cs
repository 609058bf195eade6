using System.Globalization;

namespace TsunamiPolicy.Analysis.Replays;

/// <summary>How one bulletin or felt quake would have played at one office on each side.</summary>
/// <param name="Before">What only the earlier side's plan holds.</param>
/// <param name="Reworded">The scripts and products that both plans hold, in other words.</param>
internal sealed record BulletinReplay(
    OfficeId Office, ReplayedNews News, IReadOnlyList<string> Before, IReadOnlyList<string> After, IReadOnlyList<ScriptChange> Reworded)
{
    public bool Differs => Before.Count + After.Count + Reworded.Count > 0;

    public static BulletinReplay Of(OfficeId office, ReplayedNews news, PlanContent was, PlanContent now)
    {
        var reworded =
            from text in was.Texts
            join other in now.Texts on text.Key equals other.Key
            where text.Text != other.Text
            select new ScriptChange(other, text.Text);
        var once = reworded.DistinctBy(change => change.After.Name);
        return new BulletinReplay(office, news, [.. was.Beyond(now)], [.. now.Beyond(was)], [.. once]);
    }
}

/// <param name="Product">The bulletin's AWIPS id, or "felt quake".</param>
internal sealed record ReplayedNews(string Product, DateTimeOffset Issued)
{
    public bool IsDrill { get; init; }

    public override string ToString() =>
        $"{Product} of {Issued.UtcDateTime.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)} UTC"
        + Words.If(IsDrill, ", in a drill,");
}
