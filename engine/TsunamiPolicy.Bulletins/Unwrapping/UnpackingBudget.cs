namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>What one file may unpack to. A few kilobytes of gzip can hold gigabytes, so its own size is no bound.</summary>
internal sealed class UnpackingBudget
{
    public const int MaxBytes = 16 * 1024 * 1024;

    public const int MaxEntries = 10_000;

    public const int MaxDepth = 8;

    private long bytes;
    private int entries;

    /// <summary>A limit of the whole file has been passed, so its other entries need not be tried.</summary>
    public bool IsSpent => bytes > MaxBytes || entries > MaxEntries;

    public static BulletinFormatException TooDeep() => new(1, $"the wrappings are nested over {MaxDepth} deep, the limit");

    public static BulletinFormatException TooLarge() =>
        new(1, $"it unpacks to over {BulletinLimits.MaxBytes / 1024 / 1024} MiB, the limit for bulletins");

    public void SpendEntries(int count)
    {
        entries += count;
        if (entries > MaxEntries)
        {
            throw new BulletinFormatException(1, $"the file holds over {MaxEntries} entries or parts, the limit");
        }
    }

    /// <summary>Reads to the end, and keeps what came before any damage in the packed data.</summary>
    public Unpacked Unpack(Stream packed)
    {
        using var unpacked = new MemoryStream();
        var buffer = new byte[4096];
        try
        {
            for (var count = packed.Read(buffer); count > 0; count = packed.Read(buffer))
            {
                SpendBytes(count);
                unpacked.Write(buffer, 0, count);
                if (unpacked.Length > BulletinLimits.MaxBytes)
                {
                    throw TooLarge();
                }
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return new Unpacked(unpacked.ToArray(), WrappingDamage.Corrupt);
        }

        return new Unpacked(unpacked.ToArray(), WrappingDamage.None);
    }

    public void SpendBytes(int count)
    {
        bytes += count;
        if (bytes > MaxBytes)
        {
            throw new BulletinFormatException(1, $"the file unpacks to over {MaxBytes / 1024 / 1024} MiB in all, the limit");
        }
    }
}

internal sealed record Unpacked(byte[] Bytes, WrappingDamage Damage);
