using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>What the desk's buttons post to. These routes serve our own pages, and are no interface for programs.</summary>
internal static class DeskForms
{
    public const int RecordingBytes = 32 * 1024 * 1024;

    public static void MapDeskForms(this IEndpointRouteBuilder routes, DutyDesk desk)
    {
        var group = routes.MapGroup("/desk").WithMetadata(new ChangedByAttribute(AccountRole.Forecaster));

        // An action gives the page to go to, or null to stay.
        IEndpointConventionBuilder Goes(string name, Func<DeskForm, string?> act) =>
            group.MapPost(name, (RequestDelegate)(context => Respond(context, act)));
        IEndpointConventionBuilder Does(string name, Action<DeskForm, ForecasterActions> act) => Goes(name, form =>
        {
            act(form, desk.As(form.Who));
            return null;
        });

        Does("acknowledge", (form, log) => log.Acknowledge(form.All("alarm")));
        Does("dismiss", (form, log) => log.Dismiss(form.Text("dismiss") ?? ""));
        Does("release", (form, _) => desk.Releases.Release(Order(form), form.Who));
        Does("save", (form, _) =>
        {
            var edits = form.Edits;
            form.All("undo").ToList().ForEach(part => edits[part] = null);
            desk.Releases.Edit(form.Revision, edits, form.Who);
        });
        Does("confirm", (form, log) =>
            log.Confirm(form.Has("sure")
                ? form.Revision
                : throw new ActionRefusedException("Tick the box to say that you have checked."), form.Text("zones")));
        Does("answer", (form, log) =>
            log.Answer(form.Event, form.Text("fact") ?? throw DeskForm.Missing("fact"), form.Text("value")));
        Does("details", (form, log) =>
        {
            string Typed(string field) => form.Text(field) ?? "";
            log.GiveDetails(
                form.Event, Typed("impacts"), Typed("tides"), Typed("signature"), Typed("email"), Typed("phone"), Typed("felt-in"));
        });
        Does("on-air", (form, log) => log.ConfirmOnAir(form.Event, form.Number("release"), form.Transmitter));
        Does("off-air", (form, log) => log.TakeOffAir(form.Event, form.Number("release")));
        Does("recording", (form, log) => log.ConfirmByRecording(
            form.Event, form.Transmitter ?? throw DeskForm.Missing("transmitter"), form.Files() is [var file]
                ? file.Bytes
                : throw new ActionRefusedException("Choose a recording.")))
            .WithMetadata(new RequestSizeLimitAttribute(RecordingBytes));
        Does("call", (form, log) => log.Call(form.Event, form.Text("duty") ?? "", form.Has("reached")));
        Does("log", (form, log) =>
            log.LogCall(ArrivalId.TryParse(form.Text("event")), form.Text("direction") == "in", form.Text("party")
                ?? "", form.Text("note") ?? ""));
        Does("message", (form, log) => log.SendMessage(form.Event, form.Text("duty") ?? ""));
        Does("tick", (form, log) =>
            log.Tick(form.Initials.Length > 0
                ? form.Event
                : throw new ActionRefusedException("Type your initials first."), form.Text("duty") ?? "", form.Has("done")));
        Does("close", (form, log) => log.Close(form.Revision, form.Has("ends")));
        Does("drill-next", (form, _) => desk.Drills.PlayNext(form.Number("played")));
        Does("drill-record", (form, _) => desk.Drills.Record(form.Day("day"), form.Text("note") ?? "", form.Who));
        Goes("felt", form => $"/?event={desk.As(form.Who).ReportFelt(Felt(form))}");
        Goes("drill-start", form =>
        {
            if (form.Has("story"))
            {
                desk.Drills.Start(DrillScript.ParseStory(form.Text("story")!), form.Number("every"), form.Who);
            }
            else
            {
                desk.Drills.Start(form.Files(), form.Who);
            }

            return "/";
        });
        Goes("drill-end", form =>
        {
            desk.Drills.End(form.Has("complete") ? new DeskView(desk.Snapshot, desk.Now).Today : null, form.Who);
            return "/drills";
        });
    }

    private static ReleaseOrder Order(DeskForm form)
    {
        var order = form.Text("only") is { } product
            ? new ReleaseOrder(form.Revision, [], [product])
            : new ReleaseOrder(form.Revision, [.. form.All("send").Select(id => CallSign.TryParse(id) ?? throw DeskForm.Missing("send"))],
                form.All("product"))
            {
                Messages = form.All("tell"),
            };
        return order with { Edits = form.Edits, ConfirmsDoubt = form.Has("despite") };
    }

    private static JournalEvent.Felt Felt(DeskForm form) => new(
        Words.Parse<Shaking>(form.Text("shaking") ?? "") ?? throw new ActionRefusedException("Say how hard the ground shook."),
        (int)(form.Amount("seconds", Facts.ShakingTime) ?? throw new ActionRefusedException("Say how long the ground shook.")),
        (int?)form.Amount("mmi", Facts.Mmi),
        form.Amount("magnitude", Facts.Magnitude),
        form.Text("place") is { } place ? ForecasterActions.Line(place) : null,
        form.Text("damage") is { } damage ? ForecasterActions.Line(damage) : null,
        form.Text("mode") == "drill");

    private static async Task Respond(HttpContext context, Func<DeskForm, string?> act)
    {
        var form = new DeskForm(context, context.Request.HasFormContentType ? await context.Request.ReadFormAsync() : FormCollection.Empty);
        try
        {
            // An action can wait for speech or the disk, and must not hold a thread that pages need.
            var next = await Task.Factory.StartNew(() => act(form), TaskCreationOptions.LongRunning);
            if (form.Has("initials"))
            {
                context.Response.Cookies.Append(DeskForm.InitialsCookie, form.Initials,
                    new() { SameSite = SameSiteMode.Strict, HttpOnly = true, MaxAge = TimeSpan.FromHours(8) });
            }

            // The page's script asks for plain text. A browser without it is sent back.
            await (context.Request.Headers.Accept == "text/plain" ? Results.Text(next ?? "") : Results.Redirect(next ?? "/"))
                .ExecuteAsync(context);
        }
        catch (Exception refusal) when (refusal is ActionRefusedException or InputException)
        {
            await AccessMiddleware.Refuse(context, StatusCodes.Status409Conflict, refusal.Message);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            await AccessMiddleware.Refuse(context, StatusCodes.Status507InsufficientStorage,
                $"This was NOT done, because the desk cannot write to its disk. {failure.Message}");
        }
    }
}
