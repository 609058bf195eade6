namespace TsunamiPolicy.Same;

/// <summary>Reads SAME messages from audio. It gives a header only when two of its three bursts agree on every bit.</summary>
public static class SameDecoder
{
    // The signal lies under 4000 Hz, so the lowest rate loses nothing.
    private static readonly Unpacking ForDecoding = new(Signal.LowestRate, MostMinutes: 60);

    /// <param name="samples">One channel.</param>
    /// <param name="sampleRate">From 6000 to 192000 Hz.</param>
    public static IReadOnlyList<HeardMessage> Decode(ReadOnlySpan<short> samples, int sampleRate)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sampleRate, WavContent.LowestRate);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sampleRate, WavContent.HighestRate);
        return new Receiver(samples, sampleRate).Receive().Messages;
    }

    /// <summary>Hears each channel of a WAV, MP3 or Ogg Vorbis file by itself, and gives a message that several carry once.</summary>
    /// <exception cref="InvalidDataException">The file cannot be read. The message is worded to follow a file name.</exception>
    public static IReadOnlyList<HeardMessage> Decode(byte[] wav) => Receive(wav).Messages;

    internal static Reception Receive(byte[] file)
    {
        var content = SoundFile.Open(file, ForDecoding);
        var channels = Enumerable.Range(0, content.Channels)
            .Select(channel => new Receiver(content.Channel(channel), content.SampleRate).Receive());
        return channels.Aggregate(Merge);
    }

    private static Reception Merge(Reception first, Reception second)
    {
        List<HeardMessage> messages = [.. first.Messages], extra = [];
        foreach (var heard in second.Messages)
        {
            var index = messages.FindIndex(known => known.Header == heard.Header && AreClose(known.Start, heard.Start));
            if (index < 0)
            {
                extra.Add(heard);
                continue;
            }

            var known = messages[index];
            messages[index] = new HeardMessage(known.Header, known.Start, known.HasTone || heard.HasTone, known.HasEnd || heard.HasEnd);
        }

        return new Reception(
            [.. messages.Concat(extra).OrderBy(message => message.Start)],
            [.. first.Fragments.Concat(second.Fragments.Where(IsNew)).OrderBy(fragment => fragment.Start)]);

        bool IsNew(Fragment heard) => !first.Fragments.Any(
            known => AreClose(known.Start, heard.Start) && known.Description == heard.Description);
    }

    private static bool AreClose(TimeSpan first, TimeSpan second) => (first - second).Duration().TotalSeconds <= Receiver.SecondsOfRepeats;
}
