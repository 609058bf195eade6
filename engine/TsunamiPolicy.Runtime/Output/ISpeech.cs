using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>Turns a script into sound. Called from several threads at once.</summary>
internal interface ISpeech
{
    /// <exception cref="SpeechException">There is no speech program, or each one failed.</exception>
    SpokenScript Speak(string text, LanguageCode language);

    /// <summary>Whether a sentence that has been spoken once costs no time in a later script.</summary>
    bool RemembersSentences(LanguageCode language) => false;

    /// <summary>Speaks the sentences that a later script may share, one at a time, for as long as there is time to spare.</summary>
    void SpeakAhead(string text, LanguageCode language, Func<bool> hasTime)
    {
    }
}

/// <param name="Parts">Its sentences in order, or the whole of it as one.</param>
/// <param name="Notices">What went wrong on the way, though it did not cost the audio.</param>
internal sealed record SpokenScript(IReadOnlyList<VoiceSamples> Parts, IReadOnlyList<Notice> Notices);

internal sealed class SpeechException(string message) : Exception(message);
