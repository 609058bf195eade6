using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>A speech program really speaks in each language that the office broadcasts.</summary>
internal sealed class VoiceCheck : IDoctorCheck
{
    private const string MendSettings = "Correct the profile's speech-command or your speech files. See docs/voices.md.";
    private const string InstallVoice = "Install flite for English or espeak-ng for any language, or correct the profile's speech-command.";

    public string Name => "voice";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup is not { Office: { } office, Speech: { } speech })
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        var languages = office.Transmitters.SelectMany(transmitter => transmitter.Languages).Distinct();
        return languages.SelectMany(language => Try(speech, office.SpokenName, language)).DefaultIfEmpty(DoctorFinding.NoTransmitters);
    }

    private static List<DoctorFinding> Try(ISpeech speech, string words, LanguageCode language)
    {
        try
        {
            var spoken = speech.Speak(words, language);
            var warnings = spoken.Notices.Select(notice => DoctorFinding.Warning($"{notice.Code}: {notice.Message}", MendSettings));
            return [DoctorFinding.Ok($"A voice speaks in '{language}'."), .. warnings];
        }
        catch (SpeechException failure)
        {
            var message = $"Scripts in '{language}' would have to be read live, because {failure.Message.TrimEnd('.')}.";
            return [DoctorFinding.Fault(message, InstallVoice)];
        }
    }
}
