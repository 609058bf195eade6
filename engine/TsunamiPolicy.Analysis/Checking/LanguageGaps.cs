using Scriban.Syntax;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>What a language still lacks, beyond the files and words whose absence is an error. Plans work without these.</summary>
internal sealed class LanguageGaps(TemplateSet set, LanguageCode language, Library library)
{
    private const int LacksCode = 3220;
    private const int UnreviewedCode = 3221;

    private readonly Vocabulary? words = set.WrittenWordsOf(language);

    private Policy Policy => set.Policy;

    private string Folder => $"{Policy.Version.Id}/{language}";

    /// <summary>A shipped language is whole, and its shipped files stand in for any that a policy lacks.</summary>
    public static bool IsNew(LanguageCode language) => ShippedTemplates.Read($"{language}/{TemplateSet.VocabularyFile}") is null;

    public IEnumerable<Diagnostic> OfFiles() => [.. OfDesk(), .. OfSpeech(), .. Untranslated(), .. UntranslatedWords(), .. OfWords()];

    /// <summary>The words that only this office's coast and clocks call for.</summary>
    public IEnumerable<Diagnostic> OfCoast(OfficeArea area) =>
        words is null ? [] : new CoastWords(area, words, language).Missing().Select(Lacks);

    private static Diagnostic Lacks(SourcePlace place, string message, string help) => Diagnostic.Warning(LacksCode, place, message, help);

    private Diagnostic Lacks(MissingWord word) => Lacks(
        words!.PlaceOf(word.Group),
        $"the words of language '{language}' have no '{word.Key}' under '{word.Group}'",
        $"add it, since without it {word.Loss}");

    private SourceText? Locate(string file) => TemplateSet.Locate(Policy, library.TemplateFiles, $"{language}/{file}");

    private IEnumerable<Diagnostic> OfDesk()
    {
        var retraction = DeskWording.Retraction + TemplateSet.Extension;
        if (Locate(retraction) is null)
        {
            yield return Lacks(
                Policy.Note.Place,
                $"there is no template '{DeskWording.Retraction}' in language '{language}'",
                $"write {Folder}/{retraction} in the templates folder, or the desk retracts in English");
        }

        if (Locate(EditPhrases.FileName) is not { } source)
        {
            yield return Lacks(
                Policy.Note.Place,
                $"there are no edit checks for language '{language}'",
                $"write {Folder}/{EditPhrases.FileName} in the templates folder, or the desk cannot warn of a dangerous edit");
            yield break;
        }

        foreach (var key in EditPhrases.Read(source).Phrases?.EmptyLists() ?? [])
        {
            yield return Lacks(source.At(0, 0), $"the edit checks of language '{language}' have no '{key}'", "list its phrases");
        }
    }

    private IEnumerable<Diagnostic> OfSpeech()
    {
        if (!new SpeechCatalog(library.PolicyFiles).Languages.Contains(language))
        {
            yield return Lacks(
                Policy.Note.Place,
                $"there is no speech file for language '{language}'",
                $"write speech/{language}.yaml in the policies folder, or a voice gets its times and numbers as they are written");
        }
    }

    private IEnumerable<Diagnostic> Untranslated()
    {
        var used = set.FilesIn(language).Select(file => Path.GetFileName(file.Key));
        var templates = used.Where(name => name.EndsWith(TemplateSet.Extension, StringComparison.Ordinal));
        foreach (var name in templates.Union([DeskWording.Retraction + TemplateSet.Extension, EditPhrases.FileName]))
        {
            var original = TemplateSet.Locate(Policy, library.TemplateFiles, $"{LanguageCode.English}/{name}");
            if (Locate(name) is { } source && original?.Text == source.Text && HasWords(ParsedTemplate.Parse(source).Page))
            {
                yield return Lacks(source.At(0, 0), $"{language}/{name} is still in English", "translate it");
            }
        }
    }

    private IEnumerable<Diagnostic> UntranslatedWords()
    {
        if (words is null || set.VocabularyOf(LanguageCode.English) is not { } english)
        {
            yield break;
        }

        // Only the levels and the phrases, since a single word can be the same in two languages.
        var groups = VocabularyKeys.Groups(countsFeet: true).Where(group => group.Name is "warning" or "advisory" or "watch" or "phrases");
        foreach (var group in groups)
        {
            foreach (var key in group.Required.Concat(group.Optional))
            {
                var pattern = words.PatternOf(group.Name, key);
                if (pattern is not null && pattern == english.PatternOf(group.Name, key) && HasWords(pattern))
                {
                    var place = words.PlaceOf($"{group.Name}.{key}");
                    yield return Lacks(place, $"'{key}' under '{group.Name}' is still in English", "translate it");
                }
            }
        }
    }

    private static bool HasWords(string pattern) => pattern.Split('}').Any(piece => piece.Split('{')[0].Any(char.IsLetter));

    private static bool HasWords(ScriptNode? node) =>
        node is ScriptRawStatement raw ? raw.Text.ToString().Any(char.IsLetter) : node?.Children.Any(HasWords) == true;

    private List<Diagnostic> OfWords()
    {
        if (words is null)
        {
            return [];
        }

        List<Diagnostic> found = [.. MissingWords(words).Select(Lacks)];
        foreach (var (group, key, slot) in PhraseSlots.MissingFrom(words))
        {
            found.Add(Lacks(words.PlaceOf($"{group}.{key}"), $"'{key}' leaves out {slot}", "put it in, or a script loses that fact"));
        }

        if (words.IsUnreviewed)
        {
            found.Add(Diagnostic.Warning(
                UnreviewedCode,
                words.PlaceOf(VocabularyKeys.Reviewed),
                $"no speaker has reviewed the words and scripts of language '{language}'",
                "have a speaker read them, then change this to yes"));
        }

        return found;
    }

    private static IEnumerable<MissingWord> MissingWords(Vocabulary words)
    {
        foreach (var key in VocabularyKeys.AreaAndTimePhrases.Where(key => words.OwnPattern(key) is null))
        {
            yield return new MissingWord("phrases", key, "a script is longer or less exact");
        }

        if (words.Table("periods").Count == 0 && words.OwnPattern("at")?.Contains("{period}", StringComparison.Ordinal) == true)
        {
            yield return new MissingWord("periods", "0", "a time does not say whether it is morning or evening");
        }

        if (words.Table("places").Count == 0)
        {
            yield return new MissingWord("places", "near {place}", "a script often leaves out where the quake was");
        }
    }
}
