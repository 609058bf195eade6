using MailKit.Net.Smtp;
using MimeKit;
using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>One try at an email. Each address stands alone: it gets the message once, whatever becomes of the others.</summary>
internal sealed class MailSender(QueuedMessage message, MailServer server, IReadOnlyList<MailboxAddress> addresses)
{
    private readonly Dictionary<string, SendFailure> failures = [];

    /// <param name="earlier">The last try, if there was one.</param>
    public async Task<SendOutcome> Send(JournalEvent.MessageTried? earlier, CancellationToken timeout)
    {
        List<string> reached = [.. earlier?.Reached ?? []];
        foreach (var digest in earlier?.Refused ?? [])
        {
            failures[digest] = new SendFailure("The mail server refused it on an earlier try.", IsPermanent: true);
        }

        var waiting = addresses.DistinctBy(DigestOf)
            .Where(address => !reached.Contains(DigestOf(address)) && !failures.ContainsKey(DigestOf(address)))
            .ToList();
        try
        {
            await Submit(waiting, timeout);
            reached.AddRange(waiting.Select(DigestOf).Except(failures.Keys));
        }
        catch (Exception error)
        {
            // What the server said of an address itself is the better account.
            foreach (var address in waiting)
            {
                failures.TryAdd(DigestOf(address), SendFailure.Of(error));
            }
        }

        return Summarise(reached);
    }

    // The journal is read by more people than contacts.yaml is.
    private string DigestOf(MailboxAddress address) => Digest.Of($"{message.Queued.Hash} {address.Address.ToLowerInvariant()}");

    private async Task Submit(List<MailboxAddress> recipients, CancellationToken timeout)
    {
        if (recipients.Count == 0)
        {
            return;
        }

        var body = new TextPart("plain") { Text = message.What.Text };
        using var mail = new MimeMessage([server.From], addresses, message.What.Subject, body);
        mail.MessageId = $"{message.Queued.Hash[..32]}@{server.From.Domain}";
        using var client = new PersistentClient((address, failure) => failures[DigestOf(address)] = failure);
        await client.ConnectAsync(server.Host, server.Port, server.Security, timeout);
        if (server.User is not null)
        {
            await client.AuthenticateAsync(server.User, server.Password ?? "", timeout);
        }

        await client.SendAsync(mail, server.From, recipients, timeout);

        // It has been accepted, whatever becomes of the goodbye.
        await client.DisconnectAsync(quit: true, timeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private SendOutcome Summarise(List<string> reached)
    {
        var all = addresses.DistinctBy(DigestOf).ToList();
        var missed = all.FindAll(address => !reached.Contains(DigestOf(address)));
        if (missed.Count == 0)
        {
            return SendOutcome.Delivered;
        }

        var byFailure = missed.GroupBy(address => failures[DigestOf(address)]).ToList();
        List<string> sentences = [];
        if (missed.Count < all.Count)
        {
            sentences.Add($"It reached {all.Count - missed.Count} of {all.Count} addresses.");
        }

        foreach (var group in byFailure)
        {
            var isEveryone = group.Count() == all.Count;
            var names = Words.List(group.Select(address => address.Address), "or");
            sentences.Add(isEveryone ? group.Key.Cause : $"It did not reach {names}. {group.Key.Cause}");
        }

        return new SendOutcome(string.Join(' ', sentences), byFailure.Exists(group => !group.Key.IsPermanent))
        {
            Reached = [.. reached],
            Refused = [.. failures.Where(pair => pair.Value.IsPermanent).Select(pair => pair.Key)],
        };
    }

    /// <summary>Goes on past a refused address, where MailKit would give up the whole message.</summary>
    private sealed class PersistentClient(Action<MailboxAddress, SendFailure> noteRefusal) : SmtpClient
    {
        protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
            noteRefusal(mailbox, SendFailure.OfReply(response.StatusCode, response.Response));

        protected override void OnNoRecipientsAccepted(MimeMessage message) =>
            throw new SmtpCommandException(SmtpErrorCode.MessageNotAccepted, SmtpStatusCode.TransactionFailed, "No address was accepted.");
    }
}
