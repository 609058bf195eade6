using System.Net;
using System.Net.Sockets;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class RefusedMessageTests
{
    private const string First = "first@region.example";
    private const string Second = "second@region.example";
    private const string Third = "third@region.example";

    [Test]
    public void One_refused_address_keeps_the_mail_from_no_other_and_is_shown_at_once()
    {
        using var server = new ScriptedMailServer { Answers = { [$"RCPT TO:<{Second}"] = "550 No such user" } };
        using var at = Mailing(server);

        var message = AfterTry(at, 1)!;

        Assert.That(server.Delivered, Is.EqualTo(new[] { First, Third }));
        Assert.That(message.IsGivenUp, Is.True);
        Assert.That(message.Failure, Does.Contain("2 of 3").And.Contain(Second).And.Contain("550 No such user"));
        Assert.That(at.Alarms, Has.Some.Contains("email to Southern Region Operations Center failed"));
    }

    [Test]
    public void Only_an_address_that_was_put_off_is_tried_again_also_after_a_restart()
    {
        using var server = new ScriptedMailServer
        {
            Answers = { [$"RCPT TO:<{First}"] = "451 Try later", [$"RCPT TO:<{Second}"] = "550 No such user" },
        };
        using var at = Mailing(server);
        Assert.That(AfterTry(at, 1)!.IsGivenUp, Is.False);
        at.Wait(1);
        Assert.That(AfterTry(at, 2)!.IsGivenUp, Is.False);

        server.Answers.Clear();
        at.Restart(() => at.Wait(1));
        var message = AfterTry(at, 3)!;

        Assert.That(server.Delivered, Is.EqualTo(new[] { Third, First }));
        Assert.That(message.IsGivenUp, Is.True);
        Assert.That(message.Failure, Does.Contain(Second).And.Not.Contain(First));
    }

    [Test]
    public void Mail_that_reaches_everyone_in_the_end_leaves_the_page()
    {
        using var server = new ScriptedMailServer { Answers = { [$"RCPT TO:<{Third}"] = "452 Mailbox busy" } };
        using var at = Mailing(server);
        AfterTry(at, 1);

        server.Answers.Clear();
        at.Wait(1);

        Assert.That(AfterTry(at, 2), Is.Null);
        Assert.That(server.Delivered, Is.EqualTo(new[] { First, Second, Third }));
    }

    [TestCase("AUTH", "535 Wrong password", true)]
    [TestCase("AUTH", "454 Try later", false)]
    [TestCase("MAIL", "553 Not your address", true)]
    [TestCase("MAIL", "530 Sign in first", true)]
    [TestCase("MAIL", "451 Try later", false)]
    [TestCase("RCPT", "550 No such user", true)]
    [TestCase("RCPT", "450 Try later", false)]
    [TestCase(".", "554 Looks like spam", true)]
    [TestCase(".", "452 Disk full", false)]
    public void A_permanent_refusal_is_not_tried_again(string command, string answer, bool isPermanent)
    {
        using var server = new ScriptedMailServer { Answers = { [command] = answer } };
        using var at = Mailing(server);

        var message = AfterTry(at, 1)!;

        Assert.That(message.IsGivenUp, Is.EqualTo(isPermanent));
        Assert.That(message.Failure, Does.Contain(answer[4..]));
    }

    [Test]
    public void A_server_without_STARTTLS_is_given_up_at_once()
    {
        using var server = new ScriptedMailServer();
        using var at = Mailing(server, security: "starttls");

        Assert.That(AfterTry(at, 1), Has.Property("IsGivenUp").True.And.Property("Failure").Contains("STARTTLS"));
        Assert.That(server.Delivered, Is.Empty);
    }

    [TestCase(404, true)]
    [TestCase(429, false)]
    [TestCase(503, false)]
    public async Task A_webhook_that_refuses_for_good_is_not_called_again(int status, bool isPermanent)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        using var at = Sending("", $"webhook: 'http://{listener.LocalEndpoint}/'");
        at.Desk.KeepTime();
        using var call = await listener.AcceptTcpClientAsync();
        await call.GetStream().ReadExactlyAsync(new byte[4]);

        await call.GetStream().WriteAsync(System.Text.Encoding.ASCII.GetBytes($"HTTP/1.1 {status} No\r\nContent-Length: 0\r\n\r\n"));

        Assert.That(AfterTry(at, 1), Has.Property("IsGivenUp").EqualTo(isPermanent).And.Property("Failure").Contains($"{status}"));
    }

    [Test]
    public void A_try_that_was_journalled_without_its_addresses_is_still_read()
    {
        const string Body = """{"message":4,"duty":"call","channel":"email","title":"Region","failure":"Busy.","is_last":false}""";

        var tried = (JournalEvent.MessageTried)JournalJson.Read("message-tried", Body);

        Assert.That((tried.Failure, tried.Reached.Count), Is.EqualTo(("Busy.", 0)));
    }

    private static TestDesk Mailing(ScriptedMailServer server, string security = "none") => Sending(
        $"mail: {{host: 127.0.0.1, port: {server.Port}, security: {security}, from: desk@office.example, user: desk, password: word}}",
        $"email: [{First}, {Second}, {Third}]");

    private static TestDesk Sending(string mail, string address)
    {
        var at = new TestDesk("JAX");
        at.Folder.Write("contacts.yaml", $"format: 1\n{mail}\ncontacts:\n  sr-roc: {{{address}}}\n");
        at.Desk.LookAtSettings();
        var deskEvent = at.Issue(Level.Warning).DeskEvent;
        at.Forecaster.SendMessage(deskEvent.Id, deskEvent.Tasks.Single(open => open.Task.Call?.Contact == new Name("sr-roc")).Task.Key);
        return at;
    }

    /// <returns>Null once it has been delivered.</returns>
    private static QueuedMessage? AfterTry(TestDesk at, int tries)
    {
        bool HasBeenTried()
        {
            at.Desk.KeepTime();
            return at.Desk.Snapshot.Messages.All(message => message.Tries == tries);
        }

        Assert.That(HasBeenTried, Is.True.After(60_000, 20));
        return at.Desk.Snapshot.Messages.SingleOrDefault();
    }
}
