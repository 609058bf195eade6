using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Speech;

/// <summary>
/// Written words, and what a speech program is given in their place. In both, {minute} stands for digits, and {Name}, with a
/// capital, for a word that begins with one.
/// </summary>
internal sealed class Pronunciation
{
    private const int LongestText = 200;

    private readonly IReadOnlyList<Part> written;
    private readonly IReadOnlyList<Part> spoken;

    // US is not us, and AM is not am.
    private readonly bool needsCapitals;

    private Pronunciation(List<Part> written, List<Part> spoken)
    {
        this.written = written;
        this.spoken = spoken;
        var fixedText = FixedTextOf(written);
        FixedLength = fixedText.Length;
        needsCapitals = !fixedText.Any(char.IsLower);
    }

    /// <summary>Of two entries that fit the same words, the one with more fixed characters is meant.</summary>
    public int FixedLength { get; }

    public static Pronunciation? Parse(string writtenText, string spokenText, out string problem)
    {
        if (writtenText.Length > LongestText || spokenText.Length > LongestText)
        {
            problem = $"a pronunciation has at most {LongestText} characters on each side";
            return null;
        }

        if (Split(writtenText) is not { } written || Split(spokenText) is not { } spoken)
        {
            problem = "braces must come in pairs, around one word";
            return null;
        }

        problem = ProblemWith(written, spoken) ?? "";
        return problem.Length == 0 ? new Pronunciation(written, spoken) : null;
    }

    /// <summary>Null unless whole words that begin at <paramref name="start"/> fit.</summary>
    public PronunciationMatch? MatchAt(string text, int start)
    {
        Dictionary<string, string>? values = null;
        var position = start;
        for (var index = 0; index < written.Count; index++)
        {
            var part = written[index];
            var end = part.IsSlot ? EndOfSlot(part, text, position) : EndOfFixedText(part.Text, text, position);
            if (end <= position)
            {
                return null;
            }

            if (part.IsSlot)
            {
                values ??= [];
                values[part.Text] = text[position..end];
            }

            position = end;
        }

        return Pronouncer.IsInsideWord(text, position) ? null : new PronunciationMatch(this, position, values ?? []);
    }

    public string Say(Func<string, string> valueOfSlot) =>
        string.Concat(spoken.Select(part => part.IsSlot ? valueOfSlot(part.Text) : part.Text));

    private static string? ProblemWith(List<Part> written, List<Part> spoken)
    {
        if (string.IsNullOrWhiteSpace(FixedTextOf(written)))
        {
            return "the written side needs something outside its braces";
        }

        var writtenSlots = written.FindAll(part => part.IsSlot);
        if (writtenSlots.Distinct().Count() < writtenSlots.Count)
        {
            return "the written side uses one word in braces twice";
        }

        if (spoken.Find(part => part.IsSlot && !written.Contains(part)) is { } unknown)
        {
            return $"the written side has no {{{unknown.Text}}}";
        }

        // Either of these would drop part of a warning from the air.
        if (writtenSlots.Find(slot => !spoken.Contains(slot)) is { } dropped)
        {
            return $"the spoken side leaves out {{{dropped.Text}}}";
        }

        return spoken.Exists(part => part.Text.Any(char.IsLetterOrDigit)) ? null : "the spoken side has nothing to say";
    }

    private static string FixedTextOf(List<Part> parts) => string.Concat(parts.Where(part => !part.IsSlot).Select(part => part.Text));

    private static List<Part>? Split(string text)
    {
        List<Part> parts = [];
        var rest = text;
        while (rest.IndexOfAny(['{', '}']) is >= 0 and var open)
        {
            var close = rest.IndexOf('}', open);
            if (close <= open + 1 || !rest[(open + 1)..close].All(char.IsLetter))
            {
                return null;
            }

            parts.Add(new Part(rest[..open], IsSlot: false));
            parts.Add(new Part(rest[(open + 1)..close], IsSlot: true));
            rest = rest[(close + 1)..];
        }

        parts.Add(new Part(rest, IsSlot: false));
        return parts.FindAll(part => part.Text.Length > 0);
    }

    private static int EndOfSlot(Part slot, string text, int start)
    {
        var isWord = char.IsUpper(slot.Text[0]);
        if (isWord && (start == text.Length || !char.IsUpper(text[start])))
        {
            return start;
        }

        var end = start;
        while (end < text.Length && (isWord ? char.IsLetter(text[end]) : char.IsAsciiDigit(text[end])))
        {
            end++;
        }

        return end;
    }

    private int EndOfFixedText(string fixedText, string text, int start)
    {
        if (start + fixedText.Length > text.Length)
        {
            return start;
        }

        for (var index = 0; index < fixedText.Length; index++)
        {
            if (Fold(fixedText[index]) != Fold(text[start + index]))
            {
                return start;
            }
        }

        return start + fixedText.Length;
    }

    // Bulletins write Mayaguez for Mayagüez.
    private char Fold(char letter) => Accents.Strip(needsCapitals ? letter : char.ToLowerInvariant(letter));

    private sealed record Part(string Text, bool IsSlot);
}

/// <param name="End">Just past the last character that fits.</param>
/// <param name="Values">What stands in the place of each word in braces.</param>
internal sealed record PronunciationMatch(Pronunciation Entry, int End, Dictionary<string, string> Values);
