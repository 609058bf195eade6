using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.EditChecks;

/// <summary>A text as words without letter case or accents, in which to look for phrases.</summary>
internal sealed partial class Passage
{
    private const int NegationReach = 6;

    private readonly string[] words;

    public Passage(string text)
        : this(WordsOf(text))
    {
    }

    private Passage(string[] words) => this.words = words;

    /// <summary>The first of the phrases that it has. Null when it has none.</summary>
    public string? Find(IEnumerable<string> phrases) => phrases.FirstOrDefault(phrase => PlacesOf(phrase).Any());

    /// <summary>The first of the phrases that it has with no negation shortly before it.</summary>
    public string? FindAffirmed(IEnumerable<string> phrases, IReadOnlyList<string> negations) =>
        phrases.FirstOrDefault(phrase => PlacesOf(phrase).Any(place => LeadingUpTo(place).Find(negations) is null));

    /// <summary>Its parts, divided at each semicolon and before each of the contrasts.</summary>
    public IEnumerable<Passage> Clauses(IEnumerable<string> contrasts)
    {
        List<int> starts = [.. contrasts.Append(";").SelectMany(PlacesOf).Append(0).Distinct().Order()];
        var ends = starts.Skip(1).Append(words.Length);
        return starts.Zip(ends, (start, end) => new Passage(words[start..end]));
    }

    private static string[] WordsOf(string text)
    {
        var plain = string.Concat(text.Select(Accents.Strip)).ToLowerInvariant();
        return [.. WordOrPause().Matches(plain).Select(match => match.Value)];
    }

    // A pause ends a negation. The stop of an abbreviation, as in St. Thomas, is no pause.
    [GeneratedRegex(@"[\p{L}\p{N}]+|[,;!?]|(?<=\p{L}{3})\.")]
    private static partial Regex WordOrPause();

    private IEnumerable<int> PlacesOf(string phrase)
    {
        var sought = WordsOf(phrase);
        var places = sought.Length == 0 ? 0 : words.Length - sought.Length + 1;
        return Enumerable.Range(0, Math.Max(0, places)).Where(place => words.AsSpan(place).StartsWith(sought));
    }

    private Passage LeadingUpTo(int place)
    {
        var before = words[Math.Max(0, place - NegationReach)..place];
        var lastPause = Array.FindLastIndex(before, word => !char.IsLetterOrDigit(word[0]));
        return new Passage(before[(lastPause + 1)..]);
    }
}
