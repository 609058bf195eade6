using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Test wording around a bulletin. Typing a banner over a real bulletin is the easiest way to make a drill.</summary>
internal static partial class TestBanners
{
    /// <summary>Above the first bulletin, where it speaks for the whole file.</summary>
    public static string? AtTop(string file, FilePart first)
    {
        var count = (first.Heading?.Line ?? first.Text.LineAt(0)) - 1;
        var lines = string.Join('\n', file.Split('\n', count + 1).Take(count));
        return Above(lines) ?? Above(first.LineStart);
    }

    /// <summary>Any test wording, but in a mail header only an outright statement.</summary>
    public static string? Above(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (Beside(text) is { } sentence)
        {
            return sentence;
        }

        var withoutHeaders = MailHeader().Replace(text, "");
        return ModeDecision.FindTestWording(NormalisedText.From(withoutHeaders));
    }

    /// <summary>Only an outright statement, for a subject, a footer or a signature.</summary>
    public static string? Beside(string text) => ModeDecision.FindTestSentence(NormalisedText.From(text));

    /// <summary>Between a real bulletin's end and the next one's start, where it could belong to either.</summary>
    public static string? Between(FilePart previous, BulletinReadResult result, FilePart next)
    {
        if (result.Bulletin is not { Mode: not Mode.Test })
        {
            return null;
        }

        var end = previous.Text.Upper.LastIndexOf("$$", StringComparison.Ordinal);
        var below = end < 0 ? null : ModeDecision.FindTestSentence(previous.Text[end..]);
        return below ?? Beside(next.Lead);
    }

    /// <summary>A live bulletin under a banner is left for a person to confirm.</summary>
    public static BulletinReadResult Under(this BulletinReadResult result, string? banner)
    {
        if (banner is null || result.Bulletin is not { } bulletin)
        {
            return result;
        }

        return result with { Bulletin = bulletin.InDoubt($"it stands under test wording ({ParseContext.Quote(banner)})") };
    }

    [GeneratedRegex(
        @"^(?!TEST|DRILL|EXERCISE)[A-Z][-A-Z\d]{0,60}: .*(?:\n[ \t].*){0,20}", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MailHeader();
}
