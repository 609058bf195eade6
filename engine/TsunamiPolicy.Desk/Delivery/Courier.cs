using System.Net.Http.Json;
using MailKit.Net.Smtp;
using MimeKit;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Sends the journal's queued messages, each on a task of its own and never under the lock. Not thread-safe.</summary>
internal sealed class Courier(Ledger ledger) : IDisposable
{
    private static readonly int[] SecondsBeforeTry = [0, 5, 15, 60, 300, 900];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    // After a long stop, an old warning must not arrive as news.
    private static readonly TimeSpan LongestDelay = TimeSpan.FromHours(1);

    private readonly Lazy<HttpClient> http = new(() =>
        new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = Patience }));
    private readonly Dictionary<long, Task> underWay = [];
    private readonly CancellationTokenSource stop = new();

    /// <summary>Journals a message for each address that the contact has. Use it within a change.</summary>
    /// <exception cref="RefusedException">The contact has none, or the plan is not to be passed on.</exception>
    public static void Queue(Ledger ledger, Sheet sheet, string key, string who)
    {
        if (!sheet.CanRelease || sheet.Incident.Duties.Find(open => open.Duty.Key == key)?.Duty is not { } duty
            || ledger.Addresses.Find(duty) is not { Channels: [_, ..] } address)
        {
            throw new RefusedException(sheet.CanRelease
                ? $"{AddressBook.FileName} has no address for that contact."
                : "This plan is not to be passed on.");
        }

        var (plan, isReal) = (sheet.Plan, sheet.Incident.IsLive);
        string?[] paragraphs =
        [
            isReal ? null : "THIS IS A TEST.",
            $"{Titles.Of(plan)}, from the National Weather Service in {plan.Office.SpokenName}.",
            plan.Bulletin is { } bulletin
                ? $"The center's bulletin is {Titles.Of(bulletin)}, of {bulletin.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC."
                : null,
            string.Join('\n', plan.Alerts.Select(alert =>
                $"{Words.Capitalise(alert.Level.Word())}, {alert.Change.Word()}: {string.Join(' ', alert.Zones)}")),
            .. sheet.Draft.Scripts.Select(script => plan.Broadcasts[script.Broadcasts[0]])
                .DistinctBy(each => (each.Level, each.IsCancellation, each.Language))
                .Select(broadcast => broadcast.Script.Text),
            isReal ? null : "THIS WAS ONLY A TEST.",
        ];
        var text = string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph))) + "\n";
        var subject = $"{(isReal ? "" : "TEST: ")}{Titles.Of(plan)} (NWS {plan.Office.Name})";
        foreach (var channel in address.Channels)
        {
            var mode = isReal ? Mode.Live : plan.Mode;
            ledger.Append(new Happening.MessageQueued(duty.Call!.Contact, duty.Text, channel, subject, text, mode, key),
                who, sheet.Incident.Id);
        }
    }

    public void SendWhatIsDue()
    {
        // Finished tasks go before the board is read, so that the board shows their outcome.
        underWay.Where(pair => pair.Value.IsCompleted).ToList().ForEach(pair => underWay.Remove(pair.Key));
        var (board, now) = (ledger.Board, ledger.Clock.GetUtcNow());

        // A delivery that cannot be recorded would be made again and again.
        var due = board.Messages.Where(message => !message.IsGivenUp && !underWay.ContainsKey(message.Queued.Number)
            && board.Faults.All(fault => fault.Kind != FaultKind.Journal));
        foreach (var message in due.Where(message => message.LastAt.AddSeconds(SecondsBeforeTry[message.Tries]) <= now))
        {
            underWay[message.Queued.Number] = Task.Run(() => Try(message, board, isTooOld: now - message.Queued.At > LongestDelay));
        }
    }

    public void Dispose()
    {
        stop.Cancel();
        Task.WhenAll(underWay.Values).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        stop.Dispose();
        if (http.IsValueCreated)
        {
            http.Value.Dispose();
        }
    }

    private static async Task Mail(Message message, MailServer server, Address address, CancellationToken patience)
    {
        using var mail =
            new MimeMessage([server.From], address.Email, message.What.Subject, new MimeKit.TextPart("plain") { Text = message.What.Text });
        mail.MessageId = $"{message.Queued.Hash[..32]}@{server.From.Domain}";
        using var client = new SmtpClient();
        await client.ConnectAsync(server.Host, server.Port, server.Security, patience);
        await (server.User is null ? Task.CompletedTask : client.AuthenticateAsync(server.User, server.Password ?? "", patience));
        await client.SendAsync(mail, patience);

        // It has been accepted, whatever becomes of the goodbye.
        await client.DisconnectAsync(quit: true, patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task Post(Message message, Uri url, OfficeId office, CancellationToken patience)
    {
        var (what, id) = (message.What, message.Queued.Hash[..32]);
        using var body = JsonContent.Create(
            new { schema = 1, id, office = $"{office}", mode = what.Mode.Word(), subject = what.Subject, text = what.Text });
        await body.LoadIntoBufferAsync(patience);
        using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = body };
        using var response = await http.Value.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, patience);
        response.EnsureSuccessStatusCode();
    }

    private async Task Try(Message message, Board board, bool isTooOld)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop.Token);
        patience.CancelAfter(Patience);
        var isOutdated = isTooOld || (message.Tries > 0 && board.Find(message.Queued.Event) is { Arrival.IsNews: true } sheet
            && sheet.Arrival.Id.Entry > message.Queued.Number);
        string? failure = null;
        try
        {
            await ((message.What.Channel, board.Addresses.Contacts.GetValueOrDefault(message.What.Contact), board.Addresses.Mail) switch
            {
                _ when isOutdated => throw new RefusedException("It is out of date, and was not sent."),
                (Channel.Email, { Email.Count: > 0 } address, { } server) => Mail(message, server, address, patience.Token),
                (Channel.Webhook, { Webhook: { } url }, _) => Post(message, url, board.Rules.Office.Id, patience.Token),
                _ => throw new RefusedException($"{AddressBook.FileName} no longer has the address."),
            });
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            failure = error is OperationCanceledException
                ? $"There was no answer in {Patience.TotalSeconds} seconds."
                : Words.OneLine(error.Message);
        }

        var isLast = failure is null || isOutdated || message.Tries + 1 == SecondsBeforeTry.Length;
        var tried =
            new Happening.MessageTried(message.Queued.Number, message.What.Duty, message.What.Channel, message.What.Title, failure, isLast);
        ledger.Change(() => ledger.Append(tried, incident: message.Queued.Event));
    }
}
