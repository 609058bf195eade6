namespace TsunamiPolicy.Bulletins;

/// <summary>Ends the reading of one bulletin. It never leaves the reader.</summary>
internal sealed class BulletinFormatException(int line, string cause) : Exception(cause)
{
    public int Line => line;

    /// <summary>It is some other product, and not a tsunami bulletin that failed.</summary>
    public bool IsUnrelated { get; init; }
}
