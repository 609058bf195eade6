using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Speech;

/// <summary>One file of the speech folder. An entry with a slip is left out, and the rest is kept.</summary>
/// <param name="Language">Null for every language.</param>
internal sealed record SpeechFile(
    LanguageCode? Language,
    string? Dialect,
    IReadOnlyList<SyntheticVoice> Voices,
    IReadOnlyList<Pronunciation> Pronunciations,
    IReadOnlyList<Diagnostic> Slips)
{
    private const string EveryLanguage = "every";

    public static SpeechFile ReadShipped(SourceText source) => Read(source, []);

    /// <param name="shippedVoices">Those that the file may ask for by name alone.</param>
    public static SpeechFile ReadLocal(SourceText source, IReadOnlyList<SyntheticVoice> shippedVoices)
    {
        var file = Read(source, shippedVoices);
        return file with { Voices = [.. file.Voices.Select(voice => voice with { IsChosenByOffice = true })] };
    }

    public static SpeechFile Unreadable(string path, string cause)
    {
        var place = new SourceText(path, "").At(0, 0);
        return OfSlips([Diagnostic.Error(YamlCode.PastLimit, place, cause.TrimEnd('.'))]);
    }

    private static SpeechFile OfSlips(IReadOnlyList<Diagnostic> slips) => new(null, null, [], [], slips);

    private static SpeechFile Read(SourceText source, IReadOnlyList<SyntheticVoice> known)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1("language", "dialect", "voices", "say");
        var dialect = top["dialect"]?.Line();
        var voices = top.List("voices").Select(node => ReadVoice(node, known)).OfType<SyntheticVoice>().ToList();
        var pronunciations = top.Entries("say").Select(ReadPronunciation).OfType<Pronunciation>().ToList();

        var languageNode = top.Required("language", "add a line such as 'language: en'");
        if (languageNode is { Shape: YamlShape.Text } && EveryLanguage.Equals(languageNode.Text(), StringComparison.OrdinalIgnoreCase))
        {
            return new SpeechFile(null, dialect, voices, pronunciations, document.Diagnostics);
        }

        // One language's respellings would garble another's words.
        if (languageNode?.Value(LanguageCode.TryParse, $"a language code such as en, or '{EveryLanguage}'") is not { } language)
        {
            return OfSlips(document.Diagnostics);
        }

        return new SpeechFile(language, dialect, voices, pronunciations, document.Diagnostics);
    }

    private static SyntheticVoice? ReadVoice(YamlNode node, IReadOnlyList<SyntheticVoice> known)
    {
        if (node.Shape == YamlShape.Text)
        {
            return node.Value(
                name => known.FirstOrDefault(voice => voice.Name.Equals(name, StringComparison.OrdinalIgnoreCase)),
                "a shipped voice",
                _ => $"use {Words.List(known.Select(voice => voice.Name), "or")}, or give a name and a command");
        }

        var fields = node.Mapping("name", "command", "by-sentence", "plain-letters");
        var name = fields.Required("name")?.Line();
        var command = ReadCommand(fields.Required("command"));
        var bySentence = ReadFlag(fields["by-sentence"]);
        var plainLetters = ReadFlag(fields["plain-letters"]);
        if (name is null || command is null)
        {
            return null;
        }

        return new SyntheticVoice(name, command) { SpeaksBySentence = bySentence, NeedsPlainLetters = plainLetters };
    }

    private static List<string>? ReadCommand(YamlNode? node)
    {
        if (node is null)
        {
            return null;
        }

        var items = node.List();
        var words = items.Select(item => item.Text()).OfType<string>().ToList();
        if (words.Count < items.Count)
        {
            return null;
        }

        // No shell splits the command, so one string with arguments in it would be taken for a program's name.
        if (words.Count == 0 || string.IsNullOrWhiteSpace(words[0]) || words[0].Contains(" -", StringComparison.Ordinal))
        {
            node.Report(YamlCode.WrongShape, "expected a list of the program and each argument", "write it as [program, -x, value]");
            return null;
        }

        return words;
    }

    private static bool ReadFlag(YamlNode? node) => node?.Value(ParseFlag, "yes or no") ?? false;

    private static bool? ParseFlag(string text) => text.ToLowerInvariant() switch
    {
        "yes" or "true" => true,
        "no" or "false" => false,
        _ => null,
    };

    private static Pronunciation? ReadPronunciation(YamlEntry entry)
    {
        if (entry.Value.Line() is not { } spoken)
        {
            return null;
        }

        var pronunciation = Pronunciation.Parse(Words.OneLine(entry.Name), spoken, out var problem);
        if (pronunciation is null)
        {
            entry.Key.Report(YamlCode.BadValue, problem, "write it as 'Yachats: yah hots', or as '\"{miles} mi\": \"{miles} miles\"'");
        }

        return pronunciation;
    }
}
