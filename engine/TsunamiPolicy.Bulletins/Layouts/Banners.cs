using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Test wording above a bulletin's heading. Typing a banner over a real bulletin is the easiest way to make a drill.</summary>
internal static partial class Banners
{
    /// <summary>Above the first bulletin, where it speaks for the whole file. A mail header counts only if it says so outright.</summary>
    public static string? AtTop(string file, FilePart first)
    {
        var count = (first.Heading?.Line ?? first.Text.LineAt(0)) - 1;
        var top = string.Join('\n', file.Split('\n', count + 1).Take(count));
        return ModeDecision.FindTestSentence(Prose.From(top)) ?? ModeDecision.FindTestWording(Prose.From(MailHeader().Replace(top, "")));
    }

    /// <summary>Between a real bulletin's end and the next heading, where it could belong to either.</summary>
    public static string? After(FilePart part, Reading reading) =>
        reading.Bulletin is { Mode: not Mode.Test } && part.Text.Upper.LastIndexOf("$$", StringComparison.Ordinal) is >= 0 and var end
            ? ModeDecision.FindTestSentence(part.Text[end..])
            : null;

    public static Reading Under(this Reading reading, string? banner) =>
        banner is not null && reading.Bulletin is { Mode: Mode.Live } live
            ? new(live with { Mode = Mode.Uncertain, ModeReason = $"it stands under test wording ({Findings.Quote(banner)})" }, null)
            : reading;

    [GeneratedRegex(
        @"^(?!TEST|DRILL|EXERCISE)[A-Z][-A-Z\d]{0,60}: .*(?:\n[ \t].*){0,20}", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MailHeader();
}
