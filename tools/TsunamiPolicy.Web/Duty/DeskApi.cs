using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Unwrapping;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Everything of the desk that is neither a page nor a form.</summary>
internal static class DeskApi
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(5);

    public static void MapDeskApi(this IEndpointRouteBuilder routes, DutyDesk desk)
    {
        routes.MapPost("/api/bulletins", (HttpRequest request) => Intake(request, desk))
            .WithMetadata(new TakesToken(), new RequestSizeLimitAttribute(BulletinLimits.MaxBytes));
        routes.MapGet("/api/plans", () => Json(Plans(desk.Snapshot))).WithMetadata(new TakesToken());
        routes.MapGet("/desk/changes", (RequestDelegate)(context => Changes(context, desk)));
        routes.MapGet("/desk/voice/{incident}/{script}", (string incident, string script) => Voice(desk, incident, script));
        routes.MapGet("/record/{incident}/timeline.csv", (string incident) => Export(desk, incident, (id, entries) =>
            Results.File(Encoding.UTF8.GetBytes("\uFEFF" + Timeline.Csv(entries)), "text/csv; charset=utf-8", $"event-{id}.csv")));
        routes.MapGet("/record/{incident}/timeline.json", (string incident) => Export(desk, incident, (id, entries) =>
            Json(Timeline.Json(id, desk.Snapshot.Active.Office.Id, entries))));
        routes.MapGet("/record/file/{entry:long}", (long entry) =>
        {
            using var journal = Journal.OpenToRead(desk.Folder);
            return journal.Find(entry) is { What: JournalEvent.Received } found
                ? Results.File(found.Attachment ?? [], "application/octet-stream", $"entry-{entry}{ExtensionOf(found.Attachment)}")
                : Results.NotFound();
        });
    }

    private static string ExtensionOf(ReadOnlySpan<byte> file) => file switch
    {
        _ when WrappingSignatures.IsGzip(file) => ".gz",
        _ when WrappingSignatures.IsZip(file) => ".zip",
        _ when WrappingSignatures.IsTar(file) => ".tar",
        _ => ".txt",
    };

    private static IResult Json(JsonObject document, int status = 200) =>
        Results.Text(document.ToJsonString(new() { WriteIndented = true }) + "\n", "application/json", statusCode: status);

    private static async Task<IResult> Intake(HttpRequest request, DutyDesk desk)
    {
        using var body = new MemoryStream();

        // A form's upload, as from curl -F, is a MIME message but for the header that names its boundary.
        if (request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            body.Write(Encoding.UTF8.GetBytes($"Content-Type: {request.ContentType}\r\n\r\n"));
        }

        try
        {
            await request.Body.CopyToAsync(body);
        }
        catch (BadHttpRequestException refusal)
        {
            return Results.Text(refusal.Message + "\n", statusCode: refusal.StatusCode);
        }

        const string Name = "a posted bulletin";
        try
        {
            var entry = await Task.Factory.StartNew(() => desk.Accept(Name, body.ToArray()), TaskCreationOptions.LongRunning);
            var errors = desk.Snapshot.Unreadable.Where(file => file.Id.Entry == entry.Number).Select(file => file.Reason).ToList();
            var status = errors.Count == 0 ? StatusCodes.Status202Accepted : StatusCodes.Status422UnprocessableEntity;
            return Json(new() { ["schema"] = 1, ["entry"] = entry.Number, ["errors"] = PlanJson.Texts(errors) }, status);
        }
        catch (IOException failure)
        {
            return Results.Text(
                $"The bulletin was NOT accepted. {failure.Message}\n", statusCode: StatusCodes.Status507InsufficientStorage);
        }
    }

    private static JsonObject Plans(DeskSnapshot snapshot)
    {
        var all = snapshot.EventViews.Select(eventView => (eventView.Arrival, eventView.Plan)).UnionBy(snapshot.Recent, each => each.Arrival.Id)
            .OrderBy(each => (each.Arrival.Id.Entry, each.Arrival.Id.Part)).ToList();
        var document = PlanJson.Document(all.Select(each => AsSent(each.Plan, each.Arrival, snapshot.Find(each.Arrival.Event))));
        foreach (var (node, (arrival, _)) in document["plans"]!.AsArray().Zip(all))
        {
            var eventView = snapshot.Find(arrival.Event) is { } open && open.Arrival.Id == arrival.Id ? open : null;
            node!["id"] = $"{arrival.Id}";
            node["event"] = arrival.Event?.ToString();
            node["state"] = eventView is null or { DeskEvent.IsOvertaken: true } ? "past" : eventView.IsPending
                ? "pending"
                : eventView.DeskEvent.CurrentReleases.Any() ? "released" : "idle";
        }

        return document;
    }

    private static Plan AsSent(Plan plan, Arrival arrival, EventView? eventView)
    {
        var sent = eventView?.DeskEvent.Releases.Where(release => release.What.Arrival == arrival.Id)
            .SelectMany(release => release.What.Broadcasts).ToList() ?? [];
        return plan with
        {
            Broadcasts =
            [
                .. plan.Broadcasts.Select(planned => sent.Find(each =>
                        (each.Transmitter, each.Language, each.Level, each.IsCancellation) == (planned.Transmitter.Id, planned.Language,
                            planned.Level, planned.IsCancellation)) is { } match
                    ? planned with { Headers = match.Headers, Audio = match.Audio, Script = Script.Fixed(match.Text) }
                    : planned),
            ],
        };
    }

    // A socket, because a browser allows only six plain connections to one host, and a seventh tab would hang the desk.
    private static async Task Changes(HttpContext context, DutyDesk desk)
    {
        if (!context.WebSockets.IsWebSocketRequest)
        {
            await AccessMiddleware.Refuse(context, StatusCodes.Status400BadRequest, "This is a WebSocket.");
            return;
        }

        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        var stopping = context.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        var closed = socket.ReceiveAsync(new byte[16], stopping);
        try
        {
            while (!closed.IsCompleted)
            {
                var version = desk.Snapshot.Version;
                await socket.SendAsync(Encoding.UTF8.GetBytes($"{version}"), WebSocketMessageType.Text, endOfMessage: true, stopping);
                await desk.Store.NextChange(version).WaitAsync(Heartbeat, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        catch (Exception gone) when (gone is WebSocketException or OperationCanceledException)
        {
            // The page was closed, or the server is stopping.
        }
    }

    private static IResult Voice(DutyDesk desk, string incident, string key)
    {
        try
        {
            return desk.Snapshot.Find(ArrivalId.TryParse(incident)) is { } eventView
                && eventView.Edited.Scripts.FirstOrDefault(script => script.Key == key) is { } found
                ? Results.Bytes(desk.SpeechCache.Listen(eventView.Plan.Office, eventView.Plan.Broadcasts[found.Broadcasts[0]]), "audio/wav",
                    enableRangeProcessing: true)
                : Results.Text("That script is no longer on the desk.\n", statusCode: StatusCodes.Status404NotFound);
        }
        catch (ActionRefusedException refusal)
        {
            return Results.Text(refusal.Message + "\n", statusCode: StatusCodes.Status409Conflict);
        }
    }

    private static IResult Export(DutyDesk desk, string incident, Func<ArrivalId, IReadOnlyList<JournalEntry>, IResult> write)
    {
        using var journal = Journal.OpenToRead(desk.Folder);
        return ArrivalId.TryParse(incident) is { } id && journal.Of(id) is [_, ..] entries ? write(id, entries) : Results.NotFound();
    }
}
