using TsunamiPolicy.Catalog;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing;

/// <summary>The text of a policy under another id, without what the original says about itself.</summary>
internal static class PolicyCopy
{
    public static string Of(Policy original, PolicyVersion copy)
    {
        var source = original.Files[0].Text;
        var blocks = PolicySyntax.Parse(source).Blocks;
        List<(SourcePlace Place, string Text)> edits = [(blocks[0].Place, $"{copy.Id}")];
        foreach (var line in blocks[0].Clauses)
        {
            if (ValueOf(line.Start.Text, copy) is { } value)
            {
                edits.Add((line.Place(), $"{line.Start.Text,-9} {value}"));
            }
        }

        var standing = original.Rules.Where(StandingNotices.IsOne).Select(rule => rule.Name).ToList();
        foreach (var block in blocks.Where(block => block.Keyword == "rule" && standing.Contains(block.Name!)))
        {
            var lines = block.Head!.Place().Through(block.Clauses[^1].Place());
            var after = source.Text.AsSpan(lines.End);
            edits.Add((source.At(lines.Start, lines.Length + after.Length - after.TrimStart().Length), ""));
        }

        var text = source.Text;
        foreach (var (place, replacement) in edits.OrderByDescending(edit => edit.Place.Start))
        {
            text = text[..place.Start] + replacement + text[place.End..];
        }

        return text;
    }

    private static string? ValueOf(string keyword, PolicyVersion copy) => keyword.ToLowerInvariant() switch
    {
        "title" => $"\"{copy.Id}\"",
        "source" => "\"The supplement that the citations point into\"",
        "effective" => copy.Edition,
        _ => null,
    };
}
