using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Output;

/// <param name="Script">As spoken: it may have lost sites to fit.</param>
/// <param name="Samples">Null when it must be read live, for the reason given.</param>
internal sealed record Voice(Script Script, short[]? Samples, string? Failure)
{
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}

/// <summary>Gives each distinct script one voice: a recording, or else speech that fits in two minutes.</summary>
internal sealed class VoiceRenderer(ISpeech speech, int sampleRate)
{
    private readonly Lock shortening = new();
    private readonly VoiceJoiner joiner = new(sampleRate);

    public int SampleRate => sampleRate;

    /// <summary>A person's recording for a broadcast, at the sample rate, where there is one.</summary>
    public Func<Broadcast, short[]?> Recording { get; init; } = _ => null;

    public TimeSpan LengthOf(short[] samples) => TimeSpan.FromSeconds((double)samples.Length / sampleRate);

    public Voice Of(Broadcast broadcast)
    {
        if (Recording(broadcast) is { } recording)
        {
            return new Voice(broadcast.Script, recording, null);
        }

        try
        {
            return SpeakToFit(broadcast);
        }
        catch (SpeechException failure)
        {
            return new Voice(broadcast.Script, null, failure.Message);
        }
        catch (InvalidDataException error)
        {
            return new Voice(broadcast.Script, null, $"the speech program gave no usable audio ({error.Message.TrimEnd('.')})");
        }
    }

    private Voice SpeakToFit(Broadcast broadcast)
    {
        var script = broadcast.Script;
        while (true)
        {
            var spoken = speech.Speak(script.Text, broadcast.Language);
            var samples = joiner.Join(spoken.Parts);
            if (LengthOf(samples) <= SameEncoder.LongestVoice || Shorten(script) is not { } shorter)
            {
                return new Voice(script, samples, null) { Notices = spoken.Notices };
            }

            script = shorter;
        }
    }

    // Templates are not thread-safe.
    private Script? Shorten(Script script)
    {
        lock (shortening)
        {
            return script.Shorter();
        }
    }
}
