using System.Reflection;
using System.Text;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Desk.Tests;

/// <summary>
/// Finds every kind of directive and every built-in fact, and names each place that lacks one and that the compiler cannot see.
/// </summary>
internal sealed class KindCompletenessTests
{
    private const string PolicyPath = "wr/2020-04-08.policy";

    private const string NewWarning = "alert is warning and alert-begins";

    private const string Baseline = """
        policy wr
          title     "Every kind"
          effective 2020-04-08
          offices   MTR

        include common@1

        contact region "Regional Operations Center"

        channel social "Social media"
          template post

        option agreed: no | yes, default no
          agreement "a memorandum"

        checklist steps "Steps"
          item "Check the broadcast"

        rule alerts
          cite "1"
          when occasion is alert
          must broadcast script warning

        """;

    /// <summary>A plan works out only the facts that some rule tests.</summary>
    private const string EveryLaterFact = """

        rule later
          cite "1"
          when forecast-height > 1 foot and observed-height > 1 foot and time-to-first-wave < 2 hours and alert-age < 1 hour
            and center is ntwc and message-number is 1 and night and zone is CAZ006 and transmitter is KHB49
          must do "Log it."
        """;

    /// <summary>One line of a rule for each kind, as the kind's ToString writes it. Each adds something to the baseline.</summary>
    private static readonly Dictionary<Type, string> Samples = new()
    {
        [typeof(Directive.Broadcast)] = "must broadcast script warning for 45 minutes",
        [typeof(Directive.Activate)] = "must activate TSW with tone",
        [typeof(Directive.SoundTone)] = "must sound tone",
        [typeof(Directive.Issue)] = "must issue SPS using sps, at least every 30 minutes",
        [typeof(Directive.Notify)] = "must notify region by phone, before release",
        [typeof(Directive.Post)] = "must post to social using post, within 10 minutes",
        [typeof(Directive.Warn)] = "must warn under agreed",
        [typeof(Directive.Do)] = "must do \"Ring the harbor.\"",
        [typeof(Directive.Follow)] = "must follow checklist steps",
        [typeof(Directive.Alarm)] = "must alarm TSUWCA",
        [typeof(Directive.Notice)] = "notice \"The harbor is closed.\"",
    };

    /// <summary>Closed: these were released with format 1.</summary>
    private static readonly string[] FirstFacts =
    [
        "occasion", "mode", "alert", "change", "own-zones", "elsewhere", "alerted-office", "office", "role", "felt", "off-air",
        "comms-down", "after-hours", "major-impact", "magnitude", "depth", "latitude", "longitude", "shaking", "shaking-time", "mmi",
    ];

    private static readonly DateTimeOffset Noon = new(2030, 3, 4, 12, 0, 0, TimeSpan.Zero);
    private static readonly Library Shipped = Library.OfShippedFiles();
    private static readonly Lazy<List<Situation>> DecidedSituations = new(DecideEveryOccasion);
    private static readonly Lazy<DeskOutcome> BaselineOutcome = new(() => WarnUnder(Baseline));

    private static IEnumerable<Type> Kinds =>
        typeof(Directive).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Directive)) && !type.IsAbstract);

    private static IEnumerable<Fact> DeclaredFacts =>
        typeof(Facts).GetProperties(BindingFlags.Public | BindingFlags.Static).Select(property => property.GetValue(null)).OfType<Fact>();

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_has_a_sample(Type kind) =>
        Require(Samples.ContainsKey(kind), $"KindCompletenessTests.Samples has no line for {kind.Name}");

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_in_every_match(Type kind)
    {
        var handled = typeof(Directive).GetMethod(nameof(Directive.Match))!.GetParameters()
            .Select(parameter => parameter.ParameterType.GenericTypeArguments[0]);
        Require(handled.Contains(kind), $"Directive.Match in Model/Policies/Directive.cs has no parameter for {kind.Name}");
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_in_the_grammar(Type kind)
    {
        Require(Parse(SampleOf(kind)) is not null, $"grammar/Policy.g4 cannot read '{SampleOf(kind)}', or the parser is stale");

        var keywords = TokenExtensions.Of(new SourceText("", SampleOf(kind))).Select(token => TokenExtensions.Literal(token.Type));
        string[] reserved = ["and", "or", "not", "in", "for", "with", "without", "by", "using", "at", "on", "between", "to", ","];
        Assert.That(
            keywords.OfType<string>().Except(reserved).Where(word => !LineParser.CanBeName(word)),
            Is.Empty,
            "the 'name' rule of grammar/Policy.g4 lacks these keywords, so a policy that has such a name would break");
    }

    [Test]
    public void The_grammar_has_no_directive_without_a_kind()
    {
        var alternatives = typeof(PolicyParser).GetNestedTypes().Where(type => type.IsSubclassOf(typeof(PolicyParser.DirectiveContext)));
        var sampled = Samples.Values.Select(line => (Parse(line)?.clause() as PolicyParser.DutyClauseContext)?.directive().GetType());
        Assert.That(alternatives.Except(sampled), Is.Empty, "these need a Model/Policies/Directive.KIND.cs, and a line in Samples");
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_bound_and_written_back(Type kind)
    {
        var duty = SampleDuty(Compile(PolicyWith(kind)));

        Assert.That(duty.Directive, Is.TypeOf(kind), "Language/Binding/DirectiveBinder.cs makes another kind");
        Assert.That($"{duty}", Is.EqualTo(SampleOf(kind)), $"Directive.{kind.Name}.ToString does not give the policy's notation");
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_formatted(Type kind)
    {
        var tidy = PolicyWith(kind);
        var untidy = tidy.Replace($"  {SampleOf(kind)}", SampleOf(kind).Replace(KeywordOf(kind), $" {KeywordOf(kind)}  "));

        Assert.That(PolicyFormatter.Format(new SourceText("", untidy)), Is.EqualTo(tidy), "see Language/Formatting/PolicyLayout.cs");
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_decided_by_the_rules(Type kind)
    {
        var policy = Compile(PolicyWith(kind));
        var directive = SampleDuty(policy).Directive;
        var decision = new Decider(policy).Decide(policy.Complete(SituationOf(kind, policy)));

        Require(
            decision.Rulings.Any(ruling => directive.Matches(ruling.Directive, Mode.Live)),
            $"no ruling holds it: see Matches and Merge in Directive.{kind.Name}.cs");
        Require(directive.Merge(directive) == directive, $"two rules that say the same clash: see Directive.{kind.Name}.Merge");
        Require(directive.CompetesWith(directive), $"no rule can override it: see Directive.{kind.Name}.CompetesWith");
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_seen_by_the_proof(Type kind)
    {
        var twin = $"\nrule twin\n  cite \"1\"\n  when {ConditionOf(kind)}\n  {SampleOf(kind)}\n";
        var banned = SampleOf(kind).Replace("must ", "must not ").Split(", within")[0];
        var ban = $"\nrule ban\n  cite \"1\"\n  when {ConditionOf(kind)}\n  {banned}\n";
        IEnumerable<int> Codes(string more) =>
            Proof.Of(Compile(PolicyWith(kind) + more)).Findings.Select(finding => finding.Diagnostic.Code.Number);

        var where = $"see Bare, Pieces and Matches in Directive.{kind.Name}.cs";
        Assert.That(Codes(""), Is.Empty, $"a sound rule is reported: {where}");
        Assert.That(Codes(twin), Does.Contain(4006), $"a rule that adds nothing is missed: {where}");
        if (ban.Contains("must not", StringComparison.Ordinal))
        {
            Assert.That(Codes(ban), Does.Contain(4001), $"a broken prohibition is missed: {where}");
        }
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_seen_by_the_diff(Type kind)
    {
        var policy = Compile(PolicyWith(kind));
        var directive = SampleDuty(policy).Directive;
        var report = DiffHtml.Of(new DiffOutline(DiffReport.Of(DiffSide.Of(Compile(Baseline), Shipped), DiffSide.Of(policy, Shipped))));

        Assert.That(report, Does.Contain(DiffHtml.Escape(directive)), $"see Subject and Sorted in Directive.{kind.Name}.cs");
        Require(directive.IsKeptBy(directive), $"it counts as weaker than itself: see Directive.{kind.Name}.IsKeptBy");
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_reaches_the_plan_its_json_and_the_desk(Type kind)
    {
        var part = SampleDuty(Compile(PolicyWith(kind))).Directive.Part;
        var (without, with) = (BaselineOutcome.Value, WarnUnder(PolicyWith(kind), isFelt: part == PlanPart.OwnWarning));

        using (Assert.EnterMultipleScope())
        {
            Require(InPlan(with.Plan, part) != InPlan(without.Plan, part), $"Runtime/Planning/PlanBuilder.cs makes no {part} of it");
            Require(InJson(with.Plan, part) != InJson(without.Plan, part), "Runtime/Output/PlanJson.cs does not write it");
            Require(AtDesk(with, part) != AtDesk(without, part), "the desk leaves it out: see ArrivalPlanner.cs and EditedPlan.cs");
        }
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_completed_and_explained_in_the_editor(Type kind)
    {
        var typed = Baseline + "  " + SampleOf(kind)[..SampleOf(kind).IndexOf(KeywordOf(kind), StringComparison.Ordinal)];

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Suggestions(typed), Does.Contain(KeywordOf(kind)), "see grammar/Policy.g4 and Editing/Policies/PolicyCompleter.cs");
            Require(KeywordHelp.Of(KeywordOf(kind)) is not null, $"Editing/Policies/KeywordHelp.cs lacks '{KeywordOf(kind)}'");
        }
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_directive_is_documented(Type kind) => Require(
        DocumentedNames().Any(name => name.Split(' ')[0] == KeywordOf(kind)),
        $"the table of directives in docs/language.md has no row for '{KeywordOf(kind)}'");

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

    private static void Require(bool isSo, string lack) => Assert.That(isSo, Is.True, lack);

    private static string SampleOf(Type kind)
    {
        if (!Samples.TryGetValue(kind, out var sample))
        {
            Assert.Inconclusive($"{kind.Name} needs a sample first.");
        }

        return sample!;
    }

    private static string KeywordOf(Type kind) => SampleOf(kind).Split(' ').First(word => word != "must");

    private static string ConditionOf(Type kind) => kind == typeof(Directive.Warn) ? "occasion is felt-quake" : NewWarning;

    private static Situation SituationOf(Type kind, Policy policy) => kind == typeof(Directive.Warn)
        ? Situation.Unknown.With(Facts.Shaking, Shaking.Intense).With(policy.Options[0].Fact, Name.Yes)
        : Situation.Unknown.With(Facts.Alert, Level.Warning);

    private static string PolicyWith(Type kind) =>
        $"{Baseline}\nrule sample\n  cite \"1\"\n  when {ConditionOf(kind)}\n  {SampleOf(kind)}\n";

    private static PolicyParser.LineContext? Parse(string line) => LineParser.Parse(LogicalLines.Of(new SourceText("", line)).Single());

    private static Policy Compile(string text) => Compilation.Of(new SourceText(PolicyPath, text), Shipped.PolicyFiles).Require();

    private static Duty SampleDuty(Policy policy) => policy.Rules.Single(rule => rule.Name == new Name("sample")).Duties.Single();

    private static IEnumerable<string> Suggestions(string typed) =>
        new PolicyDocument(Shipped, PolicyPath, new SourceText(PolicyPath, typed)).Complete(typed.Length)!.Suggestions
            .Select(suggestion => suggestion.Text);

    /// <summary>What stands in backquotes in the first column of the page's tables.</summary>
    private static IEnumerable<string> DocumentedNames() => File.ReadLines(Needs.RepositoryFile("docs/language.md"))
        .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
        .SelectMany(line => line.Split('|')[1].Split('`').Where((_, index) => index % 2 == 1));

    private static DeskOutcome WarnUnder(string policy, bool isFelt = false)
    {
        using var at = new TestDesk("MTR", policies =>
        {
            policies[PolicyPath] = policy;
            policies["offices/MTR.yaml"] += "\noptions: {agreed: yes}\n";
        });
        if (isFelt)
        {
            at.Forecaster.ReportFelt(new JournalEvent.Felt(Shaking.Intense, 30, null, null, null, null, IsDrill: false));
            return new DeskOutcome(at.EventView.Plan, 0, 0, []);
        }

        var view = at.Issue(Level.Warning);
        at.Release();
        var sent = at.Journalled<JournalEvent.Released>().SelectMany(release => release.Broadcasts);
        return new DeskOutcome(view.Plan, view.Edited.Products.Count, view.DeskEvent.Tasks.Count, [.. sent]);
    }

    private static string InPlan(Plan plan, PlanPart part) => part switch
    {
        PlanPart.Code => string.Concat(plan.Broadcasts.Select(broadcast => broadcast.Eas)),
        PlanPart.Tone => string.Concat(plan.Broadcasts.Select(broadcast => broadcast.Tone)),
        PlanPart.Script => string.Concat(plan.Broadcasts.Select(broadcast => $"{broadcast.Expires} {broadcast.Script.Text}")),
        PlanPart.Product => $"{plan.Products.Count}",
        PlanPart.Call => $"{plan.Calls.Count}",
        PlanPart.Task => $"{plan.Tasks.Count}",
        PlanPart.Notice => $"{plan.Notices.Count}",
        PlanPart.Post => $"{plan.Posts.Count}",
        PlanPart.OwnWarning => $"{plan.OwnWarning?.Agreement}",
    };

    private static string InJson(Plan plan, PlanPart part)
    {
        var json = PlanJson.Of(plan);
        string OfBroadcasts(string field) => string.Concat(json["broadcasts"]!.AsArray().Select(broadcast => broadcast![field]));

        return part switch
        {
            PlanPart.Code => OfBroadcasts("eas"),
            PlanPart.Tone => OfBroadcasts("tone"),
            PlanPart.Script => OfBroadcasts("expires") + OfBroadcasts("text"),
            PlanPart.Product => $"{json["products"]}",
            PlanPart.Call => $"{json["notifications"]}",
            PlanPart.Task => $"{json["tasks"]}",
            PlanPart.Notice => $"{json["notices"]!.AsArray().Count}",
            PlanPart.Post => $"{json["posts"]}",
            PlanPart.OwnWarning => $"{json["own_warning"]}",
        };
    }

    private static string AtDesk(DeskOutcome outcome, PlanPart part) => part switch
    {
        PlanPart.Code => string.Concat(outcome.Sent.SelectMany(sent => sent.Headers)),
        PlanPart.Tone => string.Concat(outcome.Sent.Select(sent => sent.Tone)),
        PlanPart.Script => string.Concat(outcome.Sent.Select(sent => $"{sent.Minutes} {sent.Text}")),
        PlanPart.Product => $"{outcome.Products}",
        PlanPart.Call or PlanPart.Task or PlanPart.Post => $"{outcome.Tasks}",
        PlanPart.OwnWarning => $"{outcome.Plan.OwnWarning?.Agreement}",
        PlanPart.Notice => $"{outcome.Plan.Notices.Count}",
    };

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

    private sealed record DeskOutcome(Plan Plan, int Products, int Tasks, IReadOnlyList<SentBroadcast> Sent);
}
