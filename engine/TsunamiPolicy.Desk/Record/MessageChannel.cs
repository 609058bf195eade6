namespace TsunamiPolicy.Desk.Record;

internal enum MessageChannel
{
    Email,
    Webhook,
}
