using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

internal enum FaultKind
{
    Journal,
    Disk,
    Inbox,
    Outbox,
    Contacts,
    Internal,
}

/// <summary>Something that keeps the desk from its work. It is not journalled, since the journal may be what failed.</summary>
internal sealed record DeskFault(FaultKind Kind, string Text, DateTimeOffset Since)
{
    public string Key => $"fault {Kind.Word()} {Since.ToUnixTimeSeconds()}";
}
