using System.Text;
using System.Text.RegularExpressions;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>
/// Parts a text into what a forecaster may retype and what the desk keeps, so that no edit can break its structure or its test marks.
/// </summary>
internal static partial class TextParts
{
    public const int LongestEdit = 10_000;

    public static IReadOnlyList<TextPart> OfScript(string key, string text, TestMarks? marks)
    {
        if (marks is null)
        {
            return [new(key, text)];
        }

        var unmarked = text.Split('\n').Where(line => line != marks.First && line != marks.Last);
        return [new(null, marks.First), new(key, string.Join('\n', unmarked).Trim()), new(null, marks.Last)];
    }

    public static IReadOnlyList<TextPart> OfProduct(string key, string text, TestMarks? marks)
    {
        List<TextPart> parts = [];
        var paragraphs = text.Replace("\n$$\n", "\n\n$$\n\n")
            .Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        foreach (var (index, paragraph) in paragraphs.Index())
        {
            var line = Words.OneLine(paragraph);
            var isMark = line == marks?.First || line == marks?.Last;
            var isFixed = index == 0 || isMark || Structure().IsMatch(paragraph);
            if (parts is [.., var last] && (last.Key is null) == isFixed)
            {
                parts[^1] = last with { Draft = $"{last.Draft}\n\n{paragraph}" };
            }
            else
            {
                parts.Add(new(isFixed ? null : $"{key}-{parts.Count}", paragraph));
            }
        }

        return parts;
    }

    public static IReadOnlyList<TextPart> With(this IEnumerable<TextPart> parts, SharedDraft edits) =>
        [.. parts.Select(part => part.Key is null ? part : part with { Typed = edits.TextOf(part.Key) })];

    /// <summary>Lets a page say which text it was showing. A browser's line ends do not change it.</summary>
    public static string DigestOf(string text) => Digest.Short(text.Replace("\r\n", "\n").Trim());

    public static string Join(this IEnumerable<TextPart> parts) => string.Join("\n\n", parts.Select(part => part.Text));

    /// <summary>Keeps the lines and paragraphs of typed text, and nothing that a machine would act on.</summary>
    public static string Clean(string typed)
    {
        var decoded = TextDecoder.Decode(Encoding.UTF8.GetBytes(typed));
        var lines = decoded.Split('\n').Select(line => DefuseHeading(TypedText.Defuse(line) ?? ""));
        return TextLayout.Script(string.Join('\n', lines), null);
    }

    private static string DefuseHeading(string line) => WmoHeading().Replace(line, "$1, $2, $3");

    [GeneratedRegex(
        @"^(\$\$$|[A-Z]{2}[CZ]\d{3}[->]|\d{3,4} [AP]M [A-Za-z]{3,4} .*\d{4}$)", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex Structure();

    [GeneratedRegex(@"\b([A-Z]{4}\d\d) ([A-Z]{4}) (\d{6})\b", RegexOptions.IgnoreCase)]
    private static partial Regex WmoHeading();
}
