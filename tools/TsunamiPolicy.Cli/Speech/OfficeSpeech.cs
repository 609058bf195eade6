using System.Collections.Concurrent;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>Speaks a whole script in the first voice that works: the profile's command, then the language's voices in order.</summary>
internal sealed class OfficeSpeech(IReadOnlyList<string>? profileCommand, SpeechCatalog catalog) : ISpeech
{
    private readonly ConcurrentDictionary<LanguageCode, LanguageSpeech> languages = [];
    private readonly SentenceSpeaker sentences = new();

    /// <summary>How long each voice is given for a script.</summary>
    public TimeSpan Patience { get; init; } = SpeechProgram.UsualPatience;

    public SpokenScript Speak(string text, LanguageCode language)
    {
        var speech = languages.GetOrAdd(language, catalog.For);
        var respelt = speech.Pronouncer.Respell(text);
        List<string> causes = [];
        foreach (var voice in VoicesToTry(speech))
        {
            try
            {
                var wav = SpeakIn(voice, speech, respelt);
                return new SpokenScript(wav, NoticesOf(voice, causes, speech));
            }
            catch (SpeechException failure)
            {
                causes.Add(failure.Message.TrimEnd('.', ' '));
            }
        }

        throw new SpeechException(causes.Count > 0 ? Words.List(causes, "and") : NoneInstalled(speech));
    }

    /// <summary>The shipped list names more programs than any machine has, so a missing one is passed over in silence.</summary>
    public IEnumerable<SyntheticVoice> VoicesToTry(LanguageSpeech speech)
    {
        if (profileCommand is not null)
        {
            yield return new SyntheticVoice("speech-command", profileCommand) { IsChosenByOffice = true };
        }

        foreach (var voice in speech.Voices.Where(voice => voice.IsChosenByOffice || InstalledPrograms.Find(voice.Program) is not null))
        {
            yield return voice;
        }
    }

    /// <exception cref="SpeechException">The voice failed.</exception>
    public byte[] SpeakIn(SyntheticVoice voice, LanguageSpeech speech, string respelt)
    {
        var command = voice.Command.Select(word => word.Replace("{language}", $"{speech.Language}").Replace("{voice}", speech.Dialect));
        var program = new SpeechProgram([.. command]) { Patience = Patience };
        var text = voice.NeedsPlainLetters ? string.Concat(respelt.Select(Accents.Strip)) : respelt;
        try
        {
            return voice.SpeaksBySentence ? sentences.Speak(program, text) : RequireSound(program.Speak(text));
        }
        catch (InvalidDataException fault)
        {
            throw new SpeechException($"the speech program '{voice.Program}' gave no usable audio ({fault.Message.TrimEnd('.')})");
        }
    }

    private static byte[] RequireSound(byte[] wav)
    {
        Same.Wav.ReadVoiceAtOwnRate(wav);
        return wav;
    }

    private static string NoneInstalled(LanguageSpeech speech)
    {
        var programs = speech.Voices.Select(voice => voice.Program).Distinct();
        return $"no speech program for '{speech.Language}' is installed ({Words.List(programs, "or")})";
    }

    private static List<Notice> NoticesOf(SyntheticVoice voice, List<string> causes, LanguageSpeech speech)
    {
        List<Notice> notices = [];
        if (causes.Count > 0)
        {
            notices.Add(SpeechNotices.OtherVoice(voice, causes.Distinct()));
        }

        if (speech.Slips.Count > 0)
        {
            notices.Add(SpeechNotices.Slips(speech.Slips));
        }

        return notices;
    }
}
