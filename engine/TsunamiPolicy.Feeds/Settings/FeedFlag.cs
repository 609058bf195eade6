using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Settings;

/// <summary>Reads the value of <c>--feed</c>: a name, and then any number of <c>,key=value</c>.</summary>
internal static class FeedFlag
{
    /// <exception cref="InputException">One has a fault.</exception>
    public static IReadOnlyList<WrittenFeed> ParseAll(IEnumerable<string> flags)
    {
        var written = flags.Select(Parse).ToList();
        var faults = FeedChoice.Of(written).Faults;
        return faults.Count == 0 ? written : throw new InputException(string.Join('\n', faults));
    }

    public static WrittenFeed Parse(string text)
    {
        var pieces = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new WrittenFeed(pieces.FirstOrDefault() ?? "", "--feed", [.. pieces.Skip(1).Select(ParseSetting)]);
    }

    private static WrittenSetting ParseSetting(string piece)
    {
        var halves = piece.Split('=', 2, StringSplitOptions.TrimEntries);
        return new WrittenSetting(halves[0], halves.ElementAtOrDefault(1) ?? "");
    }
}
