using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

internal enum ChangeKind
{
    /// <summary>A real loss: less is owed, promised or reached, a safeguard is gone, or a quake brings a lesser product.</summary>
    Weakened,
    Changed,
    Added,
}

/// <summary>In the order of a report.</summary>
internal enum DiffSection
{
    Duties,
    Promises,
    Profiles,
    Geography,
    OtherFiles,
    Criteria,
    Areas,
    Options,
    Contacts,
    Checklists,
    Scope,
    Questions,

    /// <summary>Criteria, once a question that only one version asks gets other than its assumed answer.</summary>
    Answers,
}

/// <summary>The kind of event that a change to duties belongs to. The narrowest that fits is taken.</summary>
internal enum EventKind
{
    Warnings,
    Advisories,
    Watches,
    Cancellations,
    AlertsOfAnyLevel,
    AlertsElsewhere,
    InformationStatements,
    FeltQuakes,
    Tests,
    StandingDuties,
    SeveralKindsOfEvent,
}

internal static class EventKinds
{
    public static string Title(this EventKind eventKind) => Words.Capitalise(Words.Separate($"{eventKind}", ' '));
}

/// <summary>What one version says, and where its source says so.</summary>
internal sealed record VersionOutcome(string Text, IReadOnlyList<Citation> Cite)
{
    public static VersionOutcome Nothing { get; } = new("nothing", []);

    /// <summary>Parts of the entry's situations in which this version says something else.</summary>
    public IReadOnlyList<(SetDescription If, VersionOutcome Outcome)> Exceptions { get; init; } = [];

    public IEnumerable<Citation> AllCited => Cite.Union(Exceptions.SelectMany(exception => exception.Outcome.Cite));

    public override string ToString() =>
        Text + string.Concat(Exceptions.Select(exception => $"; but if {exception.If}: {exception.Outcome}"));
}

/// <summary>One subject's outcome under each version.</summary>
internal sealed record OutcomeChange(string Subject, ChangeKind ChangeKind, VersionOutcome Before, VersionOutcome After)
{
    /// <summary>Only for a change to duties.</summary>
    public Subject? DutySubject { get; init; }
}

/// <summary>All that changes in one class of situations, or in one declaration.</summary>
/// <param name="Title">The declaration, such as "contact sr-roc". Null where <paramref name="When"/> says it.</param>
/// <param name="Given">A situation in which the change shows.</param>
/// <param name="Offices">Those that meet the change under their present local choices.</param>
internal sealed record DiffEntry(
    DiffSection Section,
    string? Title,
    SetDescription? When,
    Situation? Given,
    IReadOnlyList<OutcomeChange> OutcomeChanges,
    IReadOnlyList<OfficeId> Offices)
{
    /// <summary>Only for a change to duties.</summary>
    public EventKind? EventKind { get; init; }

    /// <summary>Only for a change to duties.</summary>
    public SituationSet? Situations { get; init; }

    /// <summary>Only for a change to a declaration.</summary>
    public Name? Declared { get; init; }

    /// <summary>Only for a change to a setting, which needs no more than this to be told.</summary>
    public string? Sentence { get; init; }

    /// <summary>The setting decides who hears an alert.</summary>
    public bool IsAboutReach { get; init; }

    public IEnumerable<Condition> Conditions => OutcomeChanges
        .SelectMany(change => change.Before.Exceptions.Concat(change.After.Exceptions))
        .Select(exception => exception.If)
        .Prepend(When)
        .SelectMany(description => description?.Alternatives ?? []);

    public bool Weakens => OutcomeChanges[0].ChangeKind == ChangeKind.Weakened;
}
