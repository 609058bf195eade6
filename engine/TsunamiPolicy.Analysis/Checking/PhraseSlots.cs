using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>The words in braces without which a phrase loses a fact.</summary>
internal static class PhraseSlots
{
    // Each entry is a group, a key, and its slots. Where slots are joined by a bar, any one of them will do.
    private static readonly string[] Needed =
    [
        "phrases coast places", "phrases in-state places state", "phrases stretch from to", "phrases along stretches",
        "phrases part-of-county zones", "phrases some-of-states states", "phrases including stretch places",
        "phrases distance distance|miles bearing place", "phrases at clock|clock24|hour|hour24", "phrases other-day time weekday",
        "phrases with-zone time zone", "phrases with-zone-other-day time zone weekday", "phrases two-zones time local",
        "phrases list-two first second", "phrases list-middle first second", "phrases list-last first second",
        "heights range low height", "heights under height", "heights many number",
    ];

    public static IEnumerable<(string Group, string Key, string Slot)> MissingFrom(Vocabulary words)
    {
        var kinds = VocabularyKeys.Groups(countsFeet: true).Where(group => group.Name is "one" or "many")
            .SelectMany(group => group.Required.Concat(group.Optional), (group, kind) => $"{group.Name} {kind} names");
        foreach (var entry in Needed.Concat(kinds).Select(entry => entry.Split(' ')))
        {
            if (words.PatternOf(entry[0], entry[1]) is not { } pattern)
            {
                continue;
            }

            var choices = entry[2..].Select(slots => slots.Split('|').Select(slot => $"{{{slot}}}").ToList());
            foreach (var missing in choices.Where(slots => !slots.Exists(pattern.Contains)))
            {
                yield return (entry[0], entry[1], missing[0]);
            }
        }
    }
}
