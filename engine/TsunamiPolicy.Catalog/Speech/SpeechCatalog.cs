using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Speech;

/// <summary>
/// The voices and pronunciations in the speech folder. An office's files add to the shipped ones and never replace them, so no slip
/// can leave a language without a voice. Nothing here throws.
/// </summary>
internal sealed class SpeechCatalog
{
    private const string Folder = "speech";

    // The office's first, since the first entry for a word or a voice is the one in force.
    private readonly List<SpeechFile> files = [];

    public SpeechCatalog(ISourceTree policies)
    {
        var shippedTree = new ShippedTree("policies");
        var shipped = shippedTree.List(Folder).Select(path => SpeechFile.ReadShipped(shippedTree.Read(path)!)).ToList();
        var shippedVoices = shipped.SelectMany(file => file.Voices).ToList();
        foreach (var path in policies.List(Folder).Where(IsSpeechFile))
        {
            try
            {
                if (policies.Read(path) is { } source && source.Text != shippedTree.Read(path)?.Text)
                {
                    files.Add(SpeechFile.ReadLocal(source, shippedVoices));
                }
            }
            catch (InputException refusal)
            {
                files.Add(SpeechFile.Unreadable(path, refusal.Message));
            }
        }

        // A voice that speaks every language is the last resort.
        files.AddRange(shipped.OrderBy(file => file.Language is null));
    }

    public IReadOnlyList<Diagnostic> Slips => [.. files.SelectMany(file => file.Slips)];

    /// <summary>Those that have files of their own.</summary>
    public IReadOnlyList<LanguageCode> Languages => [.. files.Select(file => file.Language).OfType<LanguageCode>().Distinct()];

    public LanguageSpeech For(LanguageCode language)
    {
        var own = files.FindAll(file => file.Language is null || file.Language == language);
        var dialect = own.Select(file => file.Dialect).FirstOrDefault(given => given is not null);
        var voices = own.SelectMany(file => file.Voices).DistinctBy(voice => voice.Name, StringComparer.OrdinalIgnoreCase);
        var pronouncer = new Pronouncer([.. own.SelectMany(file => file.Pronunciations)]);
        return new LanguageSpeech(language, dialect ?? $"{language}", [.. voices], pronouncer, [.. own.SelectMany(file => file.Slips)]);
    }

    // An editor's lock and backup files begin with a dot or a tilde.
    private static bool IsSpeechFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" && Path.GetFileName(path)[0] is not ('.' or '~');
}
