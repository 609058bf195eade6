using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>
/// The files that the desk uses whatever the rules say: the retraction's script, and the phrases for checking an edit. No seal covers
/// them, so a version that was published without them still has them, and the shipped file stands in for a broken one.
/// </summary>
internal sealed class DeskWording(Policy policy, ISourceTree templates)
{
    private readonly Dictionary<LanguageCode, EditPhrases?> phrases = [];

    public static Name Retraction { get; } = new("retraction");

    /// <summary>Null for a language that has none. Not thread-safe.</summary>
    public EditPhrases? PhrasesOf(LanguageCode language)
    {
        if (!phrases.TryGetValue(language, out var known))
        {
            var key = $"{language}/{EditPhrases.FileName}";
            known = Read(TemplateSet.Locate(policy, templates, key)) ?? Read(ShippedTemplates.Read(key));
            phrases[language] = known;
        }

        return known;
    }

    /// <summary>The mistakes in the user's own copies of these files.</summary>
    public IEnumerable<Diagnostic> Check(TemplateSet set)
    {
        List<Diagnostic> found = [];
        foreach (var language in policy.Languages)
        {
            if (OwnFile(language, EditPhrases.FileName) is { } file)
            {
                found.AddRange(EditPhrases.Read(file).Diagnostics);
            }

            if (OwnFile(language, Retraction + TemplateSet.Extension) is not null)
            {
                found.AddRange(set.DiagnosticsOf(Retraction, language));
            }
        }

        return found.Except(set.Diagnostics);
    }

    private static EditPhrases? Read(SourceText? source) => source is null ? null : EditPhrases.Read(source).Phrases;

    private SourceText? OwnFile(LanguageCode language, string name) =>
        TemplateSet.Locate(policy, templates, $"{language}/{name}") is { Origin: SourceOrigin.Own } own ? own : null;
}
