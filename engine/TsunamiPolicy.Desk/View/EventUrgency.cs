namespace TsunamiPolicy.Desk.View;

/// <summary>The least urgent first.</summary>
internal enum EventUrgency
{
    Inactive,
    Routine,
    Drill,

    /// <summary>Real and waiting for a person, but no alert.</summary>
    Pending,

    /// <summary>It may be a real alert.</summary>
    Uncertain,
    Alert,
}
