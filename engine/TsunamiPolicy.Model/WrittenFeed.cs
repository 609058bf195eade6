namespace TsunamiPolicy.Model;

/// <summary>A feed as a profile or a flag gives it, not yet checked. It lets a profile be read without loading the feeds.</summary>
/// <param name="Place">Where it is written, for messages.</param>
/// <param name="Settings">A key that takes a list comes once for each value.</param>
internal sealed record WrittenFeed(string Name, string Place, IReadOnlyList<WrittenSetting> Settings);

internal sealed record WrittenSetting(string Key, string Value);
