using NAudio.Wave;
using NLayer;

namespace TsunamiPolicy.Same;

/// <summary>MPEG audio, with or without tags. A capture of a stream may begin in the middle of a frame.</summary>
internal static class Mp3File
{
    private const int TagHeading = 10;
    private const int BytesSearched = 16 * 1024;

    // At this rate alone, NLayer turns each sudden sound into noise, which loses headers and garbles a voice.
    private const int MisreadRate = 8000;

    // Any bytes hold what looks like one frame, and decoding them would put noise on the air.
    private const int FramesInProof = 5;

    /// <summary>The file from its first frame on, or null when it is not MPEG audio.</summary>
    public static ArraySegment<byte>? FindFrames(ArraySegment<byte> file)
    {
        var rest = WithoutTags(file);
        for (var start = 0; start < Math.Min(rest.Count - 1, BytesSearched); start++)
        {
            if (BeginsWithFrames(rest[start..]))
            {
                return rest[start..];
            }
        }

        return null;
    }

    /// <summary>One stream for each run of frames of one rate and one number of channels, as in files that were joined.</summary>
    public static IReadOnlyList<SoundStream> Open(ArraySegment<byte> frames)
    {
        List<SoundStream> streams = [];
        for (ArraySegment<byte>? rest = frames; rest is { } bytes && FrameAt(bytes) is { } first;)
        {
            var (length, samples) = MeasureRun(bytes, first);
            streams.Add(StreamOf(bytes[..length], first, samples));
            rest = FindFrames(bytes[length..]);
        }

        return streams;
    }

    private static SoundStream StreamOf(ArraySegment<byte> run, Mp3Frame first, long samples)
    {
        if (first is { SampleRate: MisreadRate, MpegLayer: NAudio.Wave.MpegLayer.Layer3 })
        {
            throw new UnsupportedSoundException(
                $"MP3 at {MisreadRate} Hz cannot be read. Save it as WAV or Ogg Vorbis, or at a higher rate.");
        }

        MpegFile? decoder = null;
        int Read(float[] buffer)
        {
            decoder ??= new MpegFile(new ForwardStream(run));
            var count = decoder.ReadSamples(buffer, 0, buffer.Length);
            if (count == 0)
            {
                decoder = null;
            }

            return count;
        }

        return new SoundStream(ChannelsOf(first), first.SampleRate, (double)samples / first.SampleRate, Read);
    }

    private static (int Bytes, long Samples) MeasureRun(ArraySegment<byte> bytes, Mp3Frame first)
    {
        var length = 0;
        var samples = 0L;
        while (FrameAt(bytes[length..]) is { } frame && AreAlike(frame, first))
        {
            length += frame.FrameLength;
            samples += frame.SampleCount;
        }

        return (length, samples);
    }

    private static bool BeginsWithFrames(ArraySegment<byte> bytes)
    {
        if (FrameAt(bytes) is not { } first)
        {
            return false;
        }

        var rest = bytes[first.FrameLength..];
        for (var count = 1; count < FramesInProof; count++)
        {
            if (FrameAt(rest) is not { } frame || !AreAlike(frame, first))
            {
                return false;
            }

            rest = rest[frame.FrameLength..];
        }

        return true;
    }

    private static Mp3Frame? FrameAt(ArraySegment<byte> bytes)
    {
        if (bytes is not [0xFF, >= 0xE0, _, _, ..])
        {
            return null;
        }

        // Given more than the heading, NAudio would search on for one.
        var frame = Mp3Frame.LoadFromStream(new MemoryStream(bytes.Array!, bytes.Offset, 4), readData: false);
        return frame is { FrameLength: > 4 } && frame.FrameLength <= bytes.Count ? frame : null;
    }

    private static int ChannelsOf(Mp3Frame frame) => frame.ChannelMode == ChannelMode.Mono ? 1 : 2;

    private static bool AreAlike(Mp3Frame one, Mp3Frame other) =>
        one.SampleRate == other.SampleRate && one.MpegLayer == other.MpegLayer && ChannelsOf(one) == ChannelsOf(other);

    private static ArraySegment<byte> WithoutTags(ArraySegment<byte> bytes)
    {
        while (bytes.Count >= TagHeading && bytes.AsSpan().StartsWith("ID3"u8))
        {
            // Seven bits to a byte.
            var length = bytes[6..TagHeading].Aggregate(0, (sum, part) => (sum << 7) | (part & 0x7F));
            bytes = bytes[Math.Min(TagHeading + length, bytes.Count)..];
        }

        return bytes;
    }

    // On a stream that can seek, NLayer keeps an object for every frame.
    private sealed class ForwardStream(ArraySegment<byte> bytes) : MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false)
    {
        public override bool CanSeek => false;
    }
}
