using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.View;

internal static class NextStepChooser
{
    public static NextStep Choose(EventView eventView, DateTimeOffset now) =>
        BeforeRelease(eventView) ?? Releasing(eventView, now) ?? AfterRelease(eventView, now) ?? WhatIsLeft(eventView);

    private static NextStep? BeforeRelease(EventView eventView)
    {
        var plan = eventView.Plan;
        var isHeld = eventView.Arrival.IsHeld;

        // Zones that could be read never wait for those that could not.
        if (plan.NeedsZones && (isHeld || plan.NewsWithoutZones is not null))
        {
            return new NextStep.Confirm(AsksZones: true);
        }

        if (isHeld && !plan.IsLevelUnknown)
        {
            return new NextStep.Confirm(AsksZones: false);
        }

        if (eventView.DeskEvent.IsOvertaken)
        {
            return new NextStep.GoToAlert();
        }

        if (plan.IsLevelUnknown)
        {
            return new NextStep.GetWholeCopy();
        }

        if (plan.IsThreatAbroad && eventView.IsPending)
        {
            return new NextStep.ReadThreatAbroad();
        }

        return null;
    }

    private static NextStep? Releasing(EventView eventView, DateTimeOffset now)
    {
        if (eventView.IsWithdrawn)
        {
            return eventView.Plan.Broadcasts.Any(each => each.IsCancellation) ? new NextStep.RestoreAlert() : null;
        }

        if (eventView.OnAir.NeedsCorrection)
        {
            return new NextStep.SendCorrection();
        }

        if (eventView.Waiting.Count > 0 && !eventView.IsOnRadio)
        {
            return new NextStep.ReleaseToRadio(IsDue: eventView.Plan.Broadcasts.Any(each => each.Justification.Strength.IsDue()));
        }

        if (eventView.Plan.OwnWarning?.Justification.Strength.IsDue() == true)
        {
            return new NextStep.BeginOwnWarning(IsDue: true);
        }

        if (NextCall(eventView) is { } call && (call.IsBeforeRelease || eventView.Arrival.Felt is not null))
        {
            return new NextStep.MakeCall(call);
        }

        if (eventView.IsPending && eventView.Plan.NeedsDetails)
        {
            return new NextStep.FillInDetails();
        }

        var products = eventView.Edited.Products;
        if (Overdue(eventView, CountdownKind.Statement, now) is { } statement)
        {
            return new NextStep.IssueProduct(products.First(product => product.Key == statement.Subject), statement);
        }

        if (!eventView.DeskEvent.CurrentReleases.Any() && products.FirstOrDefault(eventView.GoesWithRelease) is { } due)
        {
            return new NextStep.IssueProduct(due);
        }

        return null;
    }

    private static NextStep? AfterRelease(EventView eventView, DateTimeOffset now)
    {
        if (Overdue(eventView, CountdownKind.OffAir, now) is { } cancellation)
        {
            return new NextStep.TakeOffAir(cancellation);
        }

        if (eventView.DeskEvent.Playing.FirstOrDefault(release => release.Unheard.Any()) is { } unheard)
        {
            return new NextStep.ListenOnAir(unheard.Entry);
        }

        if (eventView.Countdowns.FirstOrDefault(countdown => countdown.Task is not null && countdown.Due <= now) is { } deadline)
        {
            return new NextStep.CatchUp(deadline);
        }

        if (Overdue(eventView, CountdownKind.CenterBulletin, now) is { } bulletin)
        {
            return new NextStep.CheckFeed(bulletin);
        }

        return null;
    }

    private static NextStep WhatIsLeft(EventView eventView)
    {
        var deskEvent = eventView.DeskEvent;
        if (NextCall(eventView) is { } call)
        {
            return new NextStep.MakeCall(call);
        }

        if (eventView.Plan.OwnWarning is not null)
        {
            return new NextStep.BeginOwnWarning(IsDue: false);
        }

        if (eventView.Posts.FirstOrDefault(open => IsStillDue(open) && eventView.CanPassOn(open.Task)) is { } post)
        {
            return new NextStep.SendPost(post.Task);
        }

        var hasDrafts = eventView.Edited.Products.Count > 0;
        if (eventView.IsPending && eventView.Plan.Questions.Count > 0 && !hasDrafts)
        {
            return new NextStep.AnswerQuestion();
        }

        if (eventView.IsPending && hasDrafts && !deskEvent.AlertStands)
        {
            return new NextStep.ChooseDraft();
        }

        var itemsLeft = eventView.Checklist.Count(IsStillDue);
        if (itemsLeft > 0)
        {
            return new NextStep.FinishChecklist(itemsLeft);
        }

        if (deskEvent.AlertStands || deskEvent.IsDrill || eventView.Countdowns.Count > 0)
        {
            return new NextStep.Wait();
        }

        return new NextStep.CloseEvent();
    }

    private static DeskTask? NextCall(EventView eventView) => eventView.Calls.FirstOrDefault(IsStillDue)?.Task;

    private static bool IsStillDue(OpenTask open) => open.Done is null && open.Task.Strength.IsDue();

    private static Countdown? Overdue(EventView eventView, CountdownKind kind, DateTimeOffset now) =>
        eventView.Countdowns.FirstOrDefault(countdown => countdown.Kind == kind && countdown.Due <= now);
}
