using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>Turns a script into a WAV file. Called from several threads at once.</summary>
internal interface ISpeech
{
    /// <exception cref="SpeechException">There is no speech program, or it failed.</exception>
    byte[] Speak(string text, LanguageCode language);
}

internal sealed class SpeechException(string message) : Exception(message);
