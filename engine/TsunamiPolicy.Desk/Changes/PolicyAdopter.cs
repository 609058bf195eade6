using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Changes;

/// <summary>Chooses the policy that the desk runs, and journals each change or refusal. Not thread-safe.</summary>
internal sealed class PolicyAdopter(DeskStore store, PolicyWatch watch)
{
    private bool isResultRecorded;
    private volatile ActivePolicy? waiting;

    /// <summary>The version that takes over once the event is over. May be read from anywhere.</summary>
    public ActivePolicy? Waiting => waiting;

    private DateTimeOffset Now => store.Clock.GetUtcNow();

    /// <summary>The files as they are now, or else the journal's last good version, or else a stand-in.</summary>
    /// <exception cref="InputException">There is none of these, or the journal is another office's.</exception>
    public static ActivePolicy ChooseFirst(PolicyLoadResult loadResult, JournalEntry? lastGood, string folder)
    {
        var active = loadResult.Active is { } found ? BeforeSwitchTo(found, lastGood) : null;
        active ??= lastGood is null ? loadResult.FindStandIn() : ActivePolicy.Of(lastGood);
        if (active is null)
        {
            throw new InputException(loadResult.Refusal!);
        }

        if (lastGood?.What is JournalEvent.PolicyLoaded { Office: var owner } && owner != active.Office.Id)
        {
            throw new InputException($"{folder}: this folder holds the journal of {owner}. Give {active.Office.Id} a folder of its own.");
        }

        return active;
    }

    public void LookForChange()
    {
        var loadResult = watch.Look();
        var snapshot = store.Snapshot;
        var refusal = WhyRefused(loadResult, snapshot.Active);
        var settled = waiting is not null && EventInProgress.Among(snapshot.EventViews, Now) ? waiting : snapshot.Active;
        var isOtherPolicy = refusal is null && loadResult.Active != settled;
        if (!isResultRecorded || isOtherPolicy || refusal != snapshot.PolicyRefusal)
        {
            store.Change(AdoptLatest);
        }
    }

    /// <summary>Takes up what the last look at the files found. Use it within a change.</summary>
    public void AdoptLatest()
    {
        var loadResult = watch.Latest;
        var refusal = WhyRefused(loadResult, store.State.Active);
        waiting = null;
        try
        {
            if (refusal is not null)
            {
                Refuse(refusal);
            }
            else if (loadResult.Active is { } active)
            {
                waiting = SwitchRules.IsSwitch(store.State.Active, active) && IsInEvent() ? active : null;
                Adopt(waiting is null ? active : store.State.Active);
            }

            store.PolicyRefusal = refusal;
            isResultRecorded = true;
        }
        catch (IOException)
        {
            // The fault is on the page, and the next look tries again.
            isResultRecorded = false;
        }
    }

    /// <summary>Switches during the event, on the forecaster's word. May be called from anywhere.</summary>
    /// <param name="fingerprint">That of the version which the forecaster was shown.</param>
    /// <exception cref="ActionRefusedException">That version is not waiting.</exception>
    public void SwitchNow(string fingerprint, string who) => store.Change(() =>
    {
        if (waiting is not { } next || next.Provenance.Fingerprint.Value != fingerprint)
        {
            throw new ActionRefusedException("That version is no longer waiting. Nothing was done.");
        }

        store.Append(new JournalEvent.SwitchOrdered($"{next.Policy.Version}"), who);
        Adopt(next);
        waiting = null;
    });

    // A desk starts on what it last ran, since it cannot know whether it is in an event until it has read its journal.
    private static ActivePolicy BeforeSwitchTo(ActivePolicy found, JournalEntry? lastGood)
    {
        if (lastGood?.What is not JournalEvent.PolicyLoaded loaded || !SwitchRules.TakesBundles(found))
        {
            return found;
        }

        try
        {
            var files = PolicySnapshot.Unpack(lastGood.Attachment ?? []);
            var isSwitch = loaded.Office == found.Office.Id && SwitchRules.IsSwitch(loaded.Policy, files, found);
            return isSwitch ? new ActivePolicy(files, loaded.Policy) : found;
        }
        catch (InputException)
        {
            return found;
        }
    }

    private bool IsInEvent()
    {
        try
        {
            return EventInProgress.Among(store.State.OpenEvents.Open.Select(store.EventViews.Of), Now);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // An event whose plan meets a bug is still an event, and the store shows that fault.
            return true;
        }
    }

    private string? WhyRefused(PolicyLoadResult loadResult, ActivePolicy running)
    {
        var ownOffice = running.Office.Id;
        if (loadResult.Active is { } found && found.Office.Id != ownOffice)
        {
            return $"The profile is now that of {found.Office.Id}, and this is the desk of {ownOffice}.";
        }

        return loadResult.Refusal ?? SwitchRules.WhyNotBack(running, loadResult, Now);
    }

    private void Refuse(string refusal)
    {
        var state = store.State;

        // A journal begins with its policy, even when that is a stand-in.
        if (state.PolicyLoaded is null)
        {
            store.Append(PolicyWatch.Describe(state.Active), attachment: state.Active.Files.Pack());
        }

        if (refusal != state.PolicyRefused)
        {
            store.Append(new JournalEvent.PolicyRefused(refusal));
        }
    }

    private void Adopt(ActivePolicy active)
    {
        var loaded = PolicyWatch.Describe(active);
        if (loaded != store.State.PolicyLoaded?.What)
        {
            store.Append(loaded, attachment: active.Files.Pack());
        }

        store.State.Active = active;
    }
}
