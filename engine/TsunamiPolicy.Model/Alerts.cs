namespace TsunamiPolicy.Model;

/// <summary>In rising order of urgency.</summary>
internal enum Level
{
    Information,
    Watch,
    Advisory,
    Warning,
}

/// <summary>What happened to a zone, against what the office has seen. The most pressing comes first.</summary>
internal enum Change
{
    Upgraded,
    New,
    Downgraded,
    Continued,
    Cancelled,
}

internal enum Mode
{
    Live,
    Test,
    Drill,

    /// <summary>Perhaps real: prepared in full, and sent only when a person confirms it.</summary>
    Uncertain,
}
