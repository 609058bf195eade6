namespace TsunamiPolicy.Desk.Bundles;

internal static class RefusalWords
{
    private const int Longest = 1000;

    /// <summary>A refusal on one line, without the indented lines that quote the office's files.</summary>
    public static string Briefly(string refusal)
    {
        var line = string.Join(' ', refusal.Split('\n').Where(line => !line.StartsWith(' ')));
        return string.Concat(line.EnumerateRunes().Take(Longest));
    }
}
