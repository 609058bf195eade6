using System.Runtime.CompilerServices;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Speaks each script once, ahead of its release, so that what the forecaster heard is what goes out. Thread-safe.</summary>
internal sealed class SpeechCache(Func<Office, ISpeech> speechFor, TimeProvider clock)
{
    private const int SampleRate = 22050;

    // More than one plan has, or a release would speak each of its scripts again.
    private const int MostKept = 16;

    // Long enough that one release waits for a broken speech program once, and not for each script.
    private static readonly TimeSpan FailureKept = TimeSpan.FromSeconds(45);

    private readonly List<Entry> entries = [];

    // A change to any of the office's files brings a new Office, and with it new voices and pronunciations.
    private readonly ConditionalWeakTable<Office, ISpeech> speeches = [];

    public VoiceRenderer VoicesOf(Office office) => new(new CachedSpeech(this, office), SampleRate);

    /// <summary>The voice alone, as a WAV file. The desk never plays a header or the tone.</summary>
    /// <exception cref="ActionRefusedException">There is no voice.</exception>
    public byte[] Listen(Office office, Broadcast broadcast)
    {
        var voice = VoicesOf(office).Of(broadcast);
        if (voice.Samples is not { } samples)
        {
            throw new ActionRefusedException($"There is no voice: {voice.Failure}.");
        }

        using var wav = new MemoryStream();
        Wav.Write(wav, SampleRate, [samples]);
        return wav.ToArray();
    }

    /// <summary>Lets go of every other script, since each holds megabytes of sound.</summary>
    public void KeepOnly(IEnumerable<Broadcast> broadcasts)
    {
        var wanted = broadcasts.Select(broadcast => broadcast.Script.Text).ToHashSet();
        lock (entries)
        {
            entries.RemoveAll(entry => !wanted.Contains(entry.Text));
        }
    }

    public ISpeech SpeechOf(Office office) => speeches.GetOrAdd(office, speechFor);

    private SpokenScript Speak(Office office, string text, LanguageCode language)
    {
        Entry? entry;
        lock (entries)
        {
            entries.RemoveAll(known => known.HasFailed && clock.GetElapsedTime(known.Since) > FailureKept);
            entry = entries.Find(known => known.Text == text && known.Language == language && ReferenceEquals(known.Office, office))
                ?? new Entry(office, text, language, clock.GetTimestamp(), new(() => SpeechOf(office).Speak(text, language)));
            entries.Remove(entry);
            entries.Add(entry);
            entries.RemoveRange(0, Math.Max(0, entries.Count - MostKept));
        }

        try
        {
            return entry.Audio.Value;
        }
        catch (Exception failure) when (failure is SpeechException or IOException or UnauthorizedAccessException)
        {
            entry.HasFailed = true;
            throw new SpeechException(failure.Message);
        }
    }

    private sealed record Entry(Office Office, string Text, LanguageCode Language, long Since, Lazy<SpokenScript> Audio)
    {
        public bool HasFailed { get; set; }
    }

    private sealed class CachedSpeech(SpeechCache speechCache, Office office) : ISpeech
    {
        public SpokenScript Speak(string text, LanguageCode language) => speechCache.Speak(office, text, language);
    }
}
