using MailKit.Security;
using MimeKit;

namespace TsunamiPolicy.Desk.Contacts;

internal sealed record MailServer(
    string Host, int Port, SecureSocketOptions Security, MailboxAddress From, string? User, string? Password);
