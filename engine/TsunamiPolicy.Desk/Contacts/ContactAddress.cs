using MimeKit;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.Contacts;

internal sealed record ContactAddress(string? Phone, IReadOnlyList<MailboxAddress> Email, Uri? Webhook)
{
    public IEnumerable<MessageChannel> Channels()
    {
        if (Email.Count > 0)
        {
            yield return MessageChannel.Email;
        }

        if (Webhook is not null)
        {
            yield return MessageChannel.Webhook;
        }
    }
}
