using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Speech;

/// <summary>How one language is spoken.</summary>
/// <param name="Dialect">Stands for {voice} in a command.</param>
/// <param name="Voices">The best first.</param>
/// <param name="Slips">Errors in the files that are, or may be, for this language.</param>
internal sealed record LanguageSpeech(
    LanguageCode Language,
    string Dialect,
    IReadOnlyList<SyntheticVoice> Voices,
    Pronouncer Pronouncer,
    IReadOnlyList<Diagnostic> Slips);
