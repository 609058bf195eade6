using System.Runtime.CompilerServices;

namespace TsunamiPolicy.Same;

/// <summary>Joins sentences into one voice. One that several scripts share is resampled once. Thread-safe.</summary>
internal sealed class VoiceJoiner(int sampleRate)
{
    private readonly ConditionalWeakTable<VoiceSamples, Lazy<short[]>> resampled = [];

    /// <summary>At the sample rate and the voice level.</summary>
    /// <exception cref="InvalidDataException">They are silent, or last over ten minutes.</exception>
    public short[] Join(IReadOnlyList<VoiceSamples> sentences)
    {
        Wav.CheckVoiceLength(sentences.Sum(sentence => sentence.Length.TotalSeconds));
        var parts = new short[sentences.Count][];
        Parallel.For(0, parts.Length, index => parts[index] = AtRate(sentences[index]));
        var voice = GC.AllocateUninitializedArray<short>(parts.Sum(part => part.Length));
        var free = voice.AsSpan();
        foreach (var part in parts)
        {
            part.CopyTo(free);
            free = free[part.Length..];
        }

        Wav.BringToVoiceLevel(voice);
        return voice;
    }

    private short[] AtRate(VoiceSamples sentence) =>
        resampled.GetOrAdd(sentence, _ => new Lazy<short[]>(() => Wav.AtRate(sentence, sampleRate))).Value;
}
