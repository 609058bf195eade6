using System.Text;

namespace TsunamiPolicy.Benchmarks;

internal static class ScaledPolicy
{
    /// <summary>
    /// The policy with each rule written this many times. A question picks which copy applies, and each further copy has tasks
    /// in its own words and a magnitude bound of its own, so that no rule is dead or redundant and the classes grow too.
    /// </summary>
    public static string Of(string text, int times)
    {
        var blocks = text.Split("\n\n").ToLookup(block => block.StartsWith("rule ", StringComparison.Ordinal));
        var result = new StringBuilder(string.Join("\n\n", blocks[false]));
        result.Append("\n\nquestion plan: ").AppendJoin(" | ", Enumerable.Range(0, times).Select(copy => $"p{copy}"))
            .Append(", assume p0\n  about \"which plan is in use\"\n");
        foreach (var copy in Enumerable.Range(0, times))
        {
            var meaning = copy == 0
                ? string.Join(" and ", Enumerable.Range(1, times - 1).Select(other => $"not part{other}"))
                : FormattableString.Invariant($"plan is p{copy} and magnitude >= {4 + (copy * 0.4m)}");
            result.Append("\nterm part").Append(copy).Append("\n  means ").Append(meaning).Append('\n');
            result.AppendJoin('\n', blocks[true].SelectMany(rule => $"\n{rule}\n".Split('\n')).Select(line => Copy(line, copy)));
        }

        return result.ToString();
    }

    private static string Copy(string line, int copy) => line.TrimStart().Split(' ', 2) switch
    {
        ["rule" or "overrides", _] => $"{line}-{copy}",
        ["when", var condition] => $"  when part{copy} and ({condition})",
        _ when copy > 0 => line.Replace(" do \"", $" do \"Plan {copy}: "),
        _ => line,
    };
}
