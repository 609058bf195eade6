using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Geography;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>An alert in a zone that concerns the office.</summary>
internal sealed record LocalAlert(ZoneAlert Alert, Zone Zone)
{
    public Level Level => Alert.Level;

    public Change Change => Alert.Change;

    public bool IsCancelled => Alert.Change == Change.Cancelled;

    /// <summary>Zones with the same news are decided together.</summary>
    public News News => new(Level, Change);

    /// <summary>Zones on the same topic share a script.</summary>
    public Topic Topic => new(Level, IsCancelled);
}

internal sealed record News(Level Level, Change Change);

internal sealed record Topic(Level Level, bool IsCancelled);

internal sealed record ZoneRemark(ZoneId Zone, Remark Remark);
