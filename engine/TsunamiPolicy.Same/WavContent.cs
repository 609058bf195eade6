using System.Buffers.Binary;
using System.Runtime.InteropServices;
using NAudio.Codecs;
using NAudio.Wave;

namespace TsunamiPolicy.Same;

/// <summary>The sound in a WAV file. Stated lengths are not trusted, because a program that writes to a pipe cannot know them.</summary>
internal sealed class WavContent
{
    public const int LowestRate = 6000;
    public const int HighestRate = 192_000;
    private const int MostChannels = 8;
    private const int FileHeading = 12;
    private const int ChunkHeading = 8;
    private const int ShortestFormat = 16;

    // Far past any real float sample, and low enough that no sum of samples overflows.
    private const double LoudestFloat = 1e10;

    private readonly ReadOnlyMemory<byte> data;
    private readonly SampleReader read;
    private readonly int sampleBytes;

    private WavContent(WaveFormatEncoding encoding, int sampleBytes, int channels, int sampleRate, ReadOnlyMemory<byte> data)
    {
        this.data = data;
        this.sampleBytes = sampleBytes;
        Channels = channels;
        SampleRate = sampleRate;
        Is16BitMono = (encoding, sampleBytes, channels) is (WaveFormatEncoding.Pcm, 2, 1);
        read = ReaderOf(encoding, sampleBytes);
        CheckShape("WAV", channels, sampleRate);
        Require(Length > 0, "the WAV file holds no samples.");
    }

    private delegate float SampleReader(ReadOnlySpan<byte> bytes);

    public int Channels { get; }

    public int SampleRate { get; }

    public bool Is16BitMono { get; }

    /// <summary>The samples in each channel.</summary>
    public int Length => data.Length / (Channels * sampleBytes);

    public static bool IsWav(ReadOnlySpan<byte> file) =>
        file.Length >= FileHeading && (file.StartsWith("RIFF"u8) || file.StartsWith("RF64"u8)) && file[8..].StartsWith("WAVE"u8);

    /// <summary>Null unless the WAV file holds MPEG audio.</summary>
    public static ArraySegment<byte>? Mp3Within(byte[] file)
    {
        var format = FindChunk(file, "fmt "u8);
        if (format.Count < ShortestFormat || EncodingOf(format) is not (WaveFormatEncoding.MpegLayer3 or WaveFormatEncoding.Mpeg))
        {
            return null;
        }

        return FindChunk(file, "data"u8);
    }

    /// <exception cref="InvalidDataException">The message gives the cause, worded to follow a file name.</exception>
    public static WavContent Parse(byte[] file)
    {
        ReadOnlySpan<byte> format = FindChunk(file, "fmt "u8);
        Require(format.Length >= ShortestFormat, "the WAV file is damaged: it does not say what format its samples have.");
        var channels = BinaryPrimitives.ReadUInt16LittleEndian(format[2..]);
        var sampleRate = BinaryPrimitives.ReadInt32LittleEndian(format[4..]);
        var sampleBytes = (BinaryPrimitives.ReadUInt16LittleEndian(format[14..]) + 7) / 8;
        return new WavContent(EncodingOf(format), sampleBytes, channels, sampleRate, FindChunk(file, "data"u8));
    }

    /// <param name="blocks">Interleaved samples. The list is emptied, so that the sound is not held twice.</param>
    public static WavContent OfSamples(List<short[]> blocks, int channels, int sampleRate)
    {
        var data = new byte[blocks.Sum(block => block.Length) * sizeof(short)];
        var free = MemoryMarshal.Cast<byte, short>(data.AsSpan());
        foreach (var block in blocks)
        {
            block.CopyTo(free);
            free = free[block.Length..];
        }

        blocks.Clear();
        return new WavContent(WaveFormatEncoding.Pcm, sizeof(short), channels, sampleRate, data);
    }

    /// <param name="kind">Names the file's format in a refusal.</param>
    public static void CheckShape(string kind, int channels, int sampleRate)
    {
        Require(channels is >= 1 and <= MostChannels, $"the {kind} file has {channels} channels, and 1 to {MostChannels} can be read.");
        Require(
            sampleRate is >= LowestRate and <= HighestRate,
            $"the {kind} file has a rate of {sampleRate} Hz, and {LowestRate} to {HighestRate} Hz can be read.");
    }

    /// <summary>Float samples past full scale are clipped.</summary>
    public short[] Channel(int channel)
    {
        var bytes = data.Span;
        if (Is16BitMono)
        {
            return MemoryMarshal.Cast<byte, short>(bytes).ToArray();
        }

        var samples = new short[Length];
        for (var index = 0; index < samples.Length; index++)
        {
            samples[index] = (short)(Math.Clamp(Sample(bytes, index, channel), -1, 1) * short.MaxValue);
        }

        return samples;
    }

    /// <summary>Full scale is 1.</summary>
    public float[] FloatChannel(int channel)
    {
        var bytes = data.Span;
        var samples = new float[Length];
        for (var index = 0; index < samples.Length; index++)
        {
            samples[index] = Sample(bytes, index, channel);
        }

        return samples;
    }

    private float Sample(ReadOnlySpan<byte> bytes, int index, int channel) =>
        read(bytes.Slice(((index * Channels) + channel) * sampleBytes, sampleBytes));

    private static WaveFormatEncoding EncodingOf(ReadOnlySpan<byte> format)
    {
        var encoding = (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(format);
        return encoding == WaveFormatEncoding.Extensible && format.Length >= 26
            ? (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(format[24..])
            : encoding;
    }

    private static ArraySegment<byte> FindChunk(byte[] file, ReadOnlySpan<byte> name)
    {
        for (var rest = new ArraySegment<byte>(file)[FileHeading..]; rest.Count >= ChunkHeading;)
        {
            var body = rest[ChunkHeading..];
            var length = (int)Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(rest[4..]), (uint)body.Count);
            if (rest.AsSpan().StartsWith(name))
            {
                // A recorder that was stopped short leaves the length at zero.
                return length == 0 && !StartsWithChunk(body) ? body : body[..length];
            }

            rest = body[Math.Min(length + (length % 2), body.Count)..];
        }

        return ArraySegment<byte>.Empty;
    }

    private static bool StartsWithChunk(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= ChunkHeading
        && !bytes[..4].ContainsAnyExceptInRange((byte)' ', (byte)'z')
        && BinaryPrimitives.ReadUInt32LittleEndian(bytes[4..]) <= bytes.Length - ChunkHeading;

    private static SampleReader ReaderOf(WaveFormatEncoding encoding, int sampleBytes) => (encoding, sampleBytes) switch
    {
        (WaveFormatEncoding.Pcm, 1) => bytes => (bytes[0] - 128) / 128f,
        (WaveFormatEncoding.Pcm, >= 2 and <= 4) => bytes => BinaryPrimitives.ReadInt16LittleEndian(bytes[^2..]) / 32768f,
        (WaveFormatEncoding.IeeeFloat, 4) => bytes => Bounded(BinaryPrimitives.ReadSingleLittleEndian(bytes)),
        (WaveFormatEncoding.IeeeFloat, 8) => bytes => Bounded(BinaryPrimitives.ReadDoubleLittleEndian(bytes)),
        (WaveFormatEncoding.ALaw, 1) => bytes => ALawDecoder.ALawToLinearSample(bytes[0]) / 32768f,
        (WaveFormatEncoding.MuLaw, 1) => bytes => MuLawDecoder.MuLawToLinearSample(bytes[0]) / 32768f,
        _ => throw new InvalidDataException("the WAV file is compressed or of an unusual kind. Save it as 16-bit PCM."),
    };

    private static float Bounded(double sample) => Math.Abs(sample) < LoudestFloat ? (float)sample : 0;

    private static void Require(bool holds, string cause)
    {
        if (!holds)
        {
            throw new InvalidDataException(cause);
        }
    }
}
