using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Desk.Record;

/// <summary>
/// All that the journal can hold. <see cref="JournalJson"/> gives each kind its stored name. The members' names are stored as they
/// are, and tests/Stored/journal-names.txt pins them.
/// </summary>
internal abstract record JournalEvent
{
    /// <summary>The policies and templates are attached, so that the journal can be replayed alone.</summary>
    /// <param name="Planner">The revision of the planner that makes the decisions which follow.</param>
    internal sealed record PolicyLoaded(
        OfficeId Office, string Policy, string Fingerprint, string FilesDigest, string Release, int Planner = 1) : JournalEvent;

    internal sealed record PolicyRefused(string Reason) : JournalEvent;

    /// <summary>An index or a bundle from the region was not taken.</summary>
    internal sealed record DeliveryRefused(string Reason) : JournalEvent;

    /// <summary>A person has seen what a coming version changes for the office.</summary>
    internal sealed record VersionAcknowledged(string Policy, string Fingerprint) : JournalEvent;

    /// <summary>A forecaster let a version take over during an event.</summary>
    internal sealed record SwitchOrdered(string Policy) : JournalEvent;

    /// <summary>The bytes are attached.</summary>
    /// <param name="Stamp">Tells one version of an inbox file from any other.</param>
    internal sealed record Received(string Name, IntakeSource Source, string? Stamp = null) : JournalEvent;

    internal sealed record Unreadable(ArrivalId Arrival, string Reason) : JournalEvent;

    internal sealed record Felt(Shaking Shaking, int Seconds, int? Mmi, decimal? Magnitude, string? Place, string? Damage, bool IsDrill)
        : JournalEvent;

    /// <summary>A forecaster entered what the center said. It counts only after a <see cref="Confirmed"/> entry.</summary>
    internal sealed record Telephoned(TelephoneEntry Entry) : JournalEvent;

    /// <param name="Outline">What was decided, one line for each part.</param>
    /// <param name="Texts">The digest of the drafts.</param>
    internal sealed record Decided(
        ArrivalId Arrival, string Title, Mode Mode, string Policy, string Fingerprint, ValueList<string> Outline, string Texts,
        ValueList<DeskTask> Duties) : JournalEvent;

    /// <param name="Value">Null takes the answer back.</param>
    internal sealed record Answered(Name Fact, string? Value) : JournalEvent;

    /// <summary>A fact that changes with time has changed the plan.</summary>
    /// <param name="Gained">What the plan now asks.</param>
    /// <param name="Lost">What it no longer asks.</param>
    /// <param name="NeedsRelease">The radio has had the plan, and is now due more than it was given.</param>
    /// <param name="ToneAgain">The transmitters that are now due a code or a tone which they were not given.</param>
    internal sealed record TimePassed(
        ValueList<string> Gained, ValueList<string> Lost, bool NeedsRelease, ValueList<CallSign> ToneAgain) : JournalEvent;

    /// <summary>A duty with a deadline has been done, or its time has run out.</summary>
    /// <param name="Key">Names the deadline, so that it is recorded once.</param>
    /// <param name="Limit">As the policy sets it, such as "within 15 minutes".</param>
    /// <param name="Due">Null for a duty that came before a release which has not been made.</param>
    internal sealed record DeadlineSettled(string Key, string Title, string Limit, DateTimeOffset? Due, bool IsMet) : JournalEvent;

    /// <summary>A person has put the text on a channel themselves.</summary>
    internal sealed record Posted(string Duty, string Title, string Text) : JournalEvent;

    internal sealed record DetailsGiven(
        string Impacts, string Tides, string Signature, string Email = "", string Phone = "", string FeltIn = "") : JournalEvent;

    /// <summary>A person says that an uncertain bulletin is real, or names the zones of one that has none.</summary>
    internal sealed record Confirmed(ArrivalId Arrival, string? Zones) : JournalEvent;

    /// <param name="Arrival">When a newer one has come, the edit changes no plan, and its sentences are offered again.</param>
    /// <param name="Text">Null goes back to the draft.</param>
    internal sealed record Edited(ArrivalId Arrival, string Part, string? Text) : JournalEvent
    {
        /// <summary>Where it was typed. Null for a change that a button made.</summary>
        public PageId? Page { get; init; }

        public ValueList<OwnSentence> Sentences { get; init; } = [];
    }

    /// <summary>It was typed over a text that someone else had changed meanwhile, so it is kept beside the draft.</summary>
    internal sealed record EditClashed(string Part, string Text, PageId? Page, ValueList<OwnSentence> Sentences) : JournalEvent;

    /// <param name="IsUsed">The text that clashed took the draft's place.</param>
    internal sealed record ClashSettled(string Part, PageId? Page, bool IsUsed) : JournalEvent;

    internal sealed record SentenceDiscarded(OwnSentence Sentence) : JournalEvent;

    /// <summary>The last edit brought these warnings to the page.</summary>
    internal sealed record EditWarned(ValueList<string> Warnings) : JournalEvent;

    /// <summary>Any entry that puts files in the outbox.</summary>
    /// <param name="Arrival">Whose plan it sends, corrects or retracts.</param>
    internal abstract record Sending(ArrivalId Arrival, ValueList<SentBroadcast> Broadcasts, ValueList<string> Files) : JournalEvent
    {
        public ValueList<SentRadioMessage> Radio { get; init; } = [];
    }

    /// <param name="Despite">Why it needed the second check that the forecaster made.</param>
    internal sealed record Released(
        ArrivalId Arrival, ValueList<SentBroadcast> Broadcasts, ValueList<SentProduct> Products, ValueList<string> Files,
        string? Despite) : Sending(Arrival, Broadcasts, Files)
    {
        public ValueList<SentWarning> Warnings { get; init; } = [];
    }

    /// <summary>New words for what is on the air, with no header and no tone.</summary>
    internal sealed record Corrected(
        ArrivalId Arrival, ValueList<SentBroadcast> Broadcasts, ValueList<string> Files, string Reason, string? Despite,
        ValueList<SentWarning> Warnings) : Sending(Arrival, Broadcasts, Files);

    /// <summary>The plan once more, with its tones, for a transmitter that missed it.</summary>
    internal sealed record Resent(
        ArrivalId Arrival, ValueList<SentBroadcast> Broadcasts, ValueList<string> Files, string Reason, string? Despite)
        : Sending(Arrival, Broadcasts, Files);

    /// <param name="AlertStands">An alert stood, and the forecaster confirmed the retraction a second time.</param>
    /// <param name="Duties">Whom to tell again, and which products to correct.</param>
    internal sealed record Retracted(
        ArrivalId Arrival, ValueList<SentBroadcast> Broadcasts, ValueList<string> Files, string Reason, bool AlertStands,
        ValueList<RetractionScript> Scripts, ValueList<DeskTask> Duties) : Sending(Arrival, Broadcasts, Files);

    /// <summary>The desk told the contacts that the office lists for a broadcast which is not on the air.</summary>
    /// <param name="Subject">Names that broadcast, so that they are told of it once.</param>
    internal sealed record Escalated(string Subject, string Text, ValueList<Name> Contacts) : JournalEvent;

    internal sealed record HeardOnAir(long Release, ValueList<CallSign> Transmitters, bool ByRecording) : JournalEvent;

    internal sealed record TakenOffAir(long Release) : JournalEvent;

    /// <param name="Duty">The key of the call that this settles, if any.</param>
    internal sealed record Called(bool IsIncoming, string Party, string Note, string? Duty) : JournalEvent
    {
        public const string NoAnswer = "No answer";
    }

    internal sealed record Ticked(string Duty, string Text, bool IsDone) : JournalEvent;

    internal sealed record MessageQueued(
        Name Contact, string Title, MessageChannel Channel, string Subject, string Text, Mode Mode, string Duty) : JournalEvent;

    /// <param name="Failure">Null when it was delivered.</param>
    internal sealed record MessageTried(long Message, string Duty, MessageChannel Channel, string Title, string? Failure, bool IsLast)
        : JournalEvent
    {
        /// <summary>Digests of the addresses that have taken an email which others have not.</summary>
        public ValueList<string> Reached { get; init; } = [];

        /// <summary>Digests of the addresses for which it was refused for good.</summary>
        public ValueList<string> Refused { get; init; } = [];
    }

    /// <param name="Dismisses">It leaves the page too, and is not only silenced.</param>
    internal sealed record Acknowledged(string Alarm, string Text, bool Dismisses = false) : JournalEvent;

    /// <param name="EndsAlerts">An alert stood, and the forecaster ended it without a cancellation.</param>
    internal sealed record Closed(bool EndsAlerts) : JournalEvent;

    /// <summary>This computer's time of day was set.</summary>
    /// <param name="By">Negative when it was set back.</param>
    internal sealed record ClockSet(TimeSpan By) : JournalEvent;

    internal sealed record DrillStarted(ValueList<ScheduledBulletin> Bulletins) : JournalEvent;

    internal sealed record DrillEnded(DrillOutcome Outcome) : JournalEvent;

    /// <summary>Counts toward the yearly drill, whether or not the desk played it.</summary>
    internal sealed record DrillRecorded(DateOnly On, string Note) : JournalEvent;
}
