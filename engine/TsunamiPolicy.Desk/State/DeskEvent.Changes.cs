using System.Collections.Immutable;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>How each journal entry changes an open event.</summary>
internal sealed partial record DeskEvent
{
    // The page shows the latest, and the journal holds them all.
    private const int MostKept = 50;

    public DeskEvent After(JournalEntry entry) => entry.What switch
    {
        JournalEvent.Answered answer => this with { Revision = entry.Number, Answers = SetOrRemove(Answers, answer.Fact, answer.Value) },
        JournalEvent.DetailsGiven details => this with { Revision = entry.Number, Details = details },
        JournalEvent.Edited edit => AfterEdit(new PartChange(entry.Number, Signoff.Of(entry), edit)),
        JournalEvent.EditClashed clash => this with { Draft = Draft.WithClash(new EditClash(Signoff.Of(entry), clash)) },
        JournalEvent.ClashSettled settled => this with { Draft = Draft.WithoutClash(settled.Part, settled.Page) },
        JournalEvent.SentenceDiscarded discarded => this with { Draft = Draft.Without(discarded.Sentence) },
        JournalEvent.Released released => AfterRelease(entry, released),
        JournalEvent.Retracted retracted => AfterRetraction(entry, retracted),
        JournalEvent.Sending sending => AfterSending(entry, sending),
        JournalEvent.Acknowledged => this with { LastSilenced = Moment.Of(entry) },
        JournalEvent.Escalated escalated => this with { Escalations = Kept(Escalations.Add(escalated.Subject)) },
        JournalEvent.HeardOnAir heard => AfterHearing(heard, Signoff.Of(entry)),
        JournalEvent.TakenOffAir taken => WithRelease(taken.Release, release => release with { OffAir = Signoff.Of(entry) }),
        JournalEvent.Called call => AfterCall(entry, call),
        JournalEvent.Ticked tick => WithTask(tick.Duty, open => tick.IsDone ? open.AfterDoing(entry) : open.Undone()),
        JournalEvent.Posted posted =>
            WithTask(posted.Duty, open => open.AfterDoing(entry)).AfterTelling(entry, posted.Title, FindTask(posted.Duty)),
        JournalEvent.TimePassed passed =>
            this with { Revision = entry.Number, Current = Current with { TimeChange = new TimeChange(Moment.Of(entry), passed) } },
        JournalEvent.DeadlineSettled deadline => this with { SettledDeadlines = SettledDeadlines.Add(deadline.Key) },
        JournalEvent.MessageQueued queued => AfterQueuing(entry, queued),
        JournalEvent.MessageTried { Failure: null } tried => WithTask(tried.Duty, open => AfterDelivery(open, entry, tried)),
        JournalEvent.MessageTried tried => WithTask(tried.Duty, open => open with { Failed = open.Failed.Add(tried.Channel) }),
        _ => this,
    };

    public DeskEvent AfterClockStep(TimeSpan step) => this with
    {
        ClockSteps = ClockSteps + step,
        Began = Began + step,
        Current = Current.AfterClockStep(step),
        RequiredSince = RequiredSince.AfterClockStep(step),
        LastSilenced = LastSilenced?.AfterClockStep(step),
        Releases = Releases.ConvertAll(release => release with { At = release.At + step }),
        Tasks = Tasks.ConvertAll(open => open.AfterClockStep(step)),
    };

    /// <summary>
    /// A task stays until it is done, whatever later plans say. Only a change to its own plan withdraws it, or for a post any news,
    /// since its text is then untrue.
    /// </summary>
    public DeskEvent WithTasksOf(Arrival arrival, IReadOnlyList<DeskTask> asked, Moment now)
    {
        bool IsOutdated(OpenTask open) => open.RaisedBy == arrival.Id ? open.Done is null : open.Task.Post is not null && arrival.IsNews;

        var tasks = Tasks.RemoveAll(open => IsOutdated(open) && asked.All(task => task.Key != open.Task.Key));
        foreach (var task in asked)
        {
            if (tasks.Find(open => open.Task.Key == task.Key) is not { } known)
            {
                tasks = tasks.Add(new OpenTask(task, arrival.Id, now));
                continue;
            }

            var isDueAgain = arrival.IsNews && known.RaisedBy != arrival.Id;
            // News must not put off the deadline of what was never done.
            var since = known.Done is null ? known.Since : now;
            tasks = tasks.Replace(known, isDueAgain ? new OpenTask(task, arrival.Id, since) : known with { Task = task });
        }

        return this with { Tasks = tasks };
    }

    private static ImmutableList<T> Kept<T>(ImmutableList<T> items) => items.Count > MostKept ? items.RemoveAt(0) : items;

    private static ImmutableDictionary<T, string> SetOrRemove<T>(ImmutableDictionary<T, string> values, T key, string? value)
        where T : notnull => value is null ? values.Remove(key) : values.SetItem(key, value);

    // A call is still to be made after a message, but a post is done once it has arrived.
    private static OpenTask AfterDelivery(OpenTask open, JournalEntry entry, JournalEvent.MessageTried tried)
    {
        var delivered = open with { Failed = open.Failed.Remove(tried.Channel) };
        var isFirstToArrive = open.Rounds is not [.., var last] || last.Entry < tried.Message;
        return open.Task.Post is not null && isFirstToArrive ? delivered.AfterDoing(entry with { Who = open.Messaged?.Who }) : delivered;
    }

    private DeskEvent AfterEdit(PartChange change)
    {
        if (change.What.Arrival != Current.Id)
        {
            return this with { Draft = Draft.Offering(change.What.Sentences) };
        }

        return this with { Revision = change.Entry, Draft = Draft.AfterEdit(change, Revision) };
    }

    private DeskEvent AfterSending(JournalEntry entry, JournalEvent.Sending sending)
    {
        var release = new Release(entry.Number, Signoff.Of(entry), sending, Draft);
        var earlier = Releases.ConvertAll(each => each.Before(release));
        return this with { Revision = entry.Number, Releases = Kept(earlier.Add(release)) };
    }

    private DeskEvent AfterRelease(JournalEntry entry, JournalEvent.Released released)
    {
        var settlesWhatIsOwed = released.Broadcasts.Count > 0 || OwedTo.IsEmpty;
        return AfterSending(entry, released) with
        {
            Owed = settlesWhatIsOwed ? null : Owed,
            OwedTo = OwedTo.RemoveRange(released.Broadcasts.Select(sent => sent.Transmitter)),
        };
    }

    private DeskEvent AfterRetraction(JournalEntry entry, JournalEvent.Retracted retracted)
    {
        // No plan raised these, so no changed answer withdraws them.
        var duties = retracted.Duties.Select(task => new OpenTask(task, new ArrivalId(entry.Number), Moment.Of(entry)));
        var after = AfterSending(entry, retracted) with { Tasks = Tasks.InsertRange(0, duties) };
        if (retracted.Arrival != Current.Id || !AlertStands)
        {
            return after;
        }

        return after with { Owed = Current.Update, OwedTo = Current.ByTransmitter, RequiredSince = Moment.Of(entry) };
    }

    private DeskEvent AfterQueuing(JournalEntry entry, JournalEvent.MessageQueued queued)
    {
        if (FindTask(queued.Duty) is not { } task)
        {
            return this;
        }

        var messaged = WithTask(task.Key, open => open with { Messaged = Signoff.Of(entry), Failed = open.Failed.Remove(queued.Channel) });
        return messaged.AfterTelling(entry, task.Text, task);
    }

    private DeskEvent AfterTelling(JournalEntry entry, string party, DeskTask? task)
    {
        if (task?.Retraction is not null)
        {
            return this;
        }

        var earlier = Told.Find(told => told.Party == party);
        var latest = new ToldParty(party, entry.Number, Signoff.Of(entry), task?.Call ?? earlier?.Call);
        return this with { Told = Kept(Told.RemoveAll(told => told == earlier).Add(latest)) };
    }

    private DeskEvent AfterHearing(JournalEvent.HeardOnAir heard, Signoff signoff)
    {
        var confirmations = heard.Transmitters.Select(id => KeyValuePair.Create(id, signoff));
        return WithRelease(heard.Release, release => release with { OnAir = release.OnAir.SetItems(confirmations) });
    }

    private DeskEvent AfterCall(JournalEntry entry, JournalEvent.Called call)
    {
        var signoff = Signoff.Of(entry);
        var settled = WithTask(call.Duty, open => open.AfterDoing(entry));
        var logged = settled with { Calls = Kept(Calls.Add(new LoggedCall(signoff, call))) };
        return call.Note == JournalEvent.Called.NoAnswer ? logged : logged.AfterTelling(entry, call.Party, FindTask(call.Duty));
    }

    private DeskEvent WithRelease(long entry, Func<Release, Release> change) =>
        this with { Releases = Releases.ConvertAll(release => release.Entry == entry ? change(release) : release) };

    private DeskEvent WithTask(string? key, Func<OpenTask, OpenTask> change) =>
        this with { Tasks = Tasks.ConvertAll(open => open.Task.Key == key ? change(open) : open) };
}
