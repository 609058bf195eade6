using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Catalog.Yaml;

namespace TsunamiPolicy.Editing;

/// <summary>The files that a translator starts from. A file that the language already has is left out.</summary>
internal static class LanguageCopy
{
    public static IReadOnlyList<NewFile> Of(Policy policy, ISourceTree templates, LanguageCode language)
    {
        // With English first, the set also holds each product, which only some policies would issue in the new language.
        var english = LanguageCode.English;
        var set = new TemplateSet(policy with { Languages = [english] }, templates);
        string[] ofDesk = [DeskWording.Retraction + TemplateSet.Extension, EditPhrases.FileName];
        List<NewFile> files = [];
        foreach (var name in set.FilesIn(english).Select(file => Path.GetFileName(file.Key)).Union(ofDesk))
        {
            var isMissing = TemplateSet.Locate(policy, templates, $"{language}/{name}") is null;
            if (isMissing && TemplateSet.Locate(policy, templates, $"{english}/{name}") is { } source)
            {
                var text = name == TemplateSet.VocabularyFile ? Unreviewed(source) : source.Text;
                files.Add(new NewFile(LibraryFolder.Templates, $"{policy.Version.Id}/{language}/{name}".ToLowerInvariant(), text));
            }
        }

        return files.Count > 0 ? files : throw new InputException($"{policy.Version} already has each of its files in '{language}'.");
    }

    private static string Unreviewed(SourceText words)
    {
        var editor = new YamlEditor(words);
        editor.Set([VocabularyKeys.Reviewed], "no");
        return editor.Source.Text;
    }
}
