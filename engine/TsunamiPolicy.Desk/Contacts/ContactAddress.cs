using MailKit.Security;
using MimeKit;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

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
