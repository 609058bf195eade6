namespace TsunamiPolicy.Cli.Speech;

/// <summary>Divides a script where a speaker would pause.</summary>
internal static class SentenceSplitter
{
    private const int LongestAbbreviation = 3;

    /// <param name="text">One line a paragraph.</param>
    public static List<string> Of(string text)
    {
        List<string> sentences = [];
        foreach (var paragraph in text.Split('\n'))
        {
            var words = paragraph.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var first = 0;
            for (var index = 0; index < words.Length; index++)
            {
                if (index == words.Length - 1 || EndsSentence(words[index]))
                {
                    sentences.Add(string.Join(' ', words[first..(index + 1)]));
                    first = index + 1;
                }
            }
        }

        // Marks alone give silence, which would be taken for a failed voice.
        return sentences.FindAll(sentence => sentence.Any(char.IsLetterOrDigit));
    }

    // In doubt the words stay together, and the speech program decides.
    private static bool EndsSentence(string word)
    {
        if (word[^1] is not ('.' or '!' or '?'))
        {
            return false;
        }

        var stem = word[..^1];
        var mayBeAbbreviation = stem.Contains('.') || (stem.Length <= LongestAbbreviation && stem.Any(char.IsUpper));
        return !mayBeAbbreviation;
    }
}
