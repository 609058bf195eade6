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

    /// <summary>Zones with the same level and change are decided together.</summary>
    public AlertState State => new(Level, Change);

    /// <summary>Zones at one level share a script, and so do those where it is cancelled.</summary>
    public ScriptGroup ScriptGroup => new(Level, IsCancelled);
}

internal sealed record AlertState(Level Level, Change Change);

internal sealed record ScriptGroup(Level Level, bool IsCancelled);

internal sealed record SkippedZone(ZoneId Zone, SkipReason SkipReason);
