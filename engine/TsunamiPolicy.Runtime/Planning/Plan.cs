using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>All that one office must do about one bulletin or one felt quake.</summary>
internal sealed record Plan
{
    public required Office Office { get; init; }

    public required Policy Policy { get; init; }

    public required Provenance Provenance { get; init; }

    public required Mode Mode { get; init; }

    /// <summary>It may be real, and nobody has said that it is: nothing of it goes on the air.</summary>
    public required bool IsHeld { get; init; }

    /// <summary>A duplicate or a late bulletin: it asks nothing, and replaces no earlier plan.</summary>
    public required bool IsStale { get; init; }

    /// <summary>An alert of the bulletin has no zones, and names this office's coast or may do.</summary>
    public bool NeedsZones => Notices.Any(notice => notice.AsksForZones);

    /// <summary>It is for what a forecaster entered from a telephone call.</summary>
    public bool IsByHand => Bulletin?.IsByHand == true;

    public bool IsLevelUnknown => Has(NoticeCode.LevelUnknown);

    /// <summary>Say what was used in place of a slip in the office's files. They are shown before all else.</summary>
    public IEnumerable<Notice> Substitutions => Notices.Where(notice => notice.Is(NoticeCode.Substituted));

    /// <summary>A product lacks something that only the forecaster can give.</summary>
    public bool NeedsDetails => Has(NoticeCode.DetailsMissing);

    public bool IsThreatAbroad => Has(NoticeCode.ThreatAbroad);

    /// <summary>What the bulletin says of this coast when it lists no zone here. It is the title, whatever else stands.</summary>
    public string? NewsWithoutZones { get; init; }

    /// <summary>The time of release.</summary>
    public required DateTimeOffset At { get; init; }

    public required Bulletin? Bulletin { get; init; }

    /// <summary>What it was made from. Null for a felt quake.</summary>
    public EventUpdate? Update { get; init; }

    /// <summary>The office's own zones.</summary>
    public required IReadOnlyList<PlannedAlert> Alerts { get; init; }

    /// <summary>The most urgent first.</summary>
    public required IReadOnlyList<Broadcast> Broadcasts { get; init; }

    /// <summary>Transmitters that are reported to be down. They keep their broadcasts, ready for when they come back.</summary>
    public IReadOnlyList<CallSign> OffAir { get; init; } = [];

    /// <summary>A forecaster has picked its products for release. Otherwise they are drafts, and some are alternatives.</summary>
    public bool AreProductsChosen { get; init; }

    /// <summary>The files for the radio system, once they have been made.</summary>
    public IReadOnlyList<RadioMessage> RadioMessages { get; init; } = [];

    public required IReadOnlyList<Product> Products { get; init; }

    public required IReadOnlyList<PlannedCall> Calls { get; init; }

    public IReadOnlyList<PlannedPost> Posts { get; init; } = [];

    /// <summary>Given only for a felt quake on which the policy lets the office warn.</summary>
    public OfferedWarning? OwnWarning { get; init; }

    public required IReadOnlyList<PlannedTask> Tasks { get; init; }

    public required IReadOnlyList<PlannedTask> Prohibitions { get; init; }

    public required IReadOnlyList<Question> Questions { get; init; }

    public required IReadOnlyList<Notice> Notices { get; init; }

    /// <summary>What the rules were asked, and what they answered.</summary>
    public required IReadOnlyList<Decision> Decisions { get; init; }

    public bool Has(NoticeCode code) => Notices.Any(notice => notice.Is(code));

    public Plan MadeWith(IEnumerable<Substitution> substitutions) =>
        this with { Notices = [.. substitutions.Select(Planning.Notices.Substituted).Union(Notices)] };
}

internal sealed record PlannedAlert(Level Level, Change Change, IReadOnlyList<ZoneId> Zones);

/// <param name="EveryMinutes">The longest interval allowed.</param>
internal sealed record Product(
    ProductCode Code,
    Name Template,
    LanguageCode Language,
    Justification Justification,
    int? EveryMinutes,
    bool BetweenBulletins,
    bool OnAir,
    string Text)
{
    /// <summary>Its part of a file name, such as SPS-en or PNS-information-en.</summary>
    public string Label => Template == new Name($"{Code}") ? $"{Code}-{Language}" : $"{Code}-{Template}-{Language}";
}

/// <summary>A call that this office makes.</summary>
internal sealed record PlannedCall(
    Contact Contact, Name? Means, OfficeId? Backup, IReadOnlyList<string> Remarks, Justification Justification)
{
    public bool IsBeforeRelease => Justification.Timing.IsBeforeRelease;

    /// <summary>In a drill, a call that a real event would need. It is acted out, and nobody is reached.</summary>
    public bool IsSimulated { get; init; }
}

/// <summary>A text for one of the policy's channels.</summary>
/// <param name="About">Null when it is about no alert here.</param>
/// <param name="Text">Empty when its template failed.</param>
internal sealed record PlannedPost(Channel Channel, LanguageCode Language, ScriptGroup? About, string Text, Justification Justification)
{
    /// <summary>Such as "warning", "warning-cancelled" or "information".</summary>
    public string News => About is null ? "information" : About.Level.Word() + Words.If(About.IsCancelled, "-cancelled");

    /// <summary>Its part of a file name, such as social-warning-en.</summary>
    public string Label => $"{Channel.Id}-{News}-{Language}";
}

internal sealed record OfferedWarning(string Agreement, Justification Justification);

/// <summary>Something to do or, as a prohibition, not to do.</summary>
internal sealed record PlannedTask(string Text, Justification Justification, Checklist? Checklist = null)
{
    public bool IsBeforeRelease => Justification.Timing.IsBeforeRelease;

    /// <summary>The top of its checklist, filled in.</summary>
    public IReadOnlyList<HeaderLine> Header { get; init; } = [];
}

/// <param name="Value">Null for a line that the forecaster has to fill in.</param>
internal sealed record HeaderLine(ChecklistField Field, string? Value)
{
    public string Label => Words.Capitalise(Field.Word().Replace('-', ' '));
}
