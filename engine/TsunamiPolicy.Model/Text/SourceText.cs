namespace TsunamiPolicy.Model.Text;

/// <summary>Where a file came from. Journals store these numbers.</summary>
internal enum SourceOrigin
{
    /// <summary>A user's folder.</summary>
    Own = 0,

    /// <summary>This release.</summary>
    Shipped = 1,

    /// <summary>A seal's copy of a file that an earlier release shipped, and that has changed since.</summary>
    ShippedEarlier = 2,

    /// <summary>A seal's copy of a user's file.</summary>
    CopyOfOwn = 3,
}

/// <summary>A decoded file, under the name that messages call it by.</summary>
internal sealed class SourceText(string name, string text)
{
    public string Name { get; } = name;

    public string Text { get; } = text;

    public SourceOrigin Origin { get; init; }

    public static SourceText Decode(string name, ReadOnlySpan<byte> bytes) => new(name, TextDecoder.Decode(bytes));

    public SourcePlace At(int start, int length)
    {
        start = Math.Clamp(start, 0, Text.Length);
        return new SourcePlace(this, start, Math.Clamp(length, 0, Text.Length - start));
    }
}
