using NodaTime;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Offices;

/// <param name="Name">As in product headings: "San Francisco CA".</param>
/// <param name="RadioNode">The CCC that starts a product id in the radio system.</param>
/// <param name="SpeechCommand">A program and its arguments.</param>
/// <param name="States">The states and seas that hold its zones.</param>
internal sealed record Office(
    OfficeId Id,
    string Name,
    string SpokenName,
    string Station,
    Sender Sender,
    OfficeKind Kind,
    Name Policy,
    Name Basin,
    DateTimeZone TimeZone,
    string RadioNode,
    RadioSettings Radio,
    IReadOnlyList<Transmitter> Transmitters,
    IReadOnlyList<ForecastPoint> Points,
    IReadOnlyList<ProductHeading> Headings,
    IReadOnlyList<OptionChoice> Options,
    IReadOnlyList<string>? SpeechCommand,
    IReadOnlyList<string> TrustedKeys,
    IReadOnlyList<string> States,
    LocalSettings Local,
    SourceText Source)
{
    /// <summary>Those that the desk is to take bulletins from.</summary>
    public IReadOnlyList<WrittenFeed> Feeds { get; init; } = [];

    /// <summary>Null for an office that neither takes bundles nor reports.</summary>
    public RegionSettings? Region { get; init; }

    /// <summary>Zones that no transmitter reaches, although one serves their county.</summary>
    public IReadOnlyList<ZoneId> BeyondRadio { get; init; } = [];

    public ApprovalRule Approval { get; init; } = ApprovalRule.None;

    public NightHours Night { get; init; } = NightHours.Usual;
}

/// <param name="Languages">The first carries the activation.</param>
/// <param name="Counties">Part-county and marine codes included; the marine ones date from 2018.</param>
/// <param name="TimeZone">Only where it differs from the office's.</param>
internal sealed record Transmitter(
    CallSign Id,
    string Site,
    IReadOnlyList<LanguageCode> Languages,
    IReadOnlyList<LocationCode> Counties,
    DateTimeZone? TimeZone)
{
    /// <summary>The last three letters of the product ids that the radio system plays on this transmitter alone.</summary>
    public string? RadioId { get; init; }
}

/// <param name="Language">Null for every language that has no heading of its own.</param>
/// <param name="DataType">Such as WWUS86, or null when it is not known.</param>
internal sealed record ProductHeading(ProductCode Product, LanguageCode? Language, string? DataType, AwipsId Awips);

/// <param name="Place">Where the value is written.</param>
internal sealed record OptionChoice(Name Option, Name Value, string? AgreedWith, DateOnly? AgreedOn, SourcePlace Place);
