namespace TsunamiPolicy.Same;

/// <summary>One channel of speech, as loud as it was recorded.</summary>
internal sealed record VoiceSamples(short[] Samples, int SampleRate)
{
    public TimeSpan Length => TimeSpan.FromSeconds((double)Samples.Length / SampleRate);
}
