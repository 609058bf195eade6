namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Why a plan's files are given to the radio system.</summary>
internal enum RadioPurpose
{
    /// <summary>For transmitters that have not had the plan. No county is toned twice.</summary>
    Release,

    /// <summary>New words take the place of the plan's earlier files.</summary>
    Correction,

    /// <summary>For a transmitter that missed them. The earlier files go on playing on the others.</summary>
    Resend,

    /// <summary>The plan's earlier files are ended, statements too.</summary>
    Retraction,
}
