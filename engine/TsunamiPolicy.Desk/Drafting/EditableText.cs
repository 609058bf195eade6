using System.Text.RegularExpressions;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>A part that a forecaster can retype, with what it belongs to.</summary>
/// <param name="Title">Such as "warning script in English".</param>
/// <param name="Product">The key of its product. Null for a script.</param>
internal sealed partial record EditableText(string Key, TextPart Part, LanguageCode Language, string Title, string? Product)
{
    public bool IsForRadio => Product is null;

    /// <summary>The sentences of a text that are not in the draft.</summary>
    public ValueList<OwnSentence> OwnSentencesOf(string text) =>
        [.. SentencesOnlyIn(text, Part.Draft).Select(sentence => new OwnSentence(sentence, Language, IsForRadio))];

    public IEnumerable<string> SentencesOnlyIn(string text, string other) => SentencesOf(text).Except(SentencesOf(other));

    public bool Suits(OwnSentence sentence) => sentence.Language == Language && sentence.IsForRadio == IsForRadio;

    public bool Has(OwnSentence sentence) => Words.OneLine(Part.Text).Contains(sentence.Text, StringComparison.Ordinal);

    private IEnumerable<string> SentencesOf(string text)
    {
        // A product's lines are wrapped in the middle of a sentence.
        var paragraphs = text.Split(IsForRadio ? "\n" : "\n\n").Select(Words.OneLine);
        return paragraphs.SelectMany(paragraph => SentenceEnd().Split(paragraph)).Where(sentence => sentence.Any(char.IsLetterOrDigit));
    }

    // A capital and at most one small letter before the stop is an abbreviation, as in St. Thomas.
    [GeneratedRegex(@"(?<=[.!?])(?<!\b\p{Lu}\p{Ll}?\.) ")]
    private static partial Regex SentenceEnd();
}
