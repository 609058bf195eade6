using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

/// <param name="After">From the start of the drill.</param>
internal sealed record ScheduledBulletin(TimeSpan After, string Name, string Text);
