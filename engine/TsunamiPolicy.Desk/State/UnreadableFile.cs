using System.Collections.Immutable;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.State;

/// <summary>A file, or a bulletin in one, that gave no plan.</summary>
internal sealed record UnreadableFile(ArrivalId Id, DateTimeOffset Received, string Reason, bool IsRecorded = false);
