using TsunamiPolicy.Editing.Policies;

namespace TsunamiPolicy.Editing.Tables;

internal static class FreeName
{
    private const int Longest = 70;

    /// <summary>A name for a new declaration that is made of these words, and that the policy does not use yet.</summary>
    public static string Like(string words, PolicyDocument document)
    {
        var letters = PlainLetters(words).Take(Longest);
        var stem = string.Join('-', string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        if (!Answer.IsName(stem))
        {
            stem = $"the-{stem}".TrimEnd('-');
        }

        var taken = document.Compilation.Symbols.Select(symbol => symbol.Name).ToHashSet();
        var numbered = Enumerable.Range(2, taken.Count).Select(number => $"{stem}-{number}");
        return numbered.Prepend(stem).First(name => !taken.Contains(new Name(name)));
    }

    private static IEnumerable<char> PlainLetters(string words) =>
        words.ToLowerInvariant().Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' ');
}
