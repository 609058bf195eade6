using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

internal sealed record LoggedCall(Signoff Signoff, JournalEvent.Called Call);
