using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>What the desk's buttons post to. These routes serve our own pages, and are no interface for programs.</summary>
internal static class DeskForms
{
    public const int RecordingBytes = 32 * 1024 * 1024;

    public static void MapDeskForms(this IEndpointRouteBuilder routes, DutyDesk desk)
    {
        var group = routes.MapGroup("/desk").WithMetadata(new ChangedByAttribute(Access.Role.Forecaster));

        // An action gives the page to go to, or null to stay.
        IEndpointConventionBuilder Goes(string name, Func<Posted, string?> act) =>
            group.MapPost(name, (RequestDelegate)(context => Respond(context, act)));
        IEndpointConventionBuilder Does(string name, Action<Posted, Logbook> act) => Goes(name, posted =>
        {
            act(posted, desk.As(posted.Who));
            return null;
        });

        Does("acknowledge", (posted, log) => log.Acknowledge(posted.All("alarm")));
        Does("dismiss", (posted, log) => log.Dismiss(posted.Text("dismiss") ?? ""));
        Does("release", (posted, _) => desk.Releases.Release(Order(posted), posted.Who));
        Does("save", (posted, _) =>
        {
            var edits = posted.Edits;
            posted.All("undo").ToList().ForEach(part => edits[part] = null);
            desk.Releases.Edit(posted.Seen, edits, posted.Who);
        });
        Does("confirm", (posted, log) =>
            log.Confirm(posted.Has("sure")
                ? posted.Seen
                : throw new RefusedException("Tick the box to say that you have checked."), posted.Text("zones")));
        Does("answer", (posted, log) =>
            log.Answer(posted.Event, posted.Text("fact") ?? throw Posted.Missing("fact"), posted.Text("value")));
        Does("details", (posted, log) =>
        {
            string Typed(string field) => posted.Text(field) ?? "";
            log.GiveDetails(
                posted.Event, Typed("impacts"), Typed("tides"), Typed("signature"), Typed("email"), Typed("phone"), Typed("felt-in"));
        });
        Does("on-air", (posted, log) => log.ConfirmOnAir(posted.Event, posted.Number("release"), posted.Transmitter));
        Does("off-air", (posted, log) => log.TakeOffAir(posted.Event, posted.Number("release")));
        Does("recording", (posted, log) => log.ConfirmByRecording(
            posted.Event, posted.Transmitter ?? throw Posted.Missing("transmitter"), posted.Files() is [var file]
                ? file.Bytes
                : throw new RefusedException("Choose a recording.")))
            .WithMetadata(new RequestSizeLimitAttribute(RecordingBytes));
        Does("call", (posted, log) => log.Call(posted.Event, posted.Text("duty") ?? "", posted.Has("reached")));
        Does("log", (posted, log) =>
            log.LogCall(ArrivalId.TryParse(posted.Text("event")), posted.Text("direction") == "in", posted.Text("party")
                ?? "", posted.Text("note") ?? ""));
        Does("message", (posted, log) => log.SendMessage(posted.Event, posted.Text("duty") ?? ""));
        Does("tick", (posted, log) =>
            log.Tick(posted.Initials.Length > 0
                ? posted.Event
                : throw new RefusedException("Type your initials first."), posted.Text("duty") ?? "", posted.Has("done")));
        Does("close", (posted, log) => log.Close(posted.Seen, posted.Has("ends")));
        Does("drill-next", (posted, _) => desk.Drills.PlayNext(posted.Number("played")));
        Does("drill-record", (posted, _) => desk.Drills.Record(posted.Day("day"), posted.Text("note") ?? "", posted.Who));
        Goes("felt", posted => $"/?event={desk.As(posted.Who).ReportFelt(Felt(posted))}");
        Goes("drill-start", posted =>
        {
            if (posted.Has("story"))
            {
                desk.Drills.Start(ExerciseScript.ParseStory(posted.Text("story")!), posted.Number("every"), posted.Who);
            }
            else
            {
                desk.Drills.Start(posted.Files(), posted.Who);
            }

            return "/";
        });
        Goes("drill-end", posted =>
        {
            desk.Drills.End(posted.Has("complete") ? new DeskView(desk.Board, desk.Now).Today : null, posted.Who);
            return "/drills";
        });
    }

    private static ReleaseOrder Order(Posted posted)
    {
        var order = posted.Text("only") is { } product
            ? new ReleaseOrder(posted.Seen, [], [product])
            : new ReleaseOrder(posted.Seen, [.. posted.All("send").Select(id => CallSign.TryParse(id) ?? throw Posted.Missing("send"))],
                posted.All("product"))
            {
                Messages = posted.All("tell"),
            };
        return order with { Edits = posted.Edits, ConfirmsDoubt = posted.Has("despite") };
    }

    private static Happening.Felt Felt(Posted posted) => new(
        Words.Parse<Shaking>(posted.Text("shaking") ?? "") ?? throw new RefusedException("Say how hard the ground shook."),
        (int)(posted.Amount("seconds", Facts.ShakingTime) ?? throw new RefusedException("Say how long the ground shook.")),
        (int?)posted.Amount("mmi", Facts.Mmi),
        posted.Amount("magnitude", Facts.Magnitude),
        posted.Text("place") is { } place ? Logbook.Line(place) : null,
        posted.Text("damage") is { } damage ? Logbook.Line(damage) : null,
        posted.Text("mode") == "drill");

    private static async Task Respond(HttpContext context, Func<Posted, string?> act)
    {
        var posted = new Posted(context, context.Request.HasFormContentType ? await context.Request.ReadFormAsync() : FormCollection.Empty);
        try
        {
            // An action can wait for speech or the disk, and must not hold a thread that pages need.
            var next = await Task.Factory.StartNew(() => act(posted), TaskCreationOptions.LongRunning);
            if (posted.Has("initials"))
            {
                context.Response.Cookies.Append(Posted.InitialsCookie, posted.Initials,
                    new() { SameSite = SameSiteMode.Strict, HttpOnly = true, MaxAge = TimeSpan.FromHours(8) });
            }

            // The page's script asks for plain text. A browser without it is sent back.
            await (context.Request.Headers.Accept == "text/plain" ? Results.Text(next ?? "") : Results.Redirect(next ?? "/"))
                .ExecuteAsync(context);
        }
        catch (Exception refusal) when (refusal is RefusedException or InputException)
        {
            await Gate.Refuse(context, StatusCodes.Status409Conflict, refusal.Message);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            await Gate.Refuse(context, StatusCodes.Status507InsufficientStorage,
                $"This was NOT done, because the desk cannot write to its disk. {failure.Message}");
        }
    }
}
