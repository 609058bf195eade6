namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>The first byte of each value in a checkpoint.</summary>
internal enum ValueTag : byte
{
    Null,

    /// <summary>An object that was written before, by its number.</summary>
    Earlier,

    /// <summary>The running policy, which is not written.</summary>
    Policy,

    /// <summary>The running policy's geography, which is not written.</summary>
    Atlas,
    Text,
    Bytes,
    False,
    True,

    /// <summary>Any other primitive, with its type code.</summary>
    Number,

    /// <summary>A type, and the parts of its layout.</summary>
    Parts,
}
