using System.Reflection;
using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;
using static TsunamiPolicy.Desk.Tests.KindCompleteness.Completeness;

namespace TsunamiPolicy.Desk.Tests.KindCompleteness;

/// <summary>Finds every built-in fact, and names each place that lacks one and that the compiler cannot see.</summary>
internal sealed class FactTests
{
    /// <summary>A plan works out only the facts that some rule tests.</summary>
    private const string EveryLaterFact = """

        rule later
          cite "1"
          when forecast-height > 1 foot and observed-height > 1 foot and time-to-first-wave < 2 hours and alert-age < 1 hour
            and center is ntwc and message-number is 1 and night and zone is CAZ006 and transmitter is KHB49
          must do "Log it."
        """;

    /// <summary>Closed: these were released with format 1.</summary>
    private static readonly string[] FirstFacts =
    [
        "occasion", "mode", "alert", "change", "own-zones", "elsewhere", "alerted-office", "office", "role", "felt", "off-air",
        "comms-down", "after-hours", "major-impact", "magnitude", "depth", "latitude", "longitude", "shaking", "shaking-time", "mmi",
    ];

    private static readonly DateTimeOffset Noon = new(2030, 3, 4, 12, 0, 0, TimeSpan.Zero);
    private static readonly Lazy<List<Situation>> DecidedSituations = new(DecideEveryOccasion);

    private static IEnumerable<Fact> DeclaredFacts =>
        typeof(Facts).GetProperties(BindingFlags.Public | BindingFlags.Static).Select(property => property.GetValue(null)).OfType<Fact>();

    [TestCaseSource(nameof(DeclaredFacts))]
    public void A_fact_is_listed_once_and_breaks_no_earlier_policy(Fact fact)
    {
        var isLater = !FirstFacts.Contains($"{fact}");

        Require(Facts.AddedLater.Contains(fact) == isLater, $"Facts.AddedLater must list '{fact}' if, and only if, it came after format 1");
        Require(fact.IsAddedLater == isLater, $"'{fact}' must set IsAddedLater if, and only if, it came after format 1");
        Require(Facts.BuiltIn.Count(fact.Equals) == 1, $"Facts.BuiltIn must hold '{fact}' once; it takes in AddedLater by itself");
    }

    [TestCaseSource(nameof(DeclaredFacts))]
    public void A_fact_is_given_a_value(Fact fact)
    {
        var values = DecidedSituations.Value.Select(situation => ValueIn(situation, fact)).Distinct().ToList();
        var isSet = fact.Source switch
        {
            FactSource.Event => values.Count > 1,
            FactSource.Quake => values.Any(value => value is not null),
            FactSource.Given => ValueIn(Giving(fact), fact) is not null,
            FactSource.Option => false,
        };

        Require(isSet, $"no plan sets '{fact}': see SituationBuilder.cs or PlanBuilder.cs, and show it in {nameof(DecideEveryOccasion)}");
        if (fact is { Source: FactSource.Event, HasDefault: false })
        {
            var usual = Compile(Baseline).Complete(Situation.Unknown);
            Require(ValueIn(usual, fact) is not null, $"Occasions.Complete gives '{fact}' no usual value");
        }
    }

    [TestCaseSource(nameof(DeclaredFacts))]
    public void A_fact_is_completed_in_the_editor(Fact fact) =>
        Assert.That(Suggestions(Baseline + "\nterm new-term\n  means "), Does.Contain($"{fact}"), "it is not in Facts.BuiltIn");

    [TestCaseSource(nameof(DeclaredFacts))]
    public void A_fact_is_documented(Fact fact) =>
        Require(DocumentedNames().Contains($"{fact}"), $"the table of facts in docs/language.md has no row for '{fact}'");

    /// <summary>The value that was set, and not the default.</summary>
    private static string? ValueIn(Situation situation, Fact fact) => fact.Match(
        choice: choice => situation.Choices.GetValueOrDefault(choice)?.ToString(),
        number: number => situation[number]?.ToString(provider: null));

    private static Situation Giving(Fact fact)
    {
        var value = fact.Match(choice: choice => $"{choice.Values[0]}", number: number => $"{number.Lowest}");
        return new PlanRequest().Give(Compile(Baseline), null, $"{fact}", value).Given;
    }

    /// <summary>The situations of real plans which, among them, set every fact that the runtime knows.</summary>
    private static List<Situation> DecideEveryOccasion()
    {
        var quake = new Quake { Magnitude = Magnitude.From(8.1m), DepthKm = 20, Epicenter = new Epicenter(41, -126) };
        var coded = Read(new Scenario("MTR").Next(Level.Warning, Noon));
        var (site, height) = (coded.Forecasts[0], new WaveHeight(2, 2));
        var observation = new SiteObservation(site.Site, Noon, height);
        var warning = coded with { Quake = quake, Forecasts = [site with { Height = height }], Observations = [observation] };
        var evaluating = Read(new Scenario("MTR").Information(Noon)) with { IsStillEvaluating = true };
        var elsewhere = Read(new Scenario("SJU").Next(Level.Warning, Noon));
        var request = new PlanRequest();
        Plan[] plans =
        [
            SessionAt("MTR").Take(warning, request),
            SessionAt("MTR", text: Baseline + EveryLaterFact).Take(warning, request),
            SessionAt("MTR").Take(evaluating, request),
            SessionAt("MTR", isDrill: true).Take(new FeltQuake(Shaking.Intense, 30) { Mmi = 7 }, Noon, request),
            SessionAt("MFL").Take(elsewhere, request),
            SessionAt("LMRFC").Take(elsewhere, request),
        ];
        return [.. plans.SelectMany(plan => plan.Decisions).Select(decision => decision.Situation)];
    }

    private static Bulletin Read(string text) => BulletinReader.Read("bulletin.txt", Encoding.UTF8.GetBytes(text), Noon)[0].Bulletin!;

    private static PlanningSession SessionAt(string id, bool isDrill = false, string? text = null)
    {
        var office = Shipped.Offices.Load(id);
        var policy = text is null ? Shipped.Policies.Compile(Shipped.Policies.Resolve($"{office.Policy}", Noon)).Require() : Compile(text);
        var planner = new Planner(Shipped, new OfficeArea(office, Shipped.Atlas), new FixedPolicy(LoadedPolicy.Load(policy, Shipped)));
        return new PlanningSession(planner, isDrill);
    }
}
