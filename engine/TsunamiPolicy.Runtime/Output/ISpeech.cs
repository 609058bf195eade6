using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>Turns a script into a WAV file. Called from several threads at once.</summary>
internal interface ISpeech
{
    /// <exception cref="SpeechException">There is no speech program, or each one failed.</exception>
    SpokenScript Speak(string text, LanguageCode language);
}

/// <param name="Notices">What went wrong on the way, though it did not cost the audio.</param>
internal sealed record SpokenScript(byte[] Wav, IReadOnlyList<Notice> Notices);

internal sealed class SpeechException(string message) : Exception(message);
