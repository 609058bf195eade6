namespace TsunamiPolicy.Same;

/// <summary>A message that the decoder heard.</summary>
public sealed record HeardMessage
{
    internal HeardMessage(SameHeader header, TimeSpan start, bool hasTone, bool hasEnd) =>
        (Header, Start, HasTone, HasEnd) = (header, start, hasTone, hasEnd);

    public SameHeader Header { get; }

    /// <summary>How far into the recording its first burst starts.</summary>
    public TimeSpan Start { get; }

    /// <summary>Whether the 1050 Hz tone followed the header.</summary>
    public bool HasTone { get; }

    /// <summary>Whether NNNN came before the next header.</summary>
    public bool HasEnd { get; }

    /// <summary>A sentence for each thing in the header that the format does not allow. Such a header cannot be sent again.</summary>
    public IReadOnlyList<string> Remarks => Header.Remarks;
}
