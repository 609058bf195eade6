namespace TsunamiPolicy.Tests;

/// <summary>Damaged and half-typed copies of the shipped policies. The seed alone decides each one.</summary>
internal static class PolicyMutator
{
    private static readonly string[] Originals =
        [.. MemoryTree.Shipped("policies").Where(file => file.Key.EndsWith(".policy", StringComparison.Ordinal))
            .OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => file.Value)];

    private static readonly string[] Pieces =
    [
        "\"", "\u201C", "\u201D", "(", ")", ",", "|", ":", "@", "#", "\n", " ", "\t", "-", ".", "\0", "\uD83C", "\uFFFF", " not ", " and ",
        " or ", " is ", " any ", "\nfallback\n", "\n|-|-|\n", "99999999999999999999999999999999", "0000-00-00", "-0", "\n# note\n", "\n\n",
    ];

    public static string Mutate(int seed)
    {
        var random = new Random(seed);
        var text = Originals[random.Next(Originals.Length)];
        var (words, lines) = (text.Split([' ', '\n']), text.Split('\n'));
        for (var edits = 1 << random.Next(5); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            var (wordStart, lineStart) = (text.AsSpan(0, at).LastIndexOfAny(' ', '\n') + 1, text.AsSpan(0, at).LastIndexOf('\n') + 1);
            int Next(params char[] marks) => text.IndexOfAny(marks, at) is >= 0 and var found ? found : text.Length;
            text = random.Next(16) switch
            {
                0 => text[..at],
                1 or 2 => text.Remove(at, Math.Min(text.Length - at, 1 << random.Next(8))),
                3 or 4 or 5 => text.Insert(at, Pieces[random.Next(Pieces.Length)]),
                6 => text.Insert(at, string.Concat(Enumerable.Repeat(Pieces[random.Next(Pieces.Length)], random.Next(300)))),
                7 or 8 => text[..at] + text[Next('\n')..],
                9 or 10 => text.Insert(lineStart, lines[random.Next(lines.Length)] + "\n"),
                11 => text[..lineStart] + text[Next('\n')..],
                _ => text[..wordStart] + words[random.Next(words.Length)] + text[Next(' ', '\n')..],
            };
        }

        return text;
    }
}
