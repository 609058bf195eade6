using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Unwrapping;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Delivery;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Everything of the desk that is neither a page nor a form.</summary>
internal static class DeskApi
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(20);

    public static void MapDeskApi(this IEndpointRouteBuilder routes, DutyDesk desk)
    {
        routes.MapPost("/api/bulletins", (HttpRequest request) => Intake(request, desk))
            .WithMetadata(new TakesTokenAttribute(), new RequestSizeLimitAttribute(BulletinLimits.MaxBytes));
        routes.MapGet("/api/plans", () => Json(Plans(desk.Snapshot))).WithMetadata(new TakesTokenAttribute());

        // Over TLS a browser speaks HTTP/2, which opens a WebSocket with CONNECT.
        routes.MapMethods("/desk/changes", [HttpMethods.Get, HttpMethods.Connect], context => WhilePageIsOpen(context, desk));
        routes.MapGet("/desk/voice/{eventId}/{script}", (string eventId, string script) => Voice(desk, eventId, script));
        routes.MapGet("/record/{eventId}/timeline.csv", (string eventId) => Export(desk, eventId, TimelineCsv));
        routes.MapGet("/record/{eventId}/timeline.json", (string eventId) => Export(desk, eventId, TimelineJson));
        routes.MapGet("/record/file/{entry:long}", (long entry) => ReceivedFile(desk, entry));

        IResult TimelineJson(DeskEventId eventId, IReadOnlyList<JournalEntry> entries) =>
            Json(TimelineExport.Json(eventId, desk.Snapshot.Active.Office.Id, entries));
    }

    private static IResult TimelineCsv(DeskEventId eventId, IReadOnlyList<JournalEntry> entries)
    {
        // The byte order mark tells a spreadsheet that this is UTF-8.
        var bytes = Encoding.UTF8.GetBytes("\uFEFF" + TimelineExport.Csv(entries));
        return Results.File(bytes, "text/csv; charset=utf-8", $"event-{eventId}.csv");
    }

    private static IResult ReceivedFile(DutyDesk desk, long entry)
    {
        using var journal = Journal.OpenToRead(desk.Folder);
        if (journal.Find(entry) is not { What: JournalEvent.Received } found)
        {
            return Results.NotFound();
        }

        return Results.File(found.Attachment ?? [], "application/octet-stream", $"entry-{entry}{ExtensionOf(found.Attachment)}");
    }

    private static string ExtensionOf(ReadOnlySpan<byte> file) => file switch
    {
        _ when WrappingSignatures.IsGzip(file) => ".gz",
        _ when WrappingSignatures.IsZip(file) => ".zip",
        _ when WrappingSignatures.IsTar(file) => ".tar",
        _ => ".txt",
    };

    private static IResult Json(JsonObject document, int status = 200) =>
        Results.Text(document.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }) + "\n", "application/json", statusCode: status);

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
        var plans = ListedPlan.AllOf(snapshot);
        var document = PlanJson.Document(plans.Select(listed => listed.Plan));
        foreach (var (node, listed) in document["plans"]!.AsArray().Zip(plans))
        {
            node!["id"] = $"{listed.Arrival.Id}";
            node["event"] = listed.Arrival.Event?.ToString();
            node["state"] = listed.State.Word();
        }

        return document;
    }

    // A page that can get no socket asks for one every second, and so counts as open too.
    private static async Task WhilePageIsOpen(HttpContext context, DutyDesk desk)
    {
        var pages = context.RequestServices.GetRequiredService<OpenPages>();
        pages.Opened();
        try
        {
            await Changes(context, desk);
        }
        finally
        {
            pages.Closed();
        }
    }

    // A socket, because a browser allows only six plain connections to one host, and a seventh tab would hang the desk.
    private static async Task Changes(HttpContext context, DutyDesk desk)
    {
        if (!context.WebSockets.IsWebSocketRequest)
        {
            await context.Refuse(StatusCodes.Status400BadRequest, "This is a WebSocket.");
            return;
        }

        // A computer that has gone to sleep never closes its socket.
        var pinging = new WebSocketAcceptContext { KeepAliveInterval = Heartbeat, KeepAliveTimeout = LongestSilence };
        using var socket = await context.WebSockets.AcceptWebSocketAsync(pinging);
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

    private static IResult Voice(DutyDesk desk, string eventId, string key)
    {
        var edited = desk.Snapshot.Find(DeskEventId.TryParse(eventId))?.Edited;
        if (edited?.Scripts.FirstOrDefault(each => each.Key == key) is not { } script)
        {
            return Results.Text("That script is no longer on the desk.\n", statusCode: StatusCodes.Status404NotFound);
        }

        try
        {
            var voice = desk.SpeechCache.Listen(edited.Plan.Office, edited.FirstBroadcastOf(script));
            return Results.Bytes(voice, "audio/wav", enableRangeProcessing: true);
        }
        catch (ActionRefusedException refusal)
        {
            return Results.Text(refusal.Message + "\n", statusCode: StatusCodes.Status409Conflict);
        }
    }

    private static IResult Export(DutyDesk desk, string eventId, Func<DeskEventId, IReadOnlyList<JournalEntry>, IResult> write)
    {
        using var journal = Journal.OpenToRead(desk.Folder);
        return DeskEventId.TryParse(eventId) is { } id && journal.Of(id) is [_, ..] entries ? write(id, entries) : Results.NotFound();
    }
}
