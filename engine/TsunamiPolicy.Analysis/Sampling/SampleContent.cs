using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Analysis.Sampling;

/// <summary>An invented office, coast and quake, with the facts that a sample has.</summary>
internal sealed class SampleContent(ScriptSample sample)
{
    private const string State = "XX";

    private static readonly DateTimeOffset Now = new(2030, 1, 15, 15, 0, 0, TimeSpan.Zero);

    /// <summary>Together they make the longest area that a script's opening takes.</summary>
    private static readonly string[] Counties = ["Ash", "Box", "Elm", "Fir", "Oak", "Yew", "Pine", "Reed"];

    private static readonly string[] CountiesNearby = ["Alder", "Birch", "Cedar"];

    private static readonly Office Office = new(
        OfficeId.TryParse("XXX")!,
        "Sampleton XX",
        "Sampleton",
        "KXXX",
        default,
        OfficeKind.ForecastOffice,
        Name.None,
        Name.None,
        DateTimeZone.Utc,
        "XXX",
        RadioSettings.Read(null),
        [],
        [],
        [],
        [],
        null,
        [],
        [State],
        new LocalSettings(new Dictionary<LanguageCode, LocalWords>(), [], new Dictionary<ZoneId, IReadOnlyList<LocationCode>>()),
        new SourceText("", ""));

    private static readonly Office OfficeInTwoTimeZones = Office with
    {
        Transmitters = [new Transmitter(CallSign.TryParse("KXX00")!, "Sampleton", [], [], DateTimeZone.ForOffset(Offset.FromHours(1)))],
    };

    private DateTimeOffset FirstWave => Now.AddMinutes(sample.Has(SampleFacts.TimesThatHavePassed) ? -10 : 40);

    public TextContent Build()
    {
        var alert = sample.Level is { } level ? Alert(level) : null;
        var standing = sample.Nearby.Select(Nearby).ToList();
        if (alert is { Change: not Change.Cancelled })
        {
            standing.Add(alert);
        }

        var isFeltQuake = sample.Occasion == Occasion.FeltQuake;
        var office = sample.Has(SampleFacts.SeveralTimeZones) ? OfficeInTwoTimeZones : Office;
        var bulletin = isFeltQuake ? null : Bulletin();
        var details = sample.Has(SampleFacts.LocalDetails) ? Details() : LocalDetails.None;
        var elsewhere = sample.Has(SampleFacts.AlertsOnOtherCoasts) ? Elsewhere() : [];
        return new TextContent
        {
            Office = office,
            TimeZone = Office.TimeZone,
            Now = Now,
            Bulletin = bulletin,
            IsDangerRuledOut = sample.Has(SampleFacts.DangerRuledOut),
            Quake = Quake(),
            Onset = IfPresent(SampleFacts.Onset, FirstWave),
            Felt = isFeltQuake || MayBeOwnWarning ? Felt() : null,
            WasFelt = sample.Has(SampleFacts.FeltReport),
            Local = details,
            Alert = alert,
            Standing = [.. standing.OrderByDescending(each => each.Level)],
            Elsewhere = elsewhere,
            Eas = sample.Code,
            UpdateMinutes = IfPresent(SampleFacts.TimeOfNextUpdate, 30),
        };
    }

    private static PlaceName Place(string name) => new(name, null);

    private static LocalDetails Details() => new()
    {
        Impacts = [new LocalText("A road is closed.")],
        Tides = [new LocalText("The tide is rising.")],
        Links = [new LocalText("example.org")],
        Name = "Forecaster",
        FeltIn = "Sampleton",
    };

    private static AlertArea Area(IEnumerable<string> counties, bool hasBreakPoints)
    {
        var shares = counties.Select(name => new CountyShare(new County(LocationCode.Demo, name, State, CountyKind.County), true, []));
        var run = new CoastRun(new CoastEnd(Place("Northgate"), null), new CoastEnd(Place("Southgate"), null));
        return new AlertArea([new StateShare(State, "Sampleland", null, IsWhole: false)], [.. shares], hasBreakPoints ? [run] : [])
        {
            IsOnStretches = hasBreakPoints,
        };
    }

    private T? IfPresent<T>(SampleFacts fact, T value)
        where T : struct => sample.Has(fact) ? value : null;

    private AlertContent Nearby(Level level) =>
        new(level, Change.Continued, Area([CountiesNearby[(int)level - 1]], sample.Has(SampleFacts.BreakPoints)));

    /// <summary>The highest level that does not stand here.</summary>
    private List<AlertContent> Elsewhere() =>
    [
        .. new[] { Level.Warning, Level.Advisory, Level.Watch }.Except(sample.Nearby).Take(1)
            .Select(level => new AlertContent(level, Change.Continued, Area([], hasBreakPoints: false))),
    ];

    private AlertContent Alert(Level level)
    {
        var counties = Counties.Take(sample.Has(SampleFacts.ManyCounties) ? Counties.Length : 1);
        var observation = new SiteObservation(Place("Southgate"), Now.AddMinutes(-5), new WaveHeight(2, 2));
        return new AlertContent(level, sample.Change!.Value, Area(counties, sample.Has(SampleFacts.BreakPoints)))
        {
            Previous = Previous(level),
            Issued = IfPresent(SampleFacts.WrittenBulletin, Now),
            Arrivals = sample.Has(SampleFacts.Arrivals) ? Arrivals() : [],
            AreArrivalsElsewhere = sample.Has(SampleFacts.Arrivals) && sample.Has(SampleFacts.ArrivalsOfOtherCoasts),
            Observations = sample.Has(SampleFacts.Observations) ? [observation] : [],
        };
    }

    private Level? Previous(Level level)
    {
        var steps = sample.Has(SampleFacts.ChangeOfTwoLevels) ? 2 : 1;
        return sample.Change switch
        {
            Change.Upgraded => level - steps,
            Change.Downgraded => level + steps,
            _ => null,
        };
    }

    private List<SiteForecast> Arrivals()
    {
        var height = sample.Has(SampleFacts.ForecastHeights) ? new WaveHeight(1, 3) : null;
        List<SiteForecast> sites = [new(Place("Northgate"), FirstWave, height, null)];
        sites.Add(new SiteForecast(Place("Southgate"), height is null ? Now.AddHours(1) : null, height, null));
        return sites;
    }

    private Quake Quake() => new()
    {
        Magnitude = sample.Has(SampleFacts.Magnitude) ? Magnitude.From(7.6m) : null,
        Origin = IfPresent(SampleFacts.QuakeTime, Now.AddMinutes(-20)),
        DepthKm = IfPresent(SampleFacts.Depth, 20),
        Location = sample.Has(SampleFacts.QuakePlace) ? new QuakeLocation.Offset(45, Bearing.West, Place("Sampleton")) : null,
    };

    /// <summary>An alert that was felt, and that no written bulletin gave.</summary>
    private bool MayBeOwnWarning =>
        sample.Change is not (null or Change.Cancelled) && sample.Has(SampleFacts.FeltReport) && !sample.Has(SampleFacts.WrittenBulletin);

    private FeltQuake Felt() => sample.Has(SampleFacts.LocalDetails)
        ? new FeltQuake(Shaking.Intense, 30) { Mmi = 7, Place = "Sampleton", Damage = "broken windows" }
        : new FeltQuake(Shaking.Light, 5);

    private Bulletin Bulletin()
    {
        var isTelephoned = sample.Level is not null && !sample.Has(SampleFacts.WrittenBulletin);
        var kind = sample.Level is null ? BulletinKind.Information : BulletinKind.Alert;
        return new Bulletin
        {
            Product = AwipsId.TryParse("TSUXXX")!,
            Center = new WarningCenter("PAAQ"),
            Issued = Now,
            Format = isTelephoned ? BulletinFormat.Telephone : BulletinFormat.Text,
            Kind = kind,
            Mode = Mode.Live,
            ModeReason = "",
            ContentKey = "",
            IsStillEvaluating = sample.Has(SampleFacts.CenterStillEvaluating),
            Telephoned = isTelephoned ? new TelephoneEntry(sample.Level!.Value, sample.Change == Change.Cancelled, "", []) : null,
        };
    }
}
