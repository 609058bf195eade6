using System.Net.Http.Json;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Sends the journal's queued messages, each on a task of its own and never under the lock. Not thread-safe.</summary>
internal sealed class MessageSender(DeskStore store) : IDisposable
{
    public static readonly TimeSpan LongestTry = TimeSpan.FromSeconds(30);

    private static readonly int[] SecondsBeforeTry = [0, 5, 15, 60, 300, 900];

    // After a long stop, an old warning must not arrive as news.
    private static readonly TimeSpan LongestDelay = TimeSpan.FromHours(1);

    private readonly Lazy<HttpClient> http = new(() =>
        new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = LongestTry }));
    private readonly Dictionary<long, Task> underWay = [];
    private readonly CancellationTokenSource stop = new();

    public void SendWhatIsDue()
    {
        // Finished tasks go before the snapshot is read, so that it shows their outcome.
        foreach (var (finished, _) in underWay.Where(pair => pair.Value.IsCompleted).ToList())
        {
            underWay.Remove(finished);
        }

        // A delivery that cannot be recorded would be made again and again.
        var snapshot = store.Snapshot;
        if (snapshot.Faults.Any(fault => fault.Kind == FaultKind.Journal))
        {
            return;
        }

        var now = store.Clock.GetUtcNow();
        foreach (var message in snapshot.Messages.Where(message => IsDue(message, now) && !underWay.ContainsKey(message.Queued.Number)))
        {
            var isTooOld = now - message.QueuedAt > LongestDelay;
            underWay[message.Queued.Number] = Task.Run(() => Try(message, snapshot, isTooOld));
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

    private static bool IsDue(QueuedMessage message, DateTimeOffset now) =>
        !message.IsGivenUp && message.LastAt.AddSeconds(SecondsBeforeTry[message.Tries]) <= now;

    private static bool IsOvertaken(QueuedMessage message, DeskSnapshot snapshot)
    {
        if (snapshot.Find(message.Queued.Event) is not { } eventView)
        {
            return false;
        }

        var queued = message.Queued.Number;
        var isRetracted = eventView.DeskEvent.Releases.Exists(release => release.IsRetraction && release.Entry > queued);
        var hasNewsSince = eventView.Arrival.IsNews && eventView.Arrival.Id.Entry > queued;
        return isRetracted || (hasNewsSince && message.Tries > 0);
    }

    private static SendOutcome OutOfDate(QueuedMessage message) =>
        SendOutcome.Final(message.Tries == 0 ? "It is out of date, and was not sent." : $"It is now out of date. {message.Failure}");

    private async Task Try(QueuedMessage message, DeskSnapshot snapshot, bool isTooOld)
    {
        var outcome = isTooOld || IsOvertaken(message, snapshot) ? OutOfDate(message) : await Send(message, snapshot);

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
        store.Change(() => store.Append(tried, eventId: message.Queued.Event));
    }

    private async Task<SendOutcome> Send(QueuedMessage message, DeskSnapshot snapshot)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stop.Token);
        timeout.CancelAfter(LongestTry);
        var address = snapshot.Addresses.Contacts.GetValueOrDefault(message.What.Contact);
        if (message.What.Channel == MessageChannel.Email && address is { Email.Count: > 0 } && snapshot.Addresses.Mail is { } server)
        {
            return await new MailSender(message, server, address.Email).Send(LastTryOf(message), timeout.Token);
        }

        if (message.What.Channel == MessageChannel.Webhook && address?.Webhook is { } url)
        {
            return await Post(message, url, snapshot.Active.Office.Id, timeout.Token);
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

    private async Task<SendOutcome> Post(QueuedMessage message, Uri url, OfficeId office, CancellationToken timeout)
    {
        var what = message.What;
        var id = message.Queued.Hash[..32];
        try
        {
            using var body = JsonContent.Create(
                new { schema = 1, id, office = $"{office}", mode = what.Mode.Word(), subject = what.Subject, text = what.Text });
            await body.LoadIntoBufferAsync(timeout);
            using var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = body };
            using var response = await http.Value.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, timeout);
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
