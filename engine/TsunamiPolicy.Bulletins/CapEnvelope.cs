using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <summary>What a CAP message says of itself and of earlier messages.</summary>
internal sealed record CapEnvelope(CapIdentifier Identifier, CapMessageType Type, IReadOnlyList<CapIdentifier> References)
{
    /// <summary>It was made from a text product by a service that gives each message only some of the zones.</summary>
    public bool IsPart { get; init; }

    /// <summary>Its headlines and the descriptions of its areas, in capitals.</summary>
    public string AreaWords { get; init; } = "";

    /// <summary>For a part that only cancels, the level that its text says stands in the same place.</summary>
    public Level? ReplacingLevel { get; init; }
}

/// <summary>The name of one CAP message, in capitals.</summary>
internal sealed record CapIdentifier(string Text)
{
    public override string ToString() => Text;
}

internal enum CapMessageType
{
    /// <summary>None is given, so the VTEC line alone says what the message does.</summary>
    Missing,

    Alert,
    Update,
    Cancel,

    /// <summary>A receipt for the messages that it refers to.</summary>
    Ack,

    /// <summary>A rejection of the messages that it refers to.</summary>
    Error,

    /// <summary>A word that the standard does not have.</summary>
    Unknown,
}
