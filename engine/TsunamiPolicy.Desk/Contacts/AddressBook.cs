using MailKit.Security;
using MimeKit;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Contacts;

/// <summary>
/// contacts.yaml in the data folder: the office's own numbers and addresses for the policy's contacts. It never enters the journal.
/// </summary>
internal sealed record AddressBook(MailServer? Mail, IReadOnlyDictionary<Name, ContactAddress> Contacts)
{
    public const string FileName = "contacts.yaml";

    private enum Protection
    {
        Starttls,
        Tls,
        None,
    }

    public static AddressBook Empty { get; } = new(null, new Dictionary<Name, ContactAddress>());

    public AlarmSettings Alarm { get; private init; } = AlarmSettings.Usual;

    /// <param name="ofPolicy">The policy's contacts and channels.</param>
    /// <exception cref="InputException">The file is broken.</exception>
    public static AddressBook Read(SourceText source, IReadOnlyList<Name> ofPolicy)
    {
        var document = YamlDocument.Parse(source);
        var top = document.OpenFormat1("mail", "contacts", "alarm");
        var alarmFields = top["alarm"]?.Mapping("repeat-minutes", "tell-after-minutes", "tell");
        var toTell = (alarmFields?.List("tell") ?? []).Where(node => node.Shape == YamlShape.Text).Select(node => new Name(node.Text()!));
        List<Name> known = [.. ofPolicy.Union(toTell)];
        var mail = top["mail"] is { } node ? ReadMail(node.Mapping("host", "port", "security", "from", "user", "password")) : null;
        Dictionary<Name, ContactAddress> contacts = [];
        foreach (var entry in top.Entries("contacts"))
        {
            var fields = entry.Value.Mapping("phone", "email", "webhook");
            var address = new ContactAddress(
                fields["phone"]?.Line(),
                [.. fields.List("email").Select(Mailbox).OfType<MailboxAddress>()],
                fields["webhook"]?.Value(ParseWebhook, "an http or https URL"));
            if (address.Email.Count > 0)
            {
                top.Required("mail", "an email address needs a mail server");
            }

            var id = entry.Key.Value(
                word => known.FirstOrDefault(each => each == new Name(word)),
                "a contact of the policy or of the alarm",
                _ => $"use {Words.List(known, "or")}");
            contacts[id ?? Name.None] = address;
        }

        bool HasAddress(Name contact) => contacts.GetValueOrDefault(contact)?.Channels().Any() == true;

        var alarm = alarmFields is null ? AlarmSettings.Usual : AlarmSettings.Read(alarmFields, HasAddress);
        document.ThrowIfBroken();
        return new AddressBook(mail, contacts) { Alarm = alarm };
    }

    /// <summary>The contact or the channel that a task is for.</summary>
    public static Name? IdOf(DeskTask task) => task.Call?.Contact ?? task.Post?.Channel;

    public ContactAddress? Find(DeskTask task) => IdOf(task) is { } id ? Contacts.GetValueOrDefault(id) : null;

    public IReadOnlyList<MessageChannel> ChannelsOf(DeskTask task) => [.. Find(task)?.Channels() ?? []];

    private static Uri? ParseWebhook(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url : null;

    private static MailboxAddress? ParseMailbox(string text) =>
        MailboxAddress.TryParse(text, out var mailbox) && mailbox.Address.Contains('@') ? mailbox : null;

    private static MailboxAddress? Mailbox(YamlNode? node) => node?.Value(ParseMailbox, "an email address");

    private static MailServer? ReadMail(YamlMapping fields)
    {
        var (security, usualPort) = fields["security"]?.Choice<Protection>("starttls, tls or none") switch
        {
            Protection.Tls => (SecureSocketOptions.SslOnConnect, 465),
            Protection.None => (SecureSocketOptions.None, 25),
            _ => (SecureSocketOptions.StartTls, 587),
        };
        var port = fields["port"]?.Value<int>(text => ushort.TryParse(text, out var number) ? number : null, "a port number") ?? usualPort;
        var host = fields.Required("host")?.Line();
        var from = Mailbox(fields.Required("from"));
        if (host is null || from is null)
        {
            return null;
        }

        return new MailServer(host, port, security, from, fields["user"]?.Line(), fields["password"]?.Text());
    }
}
