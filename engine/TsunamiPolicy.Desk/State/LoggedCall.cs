using System.Collections.Immutable;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Desk.State;

internal sealed record LoggedCall(Signoff Signoff, JournalEvent.Called Call);
