using System.Net.Http.Json;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Sends the journal's queued messages, each on a task of its own and never under the lock. Not thread-safe.</summary>
internal sealed class MessageSender(DeskStore store) : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly int[] SecondsBeforeTry = [0, 5, 15, 60, 300, 900];

    // After a long stop, an old warning must not arrive as news.
    private static readonly TimeSpan LongestDelay = TimeSpan.FromHours(1);

    private readonly Lazy<HttpClient> http = new(() =>
        new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = Patience }));
    private readonly Dictionary<long, Task> underWay = [];
    private readonly CancellationTokenSource stop = new();

    /// <summary>Journals a message for each address that the contact has. Use it within a change.</summary>
    /// <exception cref="ActionRefusedException">The contact has none, or the plan is not to be passed on.</exception>
    public static void Queue(DeskStore store, EventView eventView, string key, string who)
    {
        if (!eventView.CanRelease || eventView.DeskEvent.Duties.Find(open => open.Duty.Key == key)?.Duty is not { } duty
            || store.Addresses.Find(duty) is not { Channels: [_, ..] } address)
        {
            throw new ActionRefusedException(eventView.CanRelease
                ? $"{AddressBook.FileName} has no address for that contact."
                : "This plan is not to be passed on.");
        }

        var (plan, isReal) = (eventView.Plan, eventView.DeskEvent.IsLive);
        string?[] paragraphs =
        [
            isReal ? null : "THIS IS A TEST.",
            $"{PlanTitles.Of(plan)}, from the National Weather Service in {plan.Office.SpokenName}.",
            plan.Bulletin is { } bulletin
                ? $"The center's bulletin is {PlanTitles.Of(bulletin)}, of {bulletin.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC."
                : null,
            string.Join('\n', plan.Alerts.Select(alert =>
                $"{Words.Capitalise(alert.Level.Word())}, {alert.Change.Word()}: {string.Join(' ', alert.Zones)}")),
            .. eventView.Edited.Scripts.Select(script => plan.Broadcasts[script.Broadcasts[0]])
                .DistinctBy(each => (each.Level, each.IsCancellation, each.Language))
                .Select(broadcast => broadcast.Script.Text),
            isReal ? null : "THIS WAS ONLY A TEST.",
        ];
        var text = string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph))) + "\n";
        var subject = $"{(isReal ? "" : "TEST: ")}{PlanTitles.Of(plan)} (NWS {plan.Office.Name})";
        foreach (var channel in address.Channels)
        {
            var mode = isReal ? Mode.Live : plan.Mode;
            store.Append(new JournalEvent.MessageQueued(duty.Call!.Contact, duty.Text, channel, subject, text, mode, key),
                who, eventView.DeskEvent.Id);
        }
    }

    public void SendWhatIsDue()
    {
        // Finished tasks go before the board is read, so that the board shows their outcome.
        underWay.Where(pair => pair.Value.IsCompleted).ToList().ForEach(pair => underWay.Remove(pair.Key));
        var (snapshot, now) = (store.Snapshot, store.Clock.GetUtcNow());

        // A delivery that cannot be recorded would be made again and again.
        var due = snapshot.Messages.Where(message => !message.IsGivenUp && !underWay.ContainsKey(message.Queued.Number)
            && snapshot.Faults.All(fault => fault.Kind != FaultKind.Journal));
        foreach (var message in due.Where(message => message.LastAt.AddSeconds(SecondsBeforeTry[message.Tries]) <= now))
        {
            underWay[message.Queued.Number] = Task.Run(() => Try(message, snapshot, isTooOld: now - message.QueuedAt > LongestDelay));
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

    private static bool IsOvertaken(QueuedMessage message, DeskSnapshot snapshot) =>
        message.Tries > 0 && snapshot.Find(message.Queued.Event) is { Arrival.IsNews: true } eventView
        && eventView.Arrival.Id.Entry > message.Queued.Number;

    private async Task Try(QueuedMessage message, DeskSnapshot snapshot, bool isTooOld)
    {
        var outcome = isTooOld || IsOvertaken(message, snapshot)
            ? SendOutcome.Final(message.Tries == 0 ? "It is out of date, and was not sent." : $"It is now out of date. {message.Failure}")
            : await Send(message, snapshot);

        // A try that our own stopping cut short does not count, unless it reached someone.
        if (stop.IsCancellationRequested && outcome is { MayYetArrive: true, Reached.Count: 0 })
        {
            return;
        }

        var what = message.What;
        var isLast = !outcome.MayYetArrive || message.Tries + 1 == SecondsBeforeTry.Length;
        var tried = new JournalEvent.MessageTried(message.Queued.Number, what.Duty, what.Channel, what.Title, outcome.Failure, isLast)
        {
            Reached = outcome.Reached,
            Refused = outcome.Refused,
        };
        store.Change(() => store.Append(tried, incident: message.Queued.Event));
    }

    private async Task<SendOutcome> Send(QueuedMessage message, DeskSnapshot snapshot)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop.Token);
        patience.CancelAfter(Patience);
        var address = snapshot.Addresses.Contacts.GetValueOrDefault(message.What.Contact);
        if (message.What.Channel == MessageChannel.Email && address is { Email.Count: > 0 } && snapshot.Addresses.Mail is { } server)
        {
            return await new MailSender(message, server, address.Email).Send(LastTryOf(message), patience.Token);
        }

        if (message.What.Channel == MessageChannel.Webhook && address?.Webhook is { } url)
        {
            return await Post(message, url, snapshot.Active.Office.Id, patience.Token);
        }

        // The file may be in the middle of an edit.
        var earlier = LastTryOf(message);
        return new SendOutcome($"{AddressBook.FileName} no longer has the address.", MayYetArrive: true)
        {
            Reached = earlier?.Reached ?? [],
            Refused = earlier?.Refused ?? [],
        };
    }

    private JournalEvent.MessageTried? LastTryOf(QueuedMessage message) =>
        message.Tries == 0 ? null : store.Change(() => store.Journal.LastTryOf(message.Queued.Number));

    private async Task<SendOutcome> Post(QueuedMessage message, Uri url, OfficeId office, CancellationToken patience)
    {
        var (what, id) = (message.What, message.Queued.Hash[..32]);
        try
        {
            using var body = JsonContent.Create(
                new { schema = 1, id, office = $"{office}", mode = what.Mode.Word(), subject = what.Subject, text = what.Text });
            await body.LoadIntoBufferAsync(patience);
            using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = body };
            using var response = await http.Value.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, patience);
            response.EnsureSuccessStatusCode();
            return SendOutcome.Delivered;
        }
        catch (Exception error)
        {
            var failure = SendFailure.Of(error);
            return new SendOutcome(failure.Cause, MayYetArrive: !failure.IsPermanent);
        }
    }
}
