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

    internal sealed record DetailsGiven(
        string Impacts, string Tides, string Signature, string Email = "", string Phone = "", string FeltIn = "") : JournalEvent;

    /// <summary>A person says that an uncertain bulletin is real, or names the zones of one that has none.</summary>
    internal sealed record Confirmed(ArrivalId Arrival, string? Zones) : JournalEvent;

    /// <param name="Text">Null goes back to the draft.</param>
    internal sealed record Edited(ArrivalId Arrival, string Part, string? Text) : JournalEvent;

    /// <param name="Despite">Why it needed the second check that the forecaster made.</param>
    internal sealed record Released(
        ArrivalId Arrival, ValueList<SentBroadcast> Broadcasts, ValueList<SentProduct> Products, ValueList<string> Files,
        string? Despite) : JournalEvent
    {
        public ValueList<SentRadioMessage> Radio { get; init; } = [];
    }

    internal sealed record HeardOnAir(long Release, ValueList<CallSign> Transmitters, bool ByRecording) : JournalEvent;

    internal sealed record TakenOffAir(long Release) : JournalEvent;

    /// <param name="Duty">The key of the call that this settles, if any.</param>
    internal sealed record Called(bool IsIncoming, string Party, string Note, string? Duty) : JournalEvent;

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
