using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Cleans what a forecaster typed. Each method throws <see cref="ActionRefusedException"/> when it will not do.</summary>
internal static class TypedInput
{
    private const int LongestLine = 2000;

    public static string Line(string? typed)
    {
        var line = Words.OneLine(typed ?? "");
        if (line.Length > LongestLine)
        {
            throw new ActionRefusedException($"A line can have at most {LongestLine:N0} characters.");
        }

        return line;
    }

    /// <summary>Why a forecaster corrects, resends or retracts.</summary>
    public static string Reason(string? typed) =>
        Line(typed) is { Length: > 0 } reason
            ? reason
            : throw new ActionRefusedException("Give a reason, for the record. Nothing was sent.");

    /// <summary>Leaves out the blank lines.</summary>
    public static string Lines(string typed)
    {
        CheckLength(typed);
        return string.Join('\n', typed.Split('\n').Select(Line).Where(line => line.Length > 0));
    }

    /// <summary>What takes the place of a part of a script or a product.</summary>
    public static string Edit(string typed)
    {
        CheckLength(typed);
        var text = TextParts.Clean(typed);
        if (!text.Any(char.IsLetterOrDigit))
        {
            throw new ActionRefusedException("A text cannot be empty. To leave it out, untick it.");
        }

        return text;
    }

    private static void CheckLength(string typed)
    {
        if (typed.Length > TextParts.LongestEdit)
        {
            throw new ActionRefusedException($"A text can have at most {TextParts.LongestEdit:N0} characters.");
        }
    }
}
