namespace TsunamiPolicy.Feeds.Settings;

/// <summary>Something wrong in a feed's settings. It never quotes a value, which could be a password.</summary>
internal sealed record FeedFault(string Place, string Problem, string Mend)
{
    public override string ToString() => $"{Place}: {Problem}. {Mend}.";
}
