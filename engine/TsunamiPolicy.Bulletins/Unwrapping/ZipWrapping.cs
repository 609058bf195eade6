using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace TsunamiPolicy.Bulletins.Unwrapping;

internal static class ZipWrapping
{
    private const int LocalHeaderLength = 30;
    private const int Stored = 0;
    private const int Deflated = 8;

    public static FileContent Unwrap(byte[] bytes, Unwrapper file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
            return UnwrapEntries(archive, file);
        }
        catch (Exception error) when (IsBadData(error))
        {
            return SalvageFirstEntry(bytes, file);
        }
    }

    private static bool IsBadData(Exception error) =>
        error is InvalidDataException or IOException or NotSupportedException or ArgumentException;

    private static FileContent UnwrapEntries(ZipArchive archive, Unwrapper file)
    {
        file.Budget.SpendEntries(archive.Entries.Count);
        if (archive.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "mimetype"))
        {
            return new FileContent.Refused(file.Name, "this is a document; save the bulletin as plain text", IsUnrelated: true);
        }

        List<FileContent> items = [];
        foreach (var entry in archive.Entries.Where(entry => entry.Name.Length > 0).TakeWhile(_ => !file.Budget.IsSpent))
        {
            var inside = file.Inside(entry.FullName);
            items.Add(inside.WithinLimits(() => UnwrapEntry(entry, inside)));
        }

        return new FileContent.Group(file.Name, GroupKind.Collection, items);
    }

    private static FileContent UnwrapEntry(ZipArchiveEntry entry, Unwrapper inside)
    {
        if (entry.IsEncrypted)
        {
            return new FileContent.Refused(inside.Name, "it is locked with a password; unpack it first");
        }

        if (entry.Length > BulletinLimits.MaxBytes)
        {
            throw UnpackingBudget.TooLarge();
        }

        try
        {
            using var stream = entry.Open();
            var unpacked = inside.Budget.Unpack(stream);

            // ZipArchive does not check the sum.
            var damage = Crc32.HashToUInt32(unpacked.Bytes) == entry.Crc32 ? WrappingDamage.None : WrappingDamage.Corrupt;
            return inside.Unwrap(unpacked.Bytes).Damaged(damage);
        }
        catch (Exception error) when (IsBadData(error))
        {
            return new FileContent.Refused(inside.Name, "it is garbled, or packed by a method other than deflate; unpack it first");
        }
    }

    // The list of entries is at the end, so ZipArchive reads nothing of a zip that is cut off. A feed's zip holds one bulletin.
    private static FileContent SalvageFirstEntry(byte[] bytes, Unwrapper file)
    {
        var refusal = new FileContent.Refused(file.Name, "the zip is cut off or garbled, so entries may be missing; get a whole copy");
        if (bytes.Length < LocalHeaderLength)
        {
            return refusal;
        }

        var method = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8));
        var packedLength = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(18));
        var nameLength = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(26));
        var extraLength = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(28));
        var start = LocalHeaderLength + nameLength + extraLength;
        if (start >= bytes.Length || method is not (Stored or Deflated))
        {
            return refusal;
        }

        var available = bytes.Length - start;
        var length = packedLength == 0 ? available : (int)Math.Min(packedLength, available);
        var data = new MemoryStream(bytes, start, length);
        using Stream stream = method == Stored ? data : new DeflateStream(data, CompressionMode.Decompress);
        var unpacked = file.Budget.Unpack(stream);
        var first = file.Inside().Unwrap(unpacked.Bytes).Damaged(WrappingDamage.CutOff).Damaged(unpacked.Damage);
        return new FileContent.Group(file.Name, GroupKind.Collection, [first, refusal]);
    }
}
