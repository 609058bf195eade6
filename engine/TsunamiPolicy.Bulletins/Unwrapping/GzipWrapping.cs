using System.Buffers.Binary;
using System.IO.Compression;

namespace TsunamiPolicy.Bulletins.Unwrapping;

internal static class GzipWrapping
{
    public static FileContent Unwrap(byte[] bytes, Unwrapper file)
    {
        using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var unpacked = file.Budget.Unpack(stream);
        var damage = unpacked.Damage;
        if (damage == WrappingDamage.None && !HasTrailer(bytes, unpacked.Bytes.Length))
        {
            damage = WrappingDamage.CutOff;
        }

        if (unpacked.Bytes.Length == 0 && damage != WrappingDamage.None)
        {
            return new FileContent.Refused(file.Name, "the gzip data is cut off or garbled; get a whole copy");
        }

        return file.Inside().Unwrap(unpacked.Bytes).Damaged(damage);
    }

    // GZipStream ends quietly where its input is cut. A whole file ends with its size, or with its last member's, and then any padding.
    private static bool HasTrailer(byte[] bytes, int unpackedLength)
    {
        Span<byte> size = stackalloc byte[4];
        if (bytes.Length < size.Length)
        {
            return false;
        }

        BinaryPrimitives.WriteInt32LittleEndian(size, unpackedLength);
        var lastMemberLength = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^4));
        var end = bytes.AsSpan(Math.Max(0, bytes.Length - 1024));
        return (lastMemberLength > 0 && lastMemberLength <= unpackedLength) || end.LastIndexOf(size) > 0;
    }
}
