using MailKit.Security;
using MimeKit;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Contacts;

internal sealed record MailServer(
    string Host, int Port, SecureSocketOptions Security, MailboxAddress From, string? User, string? Password);
