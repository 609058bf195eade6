using System.Numerics;
using NVorbis.Contracts;

namespace TsunamiPolicy.Same;

/// <summary>Checks the sizes in a Vorbis stream's three headers. NVorbis trusts them, so a few bytes could ask it for gigabytes.</summary>
internal static class VorbisHeaders
{
    // Several times what the usual encoder's codebooks hold together.
    private const long MostCodebookValues = 1 << 21;

    public static ReadOnlySpan<byte> Identification => "\u0001vorbis"u8;

    /// <summary>Reads past the headers. Null when the stream is not Vorbis.</summary>
    /// <exception cref="InvalidDataException">A size is impossible.</exception>
    public static (int Channels, int SampleRate)? Check(IPacketProvider stream)
    {
        var first = Next(stream);
        foreach (var expected in Identification)
        {
            if (first.ReadBits(8) != expected)
            {
                return null;
            }
        }

        // The version comes first, and three bit rates follow the sample rate.
        first.SkipBits(32);
        var channels = (int)first.ReadBits(8);
        var sampleRate = (int)first.ReadBits(32);
        first.SkipBits(3 * 32);
        var shortBlockBits = first.ReadBits(4);
        var longBlockBits = first.ReadBits(4);
        Require(shortBlockBits >= 6 && shortBlockBits <= longBlockBits && longBlockBits <= 13);

        CheckComments(Next(stream));
        CheckCodebooks(Next(stream));
        return (channels, sampleRate);
    }

    private static IPacket Next(IPacketProvider stream) => stream.GetNextPacket() ?? throw new InvalidDataException();

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw new InvalidDataException();
        }
    }

    private static void Skip(IPacket packet, long bits)
    {
        Require(bits <= packet.BitsRemaining);
        packet.SkipBits((int)bits);
    }

    private static void CheckComments(IPacket packet)
    {
        Skip(packet, 8 * Identification.Length);
        Skip(packet, 8 * (long)packet.ReadBits(32));
        for (var count = packet.ReadBits(32); count > 0; count--)
        {
            Require(packet.BitsRemaining >= 32);
            Skip(packet, 8 * (long)packet.ReadBits(32));
        }
    }

    private static void CheckCodebooks(IPacket packet)
    {
        Skip(packet, 8 * Identification.Length);
        var values = 0L;
        for (var books = packet.ReadBits(8) + 1; books > 0; books--)
        {
            // Its signature.
            Skip(packet, 24);
            var dimensions = (int)packet.ReadBits(16);
            var entries = (int)packet.ReadBits(24);
            values += (long)dimensions * entries;
            Require(dimensions > 0 && entries > 0 && values <= MostCodebookValues);
            SkipCodeLengths(packet, entries);
            SkipLookup(packet, dimensions, entries);
        }
    }

    private static void SkipCodeLengths(IPacket packet, int entries)
    {
        const int BitsOfLength = 5;
        const int LongestCode = 32;
        var isOrdered = packet.ReadBits(1) == 1;
        if (isOrdered)
        {
            var length = packet.ReadBits(BitsOfLength) + 1;
            for (var left = entries; left > 0; length++)
            {
                Require(length <= LongestCode);
                left -= (int)packet.ReadBits(BitOperations.Log2((uint)left) + 1);
            }

            return;
        }

        var isSparse = packet.ReadBits(1) == 1;
        for (var entry = 0; entry < entries; entry++)
        {
            var isUsed = !isSparse || packet.ReadBits(1) == 1;
            Skip(packet, isUsed ? BitsOfLength : 0);
        }
    }

    private static void SkipLookup(IPacket packet, int dimensions, int entries)
    {
        var kind = packet.ReadBits(4);
        if (kind == 0)
        {
            return;
        }

        // The least value and the step come first, and a flag follows the width.
        Skip(packet, 2 * 32);
        var bitsOfValue = (long)packet.ReadBits(4) + 1;
        Skip(packet, 1);
        var count = kind == 1 ? (long)(Math.Pow(entries, 1.0 / dimensions) + 1e-9) : (long)entries * dimensions;
        Skip(packet, count * bitsOfValue);
    }
}
