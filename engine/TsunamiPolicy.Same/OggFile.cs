using NVorbis;
using NVorbis.Contracts;
using NVorbis.Ogg;
using IPacketProvider = NVorbis.Contracts.IPacketProvider;

namespace TsunamiPolicy.Same;

/// <summary>Ogg Vorbis. A capture of a stream can hold several, one after another.</summary>
internal static class OggFile
{
    private const int MostStreams = 100;
    private const int BytesOfFirstPages = 512;

    // NVorbis garbles surround sound.
    private const int MostChannels = 4;

    public static bool IsOgg(ReadOnlySpan<byte> file) => file.StartsWith("OggS"u8);

    public static IReadOnlyList<SoundStream> Open(byte[] file)
    {
        if (file.AsSpan(0, Math.Min(file.Length, BytesOfFirstPages)).IndexOf(VorbisHeaders.Identification) < 0)
        {
            throw new UnsupportedSoundException(
                "this Ogg file holds Opus or another kind of sound than Vorbis. Save it as WAV, MP3 or Ogg Vorbis.");
        }

        // Packets can be read only once, so one reading checks and measures, and the other decodes.
        return [.. StreamsIn(file).Zip(StreamsIn(file), Measure).OfType<SoundStream>()];
    }

    private static List<IPacketProvider> StreamsIn(byte[] file)
    {
        List<IPacketProvider> streams = [];

        // It holds only the bytes, so there is nothing to dispose of.
        var container = new ContainerReader(new MemoryStream(file), closeOnDispose: true)
        {
            NewStreamCallback = stream =>
            {
                streams.Add(stream);
                return true;
            },
        };
        for (var isFound = container.TryInit(); isFound; isFound = container.FindNextStream())
        {
            if (streams.Count > MostStreams)
            {
                throw new UnsupportedSoundException($"the Ogg file has more than the limit of {MostStreams} streams.");
            }
        }

        return streams;
    }

    /// <summary>Null for a stream that is not Vorbis.</summary>
    private static SoundStream? Measure(IPacketProvider toMeasure, IPacketProvider toDecode)
    {
        if (VorbisHeaders.Check(toMeasure) is not var (channels, sampleRate))
        {
            return null;
        }

        if (channels > MostChannels)
        {
            throw new UnsupportedSoundException($"the Ogg file has {channels} channels, and 1 to {MostChannels} can be read.");
        }

        StreamDecoder? decoder = null;
        int Read(float[] buffer)
        {
            decoder ??= new StreamDecoder(new Untrimmed(toDecode));
            var count = decoder.Read(buffer, 0, buffer.Length);
            if (count == 0)
            {
                decoder = null;
            }

            return count;
        }

        // A capture that joins a broadcast does not count its samples from zero.
        var samples = toMeasure.GetGranuleCount() - FirstPosition(toMeasure);
        return new SoundStream(channels, sampleRate, Math.Max(0, (double)samples / sampleRate), Read);
    }

    private static long FirstPosition(IPacketProvider stream)
    {
        while (stream.GetNextPacket() is { } packet)
        {
            packet.Done();
            if (packet.GranulePosition is > 0 and var position)
            {
                return position;
            }
        }

        return 0;
    }

    /// <summary>
    /// Hides the packets' positions. NVorbis trims a stream's last packet by them, and never returns when that leaves less than nothing,
    /// which an undamaged file can also bring about.
    /// </summary>
    private sealed class Untrimmed(IPacketProvider packets) : IPacketProvider
    {
        public bool CanSeek => false;

        public int StreamSerial => packets.StreamSerial;

        public IPacket? GetNextPacket() => WithoutPosition(packets.GetNextPacket());

        public IPacket? PeekNextPacket() => WithoutPosition(packets.PeekNextPacket());

        public long GetGranuleCount() => throw new NotSupportedException();

        public long SeekTo(long granulePos, int preRoll, GetPacketGranuleCount getPacketGranuleCount) => throw new NotSupportedException();

        private static IPacket? WithoutPosition(IPacket? packet)
        {
            (packet as DataPacket)?.GranulePosition = null;
            return packet;
        }
    }
}
