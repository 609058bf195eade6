using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Turns what has happened into one office's plan under one policy. It keeps no state between plans. Not thread-safe.</summary>
internal sealed class PlanBuilder
{
    private readonly OfficeArea area;
    private readonly LoadedPolicy loadedPolicy;
    private readonly Situation choices;
    private readonly Provenance provenance;
    private readonly IReadOnlyList<Diagnostic> warnings;

    public PlanBuilder(OfficeArea area, LoadedPolicy loadedPolicy)
    {
        (this.area, this.loadedPolicy) = (area, loadedPolicy);
        provenance = loadedPolicy.Provenance.SeenBy(area.Office.TrustedKeys).Under(area.Office.Approval);
        var diagnostics = LocalChoices.Check(area.Office, loadedPolicy.Policy);
        warnings = [.. diagnostics.Where(diagnostic => !diagnostic.IsError)];
        RefusedChoices = [.. diagnostics.Where(diagnostic => diagnostic.IsError)];
        choices = LocalChoices.Of(area.Office, loadedPolicy.Policy);
        Splitter = new CaseSplitter(area, Decider.Tests);
    }

    public Policy Policy => loadedPolicy.Policy;

    public Decider Decider => loadedPolicy.Decider;

    public CaseSplitter Splitter { get; }

    /// <summary>Local choices that the policy does not allow. Its defaults stand in for them.</summary>
    public IReadOnlyList<Diagnostic> RefusedChoices { get; }

    public Plan Plan(EventUpdate update, PlanRequest request)
    {
        var bulletin = update.Bulletin;
        var at = ToMinute(request.At ?? bulletin.Issued);
        request = request.WithWhatDetailsImply();
        var found = new SituationBuilder(area, update);
        var contents = new AlertContents(area, found.Local, new ZoneCoverage(area, update.Alerts));
        var cases = Decide(CasesOf(bulletin, found, contents, Measured(request, at)), request);
        List<Notice> notices =
        [
            .. UpdateNotices.Of(update, found, area, at, request.OffAir),
            .. UpdateNotices.OfCoverage(update, found, cases, area),
        ];
        var content = NewContent(at, request) with
        {
            Bulletin = bulletin,
            Quake = bulletin.Quake,
            IsDangerRuledOut = bulletin.RulesOutDanger && area.IsAddressedBy(bulletin),
            Felt = bulletin.Telephoned?.Basis is { } basis ? new FeltQuake(basis.Shaking, basis.Seconds) { Place = basis.Place } : null,
            WasFelt = request.Given[Facts.Felt] == Name.Yes,
        };
        var plan = Assemble(cases, found.Local, contents, content, update.Mode, request, notices);
        return plan with
        {
            Update = update,
            IsHeld = update.IsHeld,
            IsStale = found.IsStale,
            NewsWithoutZones = NewsWithoutZones(plan, update, found),
        };
    }

    /// <param name="mode">Live or drill.</param>
    public Plan Plan(FeltQuake felt, Mode mode, DateTimeOffset at, PlanRequest request)
    {
        var situation = Situation.Unknown.With(Facts.Occasion, Occasion.FeltQuake).With(Facts.Mode, mode).With(Facts.Shaking, felt.Shaking)
            .With(Facts.ShakingTime, felt.Seconds).With(Facts.Mmi, felt.Mmi).With(Facts.Magnitude, felt.Magnitude?.Value);
        var content = NewContent(ToMinute(at), request) with { Felt = felt, Quake = new Quake { Magnitude = felt.Magnitude } };
        var cases = Decide([new PendingCase(situation.With(Measured(request, at).OfClock()), [])], request);
        List<Notice> notices = [];
        if (cases.TrueForAll(one => one.Decision is { AppliedDuties: [], Pending: [] }))
        {
            notices.Add(Notices.FeltNotCovered(Policy));
        }

        return Assemble(cases, [], new AlertContents(area, [], new ZoneCoverage(area, [])), content, mode, request, notices);
    }

    /// <summary>What the rules say of a situation at this office, with its local choices filled in.</summary>
    public DecidedCase Decide(Situation situation, IReadOnlyList<LocalAlert> alerts, PlanRequest request)
    {
        var whole = Occasions.Complete(situation.With(choices).With(request.Given));
        if (AreOutagesElsewhere(alerts, request.OffAir))
        {
            whole = whole.With(Facts.OffAir, Name.No);
        }

        return new DecidedCase(Decider.Decide(whole), alerts);
    }

    private static Notice DefaultIsUsed(Diagnostic choice) =>
        Notices.Substituted(Substitution.Of([choice], "the policy's default is used"));

    private static DateTimeOffset ToMinute(DateTimeOffset time) =>
        new(time.UtcTicks - (time.UtcTicks % TimeSpan.TicksPerMinute), TimeSpan.Zero);

    private MeasuredFacts Measured(PlanRequest request, DateTimeOffset at) =>
        new(area, Decider.Tests, ToMinute(request.JudgedAt ?? at), request.ClockAhead);

    private IEnumerable<PendingCase> CasesOf(Bulletin bulletin, SituationBuilder found, AlertContents contents, MeasuredFacts measured)
    {
        var needsAlertedOffice = Decider.Tests.Any(test => test.Fact.Equals(Facts.AlertedOffice));
        var said = bulletin.IsStillEvaluating ? Situation.Unknown.With(Facts.StillEvaluating, Name.Yes) : Situation.Unknown;
        foreach (var one in found.Situations(needsAlertedOffice))
        {
            var facts = one.Alerts is [var first, ..]
                ? measured.Of([.. found.Local.Where(local => local.ScriptGroup == first.ScriptGroup)], contents)
                : measured.Of(bulletin);
            yield return one with { Situation = said.With(one.Situation).With(facts) };
        }
    }

    private List<DecidedCase> Decide(IEnumerable<PendingCase> cases, PlanRequest request) =>
    [
        .. cases.SelectMany(Splitter.Split)
            .Select(one => Decide(one.Situation, one.Alerts, request) with { Transmitters = one.Transmitters }),
    ];

    /// <summary>Some transmitters are named as off the air, and none of them serves these alerts.</summary>
    private bool AreOutagesElsewhere(IReadOnlyList<LocalAlert> alerts, IReadOnlyList<CallSign> offAir)
    {
        if (offAir.Count == 0 || alerts.Count == 0)
        {
            return false;
        }

        var silent = area.Office.Transmitters.Where(transmitter => offAir.Contains(transmitter.Id));
        return silent.All(transmitter => area.Served(transmitter, alerts.Select(local => local.Zone)).Count == 0);
    }

    private string? NewsWithoutZones(Plan plan, EventUpdate update, SituationBuilder found)
    {
        if (plan.IsLevelUnknown)
        {
            return "Unreadable tsunami bulletin";
        }

        if (new BulletinCoverage(update, found, area).Title is { } title)
        {
            return title;
        }

        if (!plan.NeedsZones || found.Local.Any(local => local.Alert.IsListed))
        {
            return null;
        }

        var news = update.Bulletin.Headlines
            .Where(headline => headline.Level != Level.Information && area.NamedBy(headline) is not [])
            .OrderBy(headline => headline.IsCancelled)
            .ThenByDescending(headline => headline.Level)
            .First();
        return $"Tsunami {news.Level.Word()}{Words.If(news.IsCancelled, " cancelled,")} without zones";
    }

    private TextContent NewContent(DateTimeOffset at, PlanRequest request) =>
        new() { Office = area.Office, TimeZone = area.Office.TimeZone, Now = at, Received = request.Received, Local = request.Local };

    private Plan Assemble(
        List<DecidedCase> cases,
        IReadOnlyList<LocalAlert> alerts,
        AlertContents contents,
        TextContent content,
        Mode mode,
        PlanRequest request,
        List<Notice> notices)
    {
        var appliedDuties = cases.SelectMany(one => one.Decision.AppliedDuties).Distinct();
        var rulings = Ruling.From(appliedDuties).OrderBy(ruling => ruling.Strength).ToList();
        var duties = rulings.FindAll(ruling => !ruling.Strength.Forbids());
        var texts = new PlanTextRenderer(loadedPolicy.Templates, area, alerts, contents, content, mode, notices);
        var hasZoneRules = Splitter.NamedZones.Any();
        var broadcasts = new BroadcastPlanner(area, texts, mode, content.Now, notices) { HasZoneRules = hasZoneRules }.Of(cases);
        var posts = new PostPlanner(Policy, texts).Of(cases);
        List<Product> products = [.. texts.Products(duties, Policy.Languages[0])];
        var calls = new CallPlanner(Decider).Of(cases, mode);
        if (calls.Any(call => call.IsSimulated))
        {
            notices.Add(Notices.CallsAreSimulated());
        }

        var tasks = duties.Where(ruling => ruling.Directive.Part == PlanPart.Task)
            .OrderBy(ruling => !ruling.Directive.IsBeforeRelease)
            .Select(ruling => Task(ruling, cases, contents, content));
        return new Plan
        {
            Office = area.Office,
            Policy = Policy,
            Provenance = provenance,
            Mode = mode,
            IsHeld = false,
            IsStale = false,
            At = content.Now,
            Bulletin = content.Bulletin,
            Alerts =
            [
                .. alerts.Where(local => area.IsOwn(local.Zone)).GroupBy(local => local.State, local => local.Zone.Id)
                    .Select(zones => new PlannedAlert(zones.Key.Level, zones.Key.Change, [.. zones])),
            ],
            Broadcasts = broadcasts,
            OffAir = request.OffAir,
            Products = products,
            Calls = [.. calls.OrderBy(call => !call.IsBeforeRelease)],
            Posts = posts,
            OwnWarning = duties.Select(Offer).FirstOrDefault(offer => offer is not null),
            Tasks = [.. ToneByHand(broadcasts), .. tasks],
            Prohibitions = [.. rulings.Except(duties).OrderByDescending(ruling => ruling.Strength)
                .Select(ruling => new PlannedTask(DutyWords.Prohibition(ruling, Policy), Justification.Of(ruling)))],
            Questions = QuestionFinder.Of(cases, Decider, request.Given),
            Notices = [.. RefusedChoices.Select(DefaultIsUsed).Concat(notices).Concat(PolicyNotices(duties, content, request)).Distinct()],
            Decisions = [.. cases.Select(one => one.Decision)],
        };
    }

    // The radio system's input format cannot ask for the tone without SAME.
    private static IEnumerable<PlannedTask> ToneByHand(IReadOnlyList<Broadcast> broadcasts)
    {
        const string Text = "If you send the radio system's file and not the audio, sound the 1050 Hz tone by hand.";
        if (broadcasts.FirstOrDefault(broadcast => broadcast is { Tone: true, Eas: null }) is { } toned)
        {
            yield return new PlannedTask(Text, toned.Justification with { Timing = Timing.None });
        }
    }

    private OfferedWarning? Offer(Ruling ruling) =>
        ruling.Directive is Directive.Warn warn ? new OfferedWarning(Policy.AgreementOf(warn)!, Justification.Of(ruling)) : null;

    private PlannedTask Task(Ruling ruling, List<DecidedCase> cases, AlertContents contents, TextContent content)
    {
        var task = new PlannedTask(DutyWords.Sentence(ruling.Directive.Untimed, Policy), Justification.Of(ruling));
        if (ruling.Directive is not Directive.Follow follow)
        {
            return task;
        }

        var checklist = Policy.Checklists.First(list => list.Id == follow.Checklist);
        var asking = cases.Where(one => one.Decision.AppliedDuties.Any(applied => applied.Duty.Directive.Subject == follow.Subject));
        var alerts = AlertContents.ByLevel(DecidedCase.AlertsOf(asking)).Select(level => contents.Of(level));
        var header = new ChecklistHeader([.. alerts], content, loadedPolicy.Templates.VocabularyOf(LanguageCode.English));
        return task with { Checklist = checklist, Header = header.Of(checklist) };
    }

    private List<Notice> PolicyNotices(List<Ruling> duties, TextContent content, PlanRequest request)
    {
        List<Notice> notices = [];
        foreach (var ruling in duties)
        {
            if (ruling.Directive is Directive.Notice notice)
            {
                notices.Add(Notices.OfPolicy(notice.Text, ruling.Cite));
            }
        }

        notices.AddRange(StandingNotices.Of(Policy).Select(standing => Notices.OfPolicy(standing.Text, standing.Cite)));
        var day = DateOnly.FromDateTime((content.Bulletin?.Issued ?? content.Now).UtcDateTime);
        if (day < Policy.Effective)
        {
            notices.Add(Notices.BeforeFirstVersion(Policy));
        }

        notices.AddRange(warnings.Select(Notices.OfProfile));
        if (provenance.Code is { } code)
        {
            notices.Add(new Notice(code, provenance.Sentence));
        }

        foreach (var option in Policy.Options)
        {
            if (request.Given.Choices.GetValueOrDefault(option.Fact) is { } value && option.Discouraged.Contains(value))
            {
                notices.Add(Notices.Discouraged(Policy, option, value));
            }
        }

        return notices;
    }
}
