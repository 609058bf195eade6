using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

internal enum FaultKind
{
    Journal,
    Disk,
    Inbox,
    Outbox,
    Contacts,
    Internal,
    FeedSilence,
    FeedSettings,
    Accounts,
}

/// <summary>Something that keeps the desk from its work. It is not journalled, since the journal may be what failed.</summary>
internal sealed record DeskFault(FaultKind Kind, string Text, DateTimeOffset Since)
{
    public string Key => $"fault {Kind.Word()} {Since.ToUnixTimeSeconds()}";
}
