using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <summary>What was understood of one product of a warning center.</summary>
internal sealed record Bulletin
{
    public required AwipsId Product { get; init; }

    /// <summary>A CAP message gave no sign of its product, so the product says nothing of which coast it is for.</summary>
    public bool IsProductGuessed { get; init; }

    /// <summary>The WMO data type, such as WEXX20. CAP does not always give it.</summary>
    public string? DataType { get; init; }

    public required WarningCenter Center { get; init; }

    public required DateTimeOffset Issued { get; init; }

    public int? Number { get; init; }

    public required BulletinFormat Format { get; init; }

    public required BulletinKind Kind { get; init; }

    /// <summary>Live, test or uncertain. Only the forecaster makes a drill.</summary>
    public required Mode Mode { get; init; }

    /// <summary>Why it has that mode, as a clause: "its VTEC class is T".</summary>
    public required string ModeReason { get; init; }

    /// <summary>Equal for two copies that differ only in spacing, letter case and framing.</summary>
    public required string ContentKey { get; init; }

    public Quake? Quake { get; init; }

    /// <summary>One entry for each VTEC line, or for each segment that has none.</summary>
    public IReadOnlyList<Segment> Segments { get; init; } = [];

    /// <summary>The alerts that name coasts and no zones: a public product's, or those of segments whose zones are lost.</summary>
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    /// <summary>The alerts that a product for other countries advises. Older ones list American islands among them.</summary>
    public IReadOnlyList<Headline> Advised { get; init; } = [];

    public IReadOnlyList<SiteForecast> Forecasts { get; init; } = [];

    public IReadOnlyList<SiteObservation> Observations { get; init; } = [];

    /// <summary>When the hazard begins, in a bulletin that gives one time for its whole area.</summary>
    public DateTimeOffset? Onset { get; init; }

    /// <summary>How soon the center promises its next message.</summary>
    public TimeSpan? NextWithin { get; init; }

    /// <summary>The center says in so many words that there is no tsunami danger to those it addresses.</summary>
    public bool RulesOutDanger { get; init; }

    /// <summary>The center says that it is still working out whether there is a danger.</summary>
    public bool IsStillEvaluating { get; init; }

    /// <summary>Whom it says that it is for, where it does.</summary>
    public Addressees? Addressees { get; init; }

    /// <summary>The sentence in which a statement tells of an alert on some other coast.</summary>
    public string? AlertElsewhere { get; init; }

    /// <summary>Null for a text product.</summary>
    public CapEnvelope? Cap { get; init; }

    /// <summary>What the forecaster entered, where the center gave this by telephone.</summary>
    public TelephoneEntry? Telephoned { get; init; }

    public bool IsByHand => Telephoned is not null;

    /// <summary>It stands for the office's own warning on a felt quake.</summary>
    public bool IsOwnWarning => Telephoned?.Basis is not null;

    /// <summary>The time of issue that a text may give. Null for a telephoned entry, whose time is only that of the typing.</summary>
    public DateTimeOffset? StatedIssue => IsByHand ? null : Issued;

    /// <summary>The CAP messages that it was joined from, where a service splits one bulletin over several. More may yet come.</summary>
    public IReadOnlyList<Bulletin> Parts { get; init; } = [];

    /// <summary>Its zones may be only some of those that the center listed.</summary>
    public bool IsSplit => Cap?.IsPart == true;

    public IReadOnlyList<BulletinProblem> Problems { get; init; } = [];

    public bool HasZones => Segments.Any(segment => !segment.HasLostZones);

    /// <summary>A message about a tsunami threat, addressed to other countries. It sets no alert of ours, and rules none out.</summary>
    public bool IsThreatAbroad => Kind == BulletinKind.Information && Product.Kind == "TSU" && !Product.SetsAlerts();

    /// <summary>Cut off or garbled, so that part of an alert may be missing.</summary>
    public bool IsDamaged => Problems.Any(problem => problem.IsDamage);

    /// <summary>Leaves a live bulletin for a person to confirm. A test stays a test.</summary>
    public Bulletin InDoubt(string reason) => Mode == Mode.Live ? this with { Mode = Mode.Uncertain, ModeReason = reason } : this;

    /// <summary>Adds damage that its own text does not show. The key changes, so that a whole copy is not taken for a repeat.</summary>
    public Bulletin Damaged(string cause) => this with
    {
        Problems = [new BulletinProblem(1, cause, IsDamage: true), .. Problems],
        RulesOutDanger = false,
        ContentKey = $"{ContentKey}-damaged",
    };
}

internal enum BulletinFormat
{
    Text,
    Cap,
    Telephone,
}

internal enum BulletinKind
{
    /// <summary>
    /// Issues, continues or cancels a warning, advisory or watch, in segments or in headlines; or may, and cannot be read.
    /// </summary>
    Alert,

    /// <summary>An information statement, or advice to other countries that sets no alert of ours.</summary>
    Information,

    SeismicInformation,

    /// <summary>Says nothing of any quake or coast: a communications test, or a CAP message with no information block.</summary>
    Empty,
}

/// <summary>The coasts that a bulletin addresses and those that it leaves out, in its own words.</summary>
internal sealed record Addressees(string For, string Except);

/// <summary>Something that was not understood.</summary>
/// <param name="IsDamage">The text is cut off, or a UGC or VTEC line is garbled. A mere unread table row is not damage.</param>
internal sealed record BulletinProblem(int Line, string Message, bool IsDamage);
