using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Changes;

/// <summary>Chooses the policy that the desk runs, and journals each change or refusal. Not thread-safe.</summary>
internal sealed class PolicyAdopter(DeskStore store, PolicyWatch watch)
{
    private bool isResultRecorded;

    /// <summary>The files as they are now, or else the journal's last good version, or else a stand-in.</summary>
    /// <exception cref="InputException">There is none of these, or the journal is another office's.</exception>
    public static ActivePolicy ChooseFirst(PolicyLoadResult loadResult, JournalEntry? lastGood, string folder)
    {
        var active = loadResult.Active;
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
        var isOtherPolicy = loadResult.Active is not null && loadResult.Active != snapshot.Active;
        if (!isResultRecorded || isOtherPolicy || loadResult.Refusal != snapshot.PolicyRefusal)
        {
            store.Change(AdoptLatest);
        }
    }

    /// <summary>Takes up what the last look at the files found. Use it within a change.</summary>
    public void AdoptLatest()
    {
        var loadResult = watch.Latest;
        var refusal = WhyRefused(loadResult);
        try
        {
            if (refusal is not null)
            {
                Refuse(refusal);
            }
            else if (loadResult.Active is { } active)
            {
                Adopt(active);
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

    private string? WhyRefused(PolicyLoadResult loadResult)
    {
        var ownOffice = store.State.Active.Office.Id;
        if (loadResult.Active is { } found && found.Office.Id != ownOffice)
        {
            return $"The profile is now that of {found.Office.Id}, and this is the desk of {ownOffice}.";
        }

        return loadResult.Refusal;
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
