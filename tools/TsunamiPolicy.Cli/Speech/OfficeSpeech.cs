using System.Collections.Concurrent;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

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
                return new SpokenScript(SpeakIn(voice, speech, respelt), NoticesOf(voice, causes, speech));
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

    public bool RemembersSentences(LanguageCode language) =>
        VoicesToTry(languages.GetOrAdd(language, catalog.For)).FirstOrDefault() is { SpeaksBySentence: true };

    public void SpeakAhead(string text, LanguageCode language, Func<bool> hasTime)
    {
        var speech = languages.GetOrAdd(language, catalog.For);
        if (VoicesToTry(speech).FirstOrDefault() is not { SpeaksBySentence: true } voice)
        {
            return;
        }

        try
        {
            sentences.SpeakAhead(ProgramOf(voice, speech), TextFor(voice, speech.Pronouncer.Respell(text)), hasTime);
        }
        catch (Exception failure) when (failure is SpeechException or InvalidDataException)
        {
            // A real script meets the same fault, reports it and tries the next voice.
        }
    }

    private static string TextFor(SyntheticVoice voice, string respelt) =>
        voice.NeedsPlainLetters ? string.Concat(respelt.Select(Accents.Strip)) : respelt;

    private SpeechProgram ProgramOf(SyntheticVoice voice, LanguageSpeech speech)
    {
        var command = voice.Command.Select(word => word.Replace("{language}", $"{speech.Language}").Replace("{voice}", speech.Dialect));
        return new SpeechProgram([.. command]) { Patience = Patience };
    }

    /// <exception cref="SpeechException">The voice failed.</exception>
    private List<VoiceSamples> SpeakIn(SyntheticVoice voice, LanguageSpeech speech, string respelt)
    {
        var program = ProgramOf(voice, speech);
        var text = TextFor(voice, respelt);
        try
        {
            return voice.SpeaksBySentence ? sentences.Speak(program, text) : [Wav.ReadVoiceAtOwnRate(program.Speak(text))];
        }
        catch (InvalidDataException fault)
        {
            throw new SpeechException($"the speech program '{voice.Program}' gave no usable audio ({fault.Message.TrimEnd('.')})");
        }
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
