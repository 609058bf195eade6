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
    private const int ChunkHeading = 8;

    // Far past any real float sample, and low enough that no sum of samples overflows.
    private const double LoudestFloat = 1e10;

    private readonly ReadOnlyMemory<byte> data;
    private readonly SampleReader read;
    private readonly int sampleBytes;

    private WavContent(ReadOnlySpan<byte> format, ReadOnlyMemory<byte> data)
    {
        var encoding = (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(format);
        if (encoding == WaveFormatEncoding.Extensible && format.Length >= 26)
        {
            encoding = (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(format[24..]);
        }

        this.data = data;
        Channels = BinaryPrimitives.ReadUInt16LittleEndian(format[2..]);
        SampleRate = BinaryPrimitives.ReadInt32LittleEndian(format[4..]);
        sampleBytes = (BinaryPrimitives.ReadUInt16LittleEndian(format[14..]) + 7) / 8;
        Is16BitMono = (encoding, sampleBytes, Channels) is (WaveFormatEncoding.Pcm, 2, 1);
        read = ReaderOf(encoding, sampleBytes);
        Require(Channels is >= 1 and <= MostChannels, $"the WAV file has {Channels} channels, and 1 to {MostChannels} can be read.");
        Require(
            SampleRate is >= LowestRate and <= HighestRate,
            $"the WAV file has a rate of {SampleRate} Hz, and {LowestRate} to {HighestRate} Hz can be read.");
        Require(Length > 0, "the WAV file holds no samples.");
    }

    private delegate float SampleReader(ReadOnlySpan<byte> bytes);

    public int Channels { get; }

    public int SampleRate { get; }

    public bool Is16BitMono { get; }

    /// <summary>The samples in each channel.</summary>
    public int Length => data.Length / (Channels * sampleBytes);

    /// <exception cref="InvalidDataException">The message gives the cause, worded to follow a file name.</exception>
    public static WavContent Parse(byte[] file)
    {
        Require(file.Length > 0, "the file is empty.");
        Require(
            file is [(byte)'R', (byte)'I', (byte)'F', (byte)'F', _, _, _, _, (byte)'W', (byte)'A', (byte)'V', (byte)'E', ..]
                or [(byte)'R', (byte)'F', (byte)'6', (byte)'4', _, _, _, _, (byte)'W', (byte)'A', (byte)'V', (byte)'E', ..],
            "this is not a WAV file. Save the sound as uncompressed WAV.");
        var format = FindChunk(file, "fmt "u8);
        Require(format.Length >= 16, "the WAV file is damaged: it does not say what format its samples have.");
        return new WavContent(format.Span, FindChunk(file, "data"u8));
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

    private static ReadOnlyMemory<byte> FindChunk(byte[] file, ReadOnlySpan<byte> name)
    {
        for (var rest = file.AsMemory(12); rest.Length >= ChunkHeading;)
        {
            var body = rest[ChunkHeading..];
            var length = (int)Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(rest.Span[4..]), (uint)body.Length);
            if (rest.Span.StartsWith(name))
            {
                // A recorder that was stopped short leaves the length at zero.
                return length == 0 && !StartsWithChunk(body.Span) ? body : body[..length];
            }

            rest = body[Math.Min(length + (length % 2), body.Length)..];
        }

        return default;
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
