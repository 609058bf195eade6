using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Changes;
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

        // The action gives the page to go to, or null to stay.
        IEndpointConventionBuilder MapLeaving(string name, Func<DeskForm, string?> act) =>
            group.MapPost(name, (RequestDelegate)(context => Respond(context, act)));

        IEndpointConventionBuilder Map(string name, Action<DeskForm, ForecasterActions> act) => MapLeaving(name, form =>
        {
            act(form, desk.As(form.Who));
            return null;
        });

        Map("acknowledge", (form, actions) => actions.Acknowledge(form.All("alarm")));
        Map("dismiss", (form, actions) => actions.Dismiss(form.TextOrEmpty("dismiss")));
        Map("release", (form, _) => desk.Releases.Release(OrderIn(form), form.Who));
        Map("correct", (form, _) => desk.Releases.Correct(form.Draft, form.TextOrEmpty("correction-reason"), form.Who));
        Map("resend", (form, _) => Resend(form, desk));
        MapLeaving("retract", form => Retract(form, desk));
        Map("type", (form, _) => desk.Drafts.KeepTyping(form.Draft, form.Who));
        Map("save", (form, _) => Save(form, desk));
        Map("settle-clash", (form, _) => SettleClash(form, desk));
        Map("add-sentence", (form, _) =>
            desk.Drafts.AddSentence(form.Revision, form.Required("part"), form.Required("sentence"), form.Who));
        Map("discard-sentence", (form, _) => desk.Drafts.DiscardSentence(form.Event, form.Required("sentence"), form.Who));
        Map("confirm", Confirm);
        Map("answer", (form, actions) => actions.Answer(form.Event, form.Required("fact"), form.Text("value")));
        Map("details", GiveDetails);
        Map("on-air", (form, actions) => actions.ConfirmOnAir(form.Event, form.Number("release"), form.Transmitter));
        Map("off-air", (form, actions) => actions.TakeOffAir(form.Event, form.Number("release")));
        Map("recording", ConfirmByRecording).WithMetadata(new RequestSizeLimitAttribute(RecordingBytes));
        Map("call", (form, actions) => actions.Call(form.Event, form.TextOrEmpty("duty"), form.Has("reached")));
        Map("log", LogCall);
        Map("message", (form, actions) => actions.SendMessage(form.Event, form.TextOrEmpty("duty")));
        Map("posted", (form, _) => desk.Posts.Record(PostIn(form), form.Who));
        Map("send-post", (form, _) => desk.Posts.Send(PostIn(form), form.Who));
        Map("tick", Tick);
        Map("close", (form, actions) => actions.Close(form.Revision, form.Has("ends")));
        Map("drill-next", (form, _) => desk.Drills.PlayNext(form.Number("played")));
        Map("drill-record", (form, _) => desk.Drills.Record(form.Day("day"), form.TextOrEmpty("note"), form.Who));
        MapLeaving("felt", form => $"/?event={desk.As(form.Who).ReportFelt(FeltIn(form))}");
        MapLeaving("telephone", form => $"/?event={desk.Telephone.Enter(TelephoneForm.Read(form, desk), form.Who)}");
        MapLeaving("warn", form => $"/?event={desk.Telephone.WarnOnFelt(form.Revision, form.Who)}");
        Map("discard", (form, _) => desk.Telephone.Discard(form.Event, form.Who));
        MapLeaving("drill-start", form => StartDrill(form, desk));
        MapLeaving("drill-end", form => EndDrill(form, desk));

        var versions = routes.ServiceProvider.GetRequiredService<DeskVersions>();
        Map("version-seen", (form, _) => versions.Acknowledge(form.Required("fingerprint"), form.Who));
        Map("version-switch", (form, _) => versions.SwitchNow(form.Required("fingerprint"), form.Who));
    }

    private static void Save(DeskForm form, DutyDesk desk)
    {
        var draft = form.Draft;
        var edits = draft.Edits.ToDictionary();
        foreach (var part in form.All("undo"))
        {
            edits[part] = null;
        }

        desk.Drafts.Edit(draft with { Edits = edits }, form.Who);
    }

    private static void SettleClash(DeskForm form, DutyDesk desk) =>
        desk.Drafts.SettleClash(form.Revision, form.Required("part"), PageId.TryParse(form.Text("of")), form.Has("use"), form.Who);

    private static void Resend(DeskForm form, DutyDesk desk)
    {
        var transmitter = CallSign.TryParse(form.TextOrEmpty("resend-to")) ?? throw new ActionRefusedException("Choose the transmitter.");
        desk.Releases.Resend(form.Draft, transmitter, form.TextOrEmpty("resend-reason"), form.Who);
    }

    private static string Retract(DeskForm form, DutyDesk desk)
    {
        var arrival = form.Required("arrival", ArrivalId.TryParse);
        var order = new RetractionOrder(form.Event, arrival, form.TextOrEmpty("seen"), form.TextOrEmpty("reason"), form.Has("stands"));
        desk.Retractions.Retract(order, form.Who);
        return $"/?event={form.Event}";
    }

    private static void Confirm(DeskForm form, ForecasterActions actions)
    {
        if (!form.Has("sure"))
        {
            throw new ActionRefusedException("Tick the box to say that you have checked.");
        }

        actions.Confirm(form.Revision, form.Text("zones"));
    }

    private static void GiveDetails(DeskForm form, ForecasterActions actions) => actions.GiveDetails(
        form.Event,
        form.TextOrEmpty("impacts"),
        form.TextOrEmpty("tides"),
        form.TextOrEmpty("signature"),
        form.TextOrEmpty("email"),
        form.TextOrEmpty("phone"),
        form.TextOrEmpty("felt-in"));

    private static void ConfirmByRecording(DeskForm form, ForecasterActions actions)
    {
        var eventId = form.Event;
        var transmitter = form.Transmitter ?? throw DeskForm.Missing("transmitter");
        if (form.Files() is not [var file])
        {
            throw new ActionRefusedException("Choose a recording.");
        }

        actions.ConfirmByRecording(eventId, transmitter, file.Bytes);
    }

    private static void LogCall(DeskForm form, ForecasterActions actions)
    {
        var eventId = DeskEventId.TryParse(form.Text("event"));
        actions.LogCall(eventId, isIncoming: form.Text("direction") == "in", form.TextOrEmpty("party"), form.TextOrEmpty("note"));
    }

    private static void Tick(DeskForm form, ForecasterActions actions)
    {
        if (form.Initials.Length == 0)
        {
            throw new ActionRefusedException("Type your initials first.");
        }

        actions.Tick(form.Event, form.TextOrEmpty("duty"), form.Has("done"));
    }

    private static string StartDrill(DeskForm form, DutyDesk desk)
    {
        if (form.Text("story") is { } steps)
        {
            desk.Drills.Start(DrillScript.ParseStory(steps), form.Number("every"), form.Who);
        }
        else
        {
            desk.Drills.Start(form.Files(), form.Who);
        }

        return "/";
    }

    private static string EndDrill(DeskForm form, DutyDesk desk)
    {
        DateOnly? heldOn = form.Has("complete") ? DeskView.Of(desk).Today : null;
        desk.Drills.End(heldOn, form.Who);
        return "/drills";
    }

    private static ReleaseOrder OrderIn(DeskForm form)
    {
        var order = ReleaseOrder.Of(form.Draft);
        if (form.Text("only") is { } product)
        {
            return order with { Products = [product] };
        }

        var transmitters = form.All("send").Select(id => CallSign.TryParse(id) ?? throw DeskForm.Missing("send"));
        return order with { Transmitters = [.. transmitters], Products = form.All("product"), Messages = form.All("tell") };
    }

    private static PostOrder PostIn(DeskForm form) =>
        new(form.Event, form.Required("duty"), form.Required("seen"), form.TextOrEmpty("text"));

    private static JournalEvent.Felt FeltIn(DeskForm form)
    {
        string? Line(string name) => form.Text(name) is { } typed ? TypedInput.Line(typed) : null;

        var shaking = Words.Parse<Shaking>(form.TextOrEmpty("shaking"))
            ?? throw new ActionRefusedException("Say how hard the ground shook.");
        var seconds = form.Amount("seconds", Facts.ShakingTime) ?? throw new ActionRefusedException("Say how long the ground shook.");
        var mmi = (int?)form.Amount("mmi", Facts.Mmi);
        var magnitude = form.Amount("magnitude", Facts.Magnitude);
        return new JournalEvent.Felt(shaking, (int)seconds, mmi, magnitude, Line("place"), Line("damage"), form.Text("mode") == "drill");
    }

    private static async Task Respond(HttpContext context, Func<DeskForm, string?> act)
    {
        var fields = context.Request.HasFormContentType ? await context.Request.ReadFormAsync() : FormCollection.Empty;
        var form = new DeskForm(context, fields);
        try
        {
            // An action can wait for speech or the disk, and must not hold a thread that pages need.
            var nextPage = await Task.Factory.StartNew(() => act(form), TaskCreationOptions.LongRunning);
            if (form.Has("initials"))
            {
                var cookie = new CookieOptions { SameSite = SameSiteMode.Strict, HttpOnly = true, MaxAge = TimeSpan.FromHours(8) };
                context.Response.Cookies.Append(DeskForm.InitialsCookie, form.Initials, cookie);
            }

            // The page's script asks for plain text. A browser without it is sent back.
            var result = context.Request.Headers.Accept == "text/plain" ? Results.Text(nextPage ?? "") : Results.Redirect(nextPage ?? "/");
            await result.ExecuteAsync(context);
        }
        catch (Exception refusal) when (refusal is ActionRefusedException or InputException)
        {
            await context.Refuse(StatusCodes.Status409Conflict, refusal.Message);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            await context.Refuse(
                StatusCodes.Status507InsufficientStorage,
                $"This was NOT done, because the desk cannot write to its disk. {failure.Message}");
        }
    }
}
