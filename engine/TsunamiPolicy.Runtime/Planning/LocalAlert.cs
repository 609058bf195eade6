using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>An alert in a zone that concerns the office.</summary>
internal sealed record LocalAlert(ZoneAlert Alert, Zone Zone)
{
    public Level Level => Alert.Level;

    public Change Change => Alert.Change;

    public bool IsCancelled => Alert.Change == Change.Cancelled;

    /// <summary>Zones with the same news are decided together.</summary>
    public AlertState State => new(Level, Change);

    /// <summary>Zones on the same topic share a script.</summary>
    public ScriptGroup ScriptGroup => new(Level, IsCancelled);
}

internal sealed record AlertState(Level Level, Change Change);

internal sealed record ScriptGroup(Level Level, bool IsCancelled);

internal sealed record SkippedZone(ZoneId Zone, SkipReason SkipReason);
