using System.Formats.Tar;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>A gzipped folder is a tar archive inside the gzip.</summary>
internal static class TarWrapping
{
    public static FileContent Unwrap(byte[] bytes, Unwrapper file)
    {
        List<FileContent> items = [];
        using var reader = new TarReader(new MemoryStream(bytes));
        try
        {
            while (!file.Budget.IsSpent && reader.GetNextEntry() is { } entry)
            {
                file.Budget.SpendEntries(1);
                if (entry.DataStream is { } data)
                {
                    using var content = new MemoryStream();
                    data.CopyTo(content);
                    var damage = content.Length < entry.Length ? WrappingDamage.CutOff : WrappingDamage.None;
                    items.Add(file.Inside(entry.Name).Unwrap(content.ToArray()).Damaged(damage));
                }
            }
        }
        catch (Exception error) when (error is not (BulletinFormatException or OutOfMemoryException))
        {
            // TarReader reports a bad header by half a dozen kinds of exception.
            items.Add(new FileContent.Refused(file.Name, "the tar is cut off or garbled, so entries may be missing; get a whole copy"));
        }

        return new FileContent.Group(file.Name, GroupKind.Collection, items);
    }
}
