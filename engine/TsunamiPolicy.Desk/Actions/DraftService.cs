using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>
/// Keeps what forecasters type, in the one draft that every page shows. What it cannot take throws <see cref="ActionRefusedException"/>.
/// </summary>
internal sealed class DraftService(DeskStore store)
{
    /// <summary>Keeps the text whatever has happened meanwhile: in the draft, as a clash, or as sentences to offer again.</summary>
    public void KeepTyping(DraftOrder order, string who) => store.Change(() =>
    {
        var eventView = store.ViewOf(order.Revision.Event);
        if (eventView.Arrival.Id == order.Revision.Arrival)
        {
            Apply(eventView, order, who);
        }
        else
        {
            KeepForReplacedPlan(eventView.DeskEvent, order, who);
        }
    });

    /// <summary>For a button, which acts only on a plan that its page has shown.</summary>
    /// <returns>The plan as it now is.</returns>
    public EventView Edit(DraftOrder order, string who) => store.Change(() =>
    {
        var eventView = store.ViewOf(order.Revision.Event);
        ActionRefusedException.ThrowIfAny(ReleaseChecks.WhyOutOfDate(eventView, order));
        if (Apply(eventView, order, who) is [var clashed, ..])
        {
            throw new ActionRefusedException(
                $"Someone else changed the {clashed.Title} while you typed, so nothing was sent. Choose which text to keep.");
        }

        return store.ViewOf(order.Revision.Event);
    });

    /// <param name="page">The page whose text clashed.</param>
    public void SettleClash(PlanRevision seen, string part, PageId? page, bool isUsed, string who) => store.Change(() =>
    {
        var eventView = Seen(seen);
        var clash = eventView.DeskEvent.Draft.FindClash(part, page) ?? throw new ActionRefusedException("That has been settled already.");
        if (isUsed)
        {
            Replace(eventView, TextOf(eventView.Edited, part), clash.What.Text, page: null, who);
        }

        store.Append(new JournalEvent.ClashSettled(part, page, isUsed), who, seen.Event);
    });

    /// <summary>Puts a sentence that was typed into an earlier plan at the end of a part.</summary>
    public void AddSentence(PlanRevision seen, string part, string sentenceKey, string who) => store.Change(() =>
    {
        var eventView = store.ViewOf(seen.Event);
        if (eventView.Arrival.Id != seen.Arrival)
        {
            throw new ActionRefusedException("A newer bulletin has replaced that plan. This is the new plan.");
        }

        var text = TextOf(eventView.Edited, part);
        var sentence = Offered(eventView, sentenceKey);
        if (!text.Has(sentence))
        {
            Replace(eventView, text, TypedInput.Edit($"{text.Part.Text}\n\n{sentence.Text}"), page: null, who);
        }
    });

    public void DiscardSentence(DeskEventId eventId, string sentenceKey, string who) => store.Change(() =>
    {
        var sentence = Offered(store.ViewOf(eventId), sentenceKey);
        store.Append(new JournalEvent.SentenceDiscarded(sentence), who, eventId);
    });

    private static EditableText TextOf(EditedPlan edited, string part) =>
        edited.FindText(part) ?? throw new ActionRefusedException("The plan no longer has the text that you edited. Look it over again.");

    private static OwnSentence Offered(EventView eventView, string key) =>
        eventView.DeskEvent.Draft.Offered.FirstOrDefault(sentence => sentence.Key() == key)
        ?? throw new ActionRefusedException("That sentence has been discarded.");

    private static bool Clashes(SharedDraft draft, EditableText text, DraftOrder order)
    {
        if (!order.TypedOver.TryGetValue(text.Key, out var typedOver) || !draft.Changes.TryGetValue(text.Key, out var last))
        {
            return false;
        }

        var isOwnTyping = order.Page is not null && last.What.Page == order.Page;
        return !isOwnTyping && typedOver != TextParts.DigestOf(text.Part.Text);
    }

    private EventView Seen(PlanRevision seen)
    {
        var eventView = store.ViewOf(seen.Event);
        if (eventView.Arrival.Id != seen.Arrival || eventView.Revision != seen.Revision)
        {
            throw new ActionRefusedException("The text changed again a moment ago. Look it over, and choose again.");
        }

        return eventView;
    }

    /// <returns>The texts that clashed.</returns>
    private List<EditableText> Apply(EventView eventView, DraftOrder order, string who)
    {
        var deskEvent = eventView.DeskEvent;
        var edits = order.Edits
            .Select(edit => (Text: TextOf(eventView.Edited, edit.Key), Typed: edit.Value is null ? null : TypedInput.Edit(edit.Value)))
            .ToList();
        List<EditableText> clashed = [];
        foreach (var (text, typed) in edits.Where(edit => edit.Typed != TextParts.Clean(edit.Text.Part.Text)))
        {
            if (typed is null || !Clashes(deskEvent.Draft, text, order))
            {
                Replace(store.ViewOf(deskEvent.Id), text, typed, order.Page, who);
                continue;
            }

            store.Append(new JournalEvent.EditClashed(text.Key, typed, order.Page, text.OwnSentencesOf(typed)), who, deskEvent.Id);
            clashed.Add(text);
        }

        return clashed;
    }

    private void Replace(EventView before, EditableText text, string? typed, PageId? page, string who)
    {
        var eventId = before.DeskEvent.Id;
        var kept = typed == TextParts.Clean(text.Part.Draft) ? null : typed;
        var edit = new JournalEvent.Edited(before.Arrival.Id, text.Key, kept) { Page = page, Sentences = text.OwnSentencesOf(kept ?? "") };
        store.Append(edit, who, eventId);

        var known = before.EditWarnings.Select(warning => warning.Message);
        ValueList<string> fresh = [.. store.ViewOf(eventId).EditWarnings.Select(warning => warning.Message).Except(known)];
        if (fresh.Count > 0)
        {
            store.Append(new JournalEvent.EditWarned(fresh), eventId: eventId);
        }
    }

    private void KeepForReplacedPlan(DeskEvent deskEvent, DraftOrder order, string who)
    {
        var replaced = store.State.Recent.Find(arrival => arrival.Id == order.Revision.Arrival && arrival.Event == deskEvent.Id)
            ?? throw new ActionRefusedException("That plan is no longer on the desk.");
        var asDrafted = deskEvent with { Current = replaced, Draft = new SharedDraft() };
        var edited = EditedPlan.Of(store.State.Active, asDrafted, replaced.Received);
        foreach (var (part, text) in order.Edits.Where(edit => edit.Value is not null))
        {
            var typed = TypedInput.Edit(text!);
            var sentences = TextOf(edited, part).OwnSentencesOf(typed);
            store.Append(new JournalEvent.Edited(replaced.Id, part, typed) { Page = order.Page, Sentences = sentences }, who, deskEvent.Id);
        }
    }
}
