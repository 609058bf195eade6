using System.Buffers;
using System.Net;
using System.Text.Json.Nodes;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class MessageTests
{
    [Test]
    public async Task Mail_that_fails_is_shown_and_is_delivered_by_a_later_try_after_a_restart()
    {
        var port = Loopback.FreePort();
        using var at =
            DeskWith($"mail: {{host: 127.0.0.1, port: {port}, security: none, from: desk@office.example}}", "email: roc@region.example");
        var key = at.Issue(Level.Warning).Edited.Scripts[0].Key;
        at.Release(
            at.Order() with
            {
                Messages = [Region(at)],
                Edits = new Dictionary<string,
                string?>
                { [key] = "Leave <b>now</b>.\n.\nBcc: x@y.example" }
            });

        Until(at, () => at.Alarms.Contains("The email to Southern Region Operations Center failed"));
        var store = new Mailbox();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(store);
        var options = new SmtpServerOptionsBuilder().ServerName("localhost")
            .Endpoint(each => each.Endpoint(new IPEndPoint(IPAddress.Loopback, port)));
        using var stop = new CancellationTokenSource();
        var serving = new SmtpServer.SmtpServer(options.Build(), services).StartAsync(stop.Token);
        at.Restart(() => at.Wait(1));
        Until(at, () => at.Desk.Snapshot.Messages.Count == 0);
        await stop.CancelAsync();
        await serving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        var (mail, recipients) = store.Received.Single();
        Assert.That((mail.Subject, recipients, mail.HtmlBody), Is.EqualTo(("Tsunami warning (NWS Jacksonville FL)", 1, default(string))));
        Assert.That(mail.TextBody!.ReplaceLineEndings("\n"), Does.Contain("Leave <b>now</b>.\n.\nBcc: x@y.example"));
    }

    [Test]
    public async Task A_webhook_that_hangs_delays_no_release_and_a_drills_message_says_that_it_is_a_test()
    {
        using var listener = new HttpListener { Prefixes = { $"http://127.0.0.1:{Loopback.FreePort()}/" } };
        listener.Start();
        using var at = DeskWith("", $"webhook: '{listener.Prefixes.Single()}'");
        at.Desk.Drills.Start([DrillStep.Warning], 10, "AB");
        at.Forecaster.SendMessage(at.EventView.DeskEvent.Id, Region(at));
        at.Desk.KeepTime();
        var call = await listener.GetContextAsync();

        at.Release();
        Assert.That(at.Outbox("*.wav", "drill-outbox"), Is.Not.Empty);
        Assert.That(at.Journalled<JournalEvent.MessageTried>(), Is.Empty);

        var body = JsonNode.Parse(call.Request.InputStream)!;
        call.Response.Close();
        Until(at, () => at.Desk.Snapshot.Messages.Count == 0);
        Assert.That(
            $"{body["mode"]} {body["subject"]} {body["text"]}", Does.Match(@"(?s)^drill TEST: .*THIS IS A TEST\..*ONLY A TEST\.\n$"));
    }

    [Test]
    public void A_message_that_never_arrives_is_given_up_and_stays_on_the_page()
    {
        using var at = DeskWith("", $"webhook: 'http://127.0.0.1:{Loopback.FreePort()}/'");
        at.Forecaster.SendMessage(at.Issue(Level.Warning).DeskEvent.Id, Region(at));

        foreach (var (tries, minutes) in new[] { 1, 1, 1, 5, 15, 0 }.Index())
        {
            Until(at, () => at.Desk.Snapshot.Messages[0].Tries > tries);
            at.Wait(minutes);
        }

        Assert.That(at.Desk.Snapshot.Messages.Single(), Has.Property("IsGivenUp").True.And.Property("Tries").EqualTo(6));
    }

    [Test]
    public void A_broken_address_book_is_refused_in_sight_and_shows_no_password()
    {
        using var at = DeskWith("mail: {host: a, from: b@c.example, port: x, password: hunter2}", "phone: 1");

        Assert.That(at.Desk.Snapshot.Faults.Single().Text, Does.Contain("contacts.yaml:2:").And.Not.Contain("hunter2"));
    }

    private static TestDesk DeskWith(string mail, string address)
    {
        var at = new TestDesk("JAX");
        at.Folder.Write("contacts.yaml", $"format: 1\n{mail}\ncontacts:\n  sr-roc: {{{address}}}\n");
        at.Desk.LookAtSettings();
        return at;
    }

    private static string Region(TestDesk at) =>
        at.EventView.DeskEvent.Tasks.Single(open => open.Task.Call?.Contact == new Name("sr-roc")).Task.Key;

    private static void Until(TestDesk at, Func<bool> condition) => Assert.That(
        () =>
        {
            at.Desk.KeepTime();
            return condition();
        },
        Is.True.After(60_000, 20));

    private sealed class Mailbox : MessageStore
    {
        public List<(MimeMessage Mail, int Recipients)> Received { get; } = [];

        public override Task<SmtpResponse> SaveAsync(
            ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
        {
            Received.Add((MimeMessage.Load(new MemoryStream(buffer.ToArray()), cancellationToken), transaction.To.Count));
            return Task.FromResult(SmtpResponse.Ok);
        }
    }
}
