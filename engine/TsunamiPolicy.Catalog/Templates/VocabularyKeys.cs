using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <param name="Optional">A file that was written before these existed has none of them, and some are for a few languages only.</param>
internal sealed record PhraseGroup(string Name, string[] Required, string[] Optional);

/// <summary>All that a words.yaml may hold.</summary>
internal static class VocabularyKeys
{
    public const string Reviewed = "reviewed-by-speaker";

    private static readonly string[] LevelForms = ["name", "a", "the"];
    private static readonly string[] FirstKinds = ["county", "parish", "municipality", "city", "island"];

    private static readonly string[] RequiredPhrases =
        ["and", "coast", "in-state", "waters", "stretch", "distance", "at", "other-day", "stamp", "test-first", "test-last"];

    private static readonly string[] PhrasesOfSomeLanguages = ["at-one", "decimal-mark", "list-two", "list-middle", "list-last"];

    /// <summary>The kinds of county that only some coasts have.</summary>
    public static string[] LaterKinds { get; } = ["borough", "census-area", "district"];

    /// <summary>Without one of these, a script says the same thing in a longer or a vaguer way.</summary>
    public static string[] AreaAndTimePhrases { get; } =
        ["along", "part-of-county", "some-of-states", "some-of-this-coast", "with-zone", "with-zone-other-day"];

    public static (string Key, int Count)[] Lists { get; } = [("weekdays", 7), ("months", 12)];

    public static string[] Tables { get; } = ["periods", "time-zones", "names", "places", "contractions", "centers"];

    public static string[] Top { get; } =
        [.. Groups(countsFeet: true).Select(group => group.Name), "weekdays", "months", .. Tables, "plurals", "counts", Reviewed];

    /// <param name="countsFeet">The file has the forms of feet under 'counts', and so needs none under 'heights'.</param>
    public static PhraseGroup[] Groups(bool countsFeet) =>
    [
        new("warning", LevelForms, []),
        new("advisory", LevelForms, []),
        new("watch", LevelForms, []),
        new("phrases", RequiredPhrases, [.. AreaAndTimePhrases, "including", "two-zones", .. PhrasesOfSomeLanguages]),
        countsFeet ? new("heights", ["range", "under"], ["one", "many"]) : new("heights", ["one", "many", "range", "under"], []),
        new("bearings", Words.Of<Bearing>(), []),
        new("shaking", Words.Of<Shaking>(), []),
        new("one", FirstKinds, LaterKinds),
        new("many", FirstKinds, LaterKinds),
    ];
}
