using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Output;

/// <param name="Script">As spoken: it may have lost sites to fit.</param>
/// <param name="Samples">Null when it must be read live, for the reason given.</param>
internal sealed record Voice(Script Script, short[]? Samples, string? Failure);

/// <summary>Gives each distinct script one voice: a recording, or else speech that fits in two minutes.</summary>
internal sealed class Voices(ISpeech speech, int sampleRate)
{
    private readonly Lock shortening = new();

    public int SampleRate => sampleRate;

    /// <summary>A person's recording for a broadcast, at the sample rate, where there is one.</summary>
    public Func<Broadcast, short[]?> Recording { get; init; } = _ => null;

    public TimeSpan LengthOf(short[] samples) => TimeSpan.FromSeconds((double)samples.Length / sampleRate);

    public Voice Of(Broadcast broadcast)
    {
        var script = broadcast.Script;
        try
        {
            if (Recording(broadcast) is { } recording)
            {
                return new Voice(script, recording, null);
            }

            while (true)
            {
                var samples = Wav.ReadVoice(speech.Speak(script.Text, broadcast.Language), sampleRate);
                lock (shortening)
                {
                    if (LengthOf(samples) <= SameEncoder.LongestVoice || script.Shorter() is not { } shorter)
                    {
                        return new Voice(script, samples, null);
                    }

                    script = shorter;
                }
            }
        }
        catch (Exception failure) when (failure is SpeechException or InvalidDataException)
        {
            return new Voice(
                script,
                null,
                failure is SpeechException ? failure.Message : $"the speech program gave no usable audio ({failure.Message.TrimEnd('.')})");
        }
    }
}
