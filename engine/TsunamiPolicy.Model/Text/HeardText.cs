using System.Globalization;
using System.Text;

namespace TsunamiPolicy.Model.Text;

/// <summary>A text as its words and clauses alone: letter case, accents, line breaks and other marks make no difference.</summary>
internal sealed record HeardText
{
    private const string ClauseEnd = "| ";

    /// <summary>Each word and each clause's end has a space on either side.</summary>
    private readonly string spaced;

    public HeardText(string text)
    {
        var built = new StringBuilder(" ", text.Length + 2);
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsLetterOrDigit(text[index]))
            {
                built.Append(char.ToLowerInvariant(Accents.Strip(text[index])));
            }
            else if (!IsInWord(text, index))
            {
                EndWord(built, endsClause: text[index] is '.' or ',' or ';' or ':' or '!' or '?' or '\u2014');
            }
        }

        spaced = built.ToString().TrimEnd(' ', '|') + " ";
    }

    public int WordCount => WordsIn(spaced);

    /// <summary>Each place where the phrase stands, as whole words.</summary>
    public IEnumerable<Occurrence> Find(HeardText phrase)
    {
        var start = spaced.IndexOf(phrase.spaced, StringComparison.Ordinal);
        while (start >= 0)
        {
            yield return new Occurrence(this, start);
            start = spaced.IndexOf(phrase.spaced, start + 1, StringComparison.Ordinal);
        }
    }

    // A search that starts and ends on a letter is much the quicker, and nearly always settles it.
    public bool Contains(HeardText phrase) =>
        spaced.AsSpan().IndexOf(phrase.spaced.AsSpan().Trim(' ')) >= 0 && spaced.Contains(phrase.spaced, StringComparison.Ordinal);

    public override string ToString() => spaced.Trim();

    private static int WordsIn(ReadOnlySpan<char> spaced) => spaced.Count(' ') - spaced.Count('|') - 1;

    // Such as the apostrophe of don't, the point of 7.6, and a soft hyphen.
    private static bool IsInWord(string text, int index)
    {
        var isInNumber = index > 0 && index + 1 < text.Length && char.IsDigit(text[index - 1]) && char.IsDigit(text[index + 1]);
        var isUnheard = char.GetUnicodeCategory(text[index]) is UnicodeCategory.Format or UnicodeCategory.NonSpacingMark;
        return isUnheard || text[index] is '\'' or '\u2019' || (isInNumber && text[index] is '.' or ',' or ':');
    }

    private static void EndWord(StringBuilder built, bool endsClause)
    {
        if (built[^1] != ' ')
        {
            built.Append(' ');
        }

        if (endsClause && built.Length > 1 && built[^2] != '|')
        {
            built.Append(ClauseEnd);
        }
    }

    internal readonly struct Occurrence(HeardText text, int start)
    {
        public int WordsBefore => WordsIn(Before);

        private ReadOnlySpan<char> Before => text.spaced.AsSpan(0, start + 1);

        /// <summary>Whether the other phrase comes earlier in the same clause.</summary>
        public bool IsAfter(HeardText other) => Before[(Before.LastIndexOf('|') + 1)..].Contains(other.spaced, StringComparison.Ordinal);
    }
}
