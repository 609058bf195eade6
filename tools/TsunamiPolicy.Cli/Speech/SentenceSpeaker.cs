using System.Diagnostics;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>
/// Speaks a script a sentence at a time, on every core, and remembers the latest sentences. A clear voice is slow, and the scripts of
/// one event share most of their sentences. Thread-safe.
/// </summary>
internal sealed class SentenceSpeaker
{
    // About 12 MB, and more than the sentences of one plan in two languages.
    private const int MostKept = 100;
    private const int MostAtOnce = 4;

    // The most recently used is last.
    private readonly List<Sentence> kept = [];

    /// <exception cref="SpeechException">The program failed.</exception>
    /// <exception cref="InvalidDataException">It gave no sound.</exception>
    public List<VoiceSamples> Speak(SpeechProgram program, string text)
    {
        var sentences = SentenceSplitter.Of(text).ConvertAll(sentence => Recall(program, sentence));
        if (sentences.Count == 0)
        {
            throw new SpeechException("the script has no words");
        }

        var started = Stopwatch.GetTimestamp();
        var taken = -1;

        void SpeakTheRest()
        {
            for (int index; (index = Interlocked.Increment(ref taken)) < sentences.Count;)
            {
                if (Stopwatch.GetElapsedTime(started) > program.Patience)
                {
                    throw program.TooSlow();
                }

                SoundOf(sentences[index]);
            }
        }

        // Each waits on a process, and the thread pool may be busy or small.
        var speakers = Enumerable.Range(0, Math.Min(Environment.ProcessorCount, MostAtOnce))
            .Select(_ => Task.Factory.StartNew(SpeakTheRest, TaskCreationOptions.LongRunning));
        Task.WhenAll(speakers).GetAwaiter().GetResult();
        return sentences.ConvertAll(SoundOf);
    }

    /// <exception cref="SpeechException">The program failed.</exception>
    /// <exception cref="InvalidDataException">It gave no sound.</exception>
    public void SpeakAhead(SpeechProgram program, string text, Func<bool> hasTime)
    {
        // A time, a height or a magnitude will be another one in a real script.
        var lasting = SentenceSplitter.Of(text).Where(sentence => !sentence.Any(char.IsDigit));
        foreach (var sentence in lasting.TakeWhile(_ => hasTime()))
        {
            SoundOf(Recall(program, sentence));
        }
    }

    private Sentence Recall(SpeechProgram program, string text)
    {
        lock (kept)
        {
            var sentence = kept.Find(known => known.Text == text && known.Command.SequenceEqual(program.Command))
                ?? new Sentence(program.Command, text, new(() => Wav.ReadVoiceAtOwnRate(program.Speak(text))));
            kept.Remove(sentence);
            kept.Add(sentence);
            kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
            return sentence;
        }
    }

    private VoiceSamples SoundOf(Sentence sentence)
    {
        try
        {
            return sentence.Sound.Value;
        }
        catch (Exception failure) when (failure is SpeechException or InvalidDataException)
        {
            // The program may be mended before the next script.
            lock (kept)
            {
                kept.Remove(sentence);
            }

            throw;
        }
    }

    private sealed record Sentence(IReadOnlyList<string> Command, string Text, Lazy<VoiceSamples> Sound);
}
