using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>What <c>tsupol check</c> finds in the speech folder, and which of its voices this machine has.</summary>
/// <param name="Voices">One line a language.</param>
internal sealed record SpeechCheck(IReadOnlyList<ProofFinding> Findings, IReadOnlyList<string> Voices)
{
    public static SpeechCheck None { get; } = new([], []);

    public static SpeechCheck Of(ISourceTree policies)
    {
        var catalog = new SpeechCatalog(policies);
        return new SpeechCheck(PolicyCheck.Plain(catalog.Slips), [.. catalog.Languages.Select(language => Describe(catalog, language))]);
    }

    private static string Describe(SpeechCatalog catalog, LanguageCode language)
    {
        var voices = catalog.For(language).Voices;
        var installed = voices.Where(voice => InstalledPrograms.Find(voice.Program) is not null).Select(voice => voice.Name).ToList();
        return installed.Count > 0
            ? $"Voice for '{language}' on this machine: {string.Join(", then ", installed)}"
            : $"Voice for '{language}' on this machine: none is installed";
    }
}
