using System.Globalization;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>A choice that the region leaves to each office. The fact holds the allowed values and the default.</summary>
internal sealed record LocalOption(ChoiceFact Fact, IReadOnlyList<Name> Discouraged, SourceNote Note)
{
    /// <summary>The one under which an office that chooses yes may warn on a felt quake.</summary>
    public string? Agreement { get; init; }
}

/// <summary>A fact of the policy's own that only the forecaster can give.</summary>
internal sealed record PolicyQuestion(ChoiceFact Fact, SourceNote Note);

/// <param name="AfterHours">Whom to try outside business hours, in order.</param>
internal sealed record Contact(Name Id, string Title, string? Phone, IReadOnlyList<string> AfterHours, SourceNote Note);

/// <summary>Somewhere besides the radio and the telephone that a text can go.</summary>
/// <param name="MostCharacters">Null for no limit.</param>
internal sealed record Channel(Name Id, string Title, Name Template, int? MostCharacters, SourceNote Note)
{
    /// <summary>As a reader counts them, so that a letter with an accent is one.</summary>
    public static int LengthOf(string text) => new StringInfo(text).LengthInTextElements;

    public string Description =>
        $"{Title}, from the template {Template}{Words.IfGiven(MostCharacters, $", in at most {MostCharacters} characters")}";
}

/// <summary>Zones and transmitters that rules name together.</summary>
internal sealed record PlaceGroup(Name Id, IReadOnlyList<Name> Zones, IReadOnlyList<Name> Transmitters, SourceNote Note)
{
    public string Description => Words.List(Zones.Concat(Transmitters), "and");

    /// <param name="fact">The zone or the transmitter.</param>
    public IReadOnlyList<Name> MembersFor(ChoiceFact fact) => fact.Names == IdKind.Zone ? Zones : Transmitters;
}

internal sealed record Term(NamedCondition Condition, SourceNote Note);

/// <summary>Edges included.</summary>
internal sealed record Box(RangeTest Latitude, RangeTest Longitude)
{
    public override string ToString() =>
        $"{Latitude.Fact.Format(Latitude.Lowest)} to {Latitude.Fact.Format(Latitude.Highest)}, "
        + $"{Longitude.Fact.Format(Longitude.Lowest)} to {Longitude.Fact.Format(Longitude.Highest)}";
}

/// <summary>Its boxes, less the other areas that it excepts.</summary>
internal sealed record Area(NamedCondition Condition, IReadOnlyList<Box> Boxes, IReadOnlyList<Name> Except, SourceNote Note);

/// <summary>A line at the top of a checklist that the plan fills in.</summary>
internal enum ChecklistField
{
    Level,
    Issued,
    ValidUntil,
    Area,
    Initials,
}

internal sealed record Checklist(Name Id, string Title, IReadOnlyList<string> Items, SourceNote Note)
{
    public ValueList<ChecklistField> Header { get; init; } = [];
}

/// <summary>Names, such as quake.time, that each of these templates must use.</summary>
internal sealed record RequiredContent(IReadOnlyList<Name> Templates, IReadOnlyList<Name> Says, SourceNote Note);

/// <summary>A numbered section or an appendix of the source.</summary>
internal sealed record Section(Citation Number, string Title, bool AsksNothing);

/// <summary>A gap that the source really has, with the reason that auditors see.</summary>
internal sealed record AcceptedGap(Condition When, string Reason, SourcePlace Place);

/// <summary>Wherever the condition holds, some duty always matches the pattern, or none ever does.</summary>
/// <param name="Strength">For always: at least this firm. Null asks for must or should.</param>
internal sealed record Guarantee(Name Name, bool IsNever, Strength? Strength, Directive Pattern, Condition When, SourceNote Note)
{
    public override string ToString() =>
        (IsNever ? "never " : "always ")
        + Words.IfGiven(Strength, $"{Strength?.Words()} ")
        + Pattern
        + Words.If(When != Condition.Always, $" when {When}");
}
