using System.Text;
using TsunamiPolicy.Analysis.Explaining;
using TsunamiPolicy.Analysis.Trials;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Maps;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Publishing.Trials;

/// <summary>A policy tried on a made-up event or a pasted one. It has a session of its own, and makes no audio and no file.</summary>
internal sealed class PolicyTrial
{
    /// <summary>Stands around each text, which otherwise reads just as a real one does.</summary>
    public const string Mark = "*** TRIAL ONLY. DO NOT SEND. ***";

    private const int UsualShakingSeconds = 30;

    private readonly Library library;
    private readonly TrialForm form;
    private readonly DateTimeOffset now;

    public PolicyTrial(Library library, Policy policy, TrialForm form, DateTimeOffset now)
    {
        (this.library, Policy, this.form, this.now) = (library, policy, form, now);
        Offices = policy.Offices.Where(id => library.Offices.PathOf(id) is not null).ToList() is [_, ..] own ? own : library.Offices.Ids;
        Office = Offices.FirstOrDefault(id => $"{id}" == this["office"]) ?? Offices[0];
        Scenario = TrialScenario.All.FirstOrDefault(scenario => scenario.Id == this["story"]) ?? TrialScenario.All[0];
        try
        {
            var area = new OfficeArea(library.Offices.Load($"{Office}"), library.Atlas);
            var planner = new Planner(library, area, new FixedPolicy(LoadedPolicy.Load(Policy, library)));
            Plan = MakePlan(planner);
            Map = MapPicture.Of(planner.OverviewOf(Plan)?.AsTrial(), area, library.PolicyFiles);
            Explanations = [.. Plan.Decisions.Select(decision => Explanation.Of(policy, decision, this["about"]))];
        }
        catch (InputException refusal)
        {
            Refusal = refusal.Message;
        }
    }

    public Policy Policy { get; }

    public IReadOnlyList<OfficeId> Offices { get; }

    public OfficeId Office { get; }

    public TrialScenario Scenario { get; }

    /// <summary>Null when there is a refusal instead.</summary>
    public Plan? Plan { get; }

    /// <summary>Null when the plan has none.</summary>
    public MapPicture? Map { get; }

    public string? Refusal { get; }

    public IReadOnlyList<Explanation> Explanations { get; } = [];

    /// <summary>The options, and the facts that no bulletin need give.</summary>
    public IEnumerable<Fact> Settable => Policy.AllFacts.Where(fact => fact.Source != FactSource.Event);

    /// <summary>What the form holds. Null for a field that is left empty.</summary>
    public string? this[string field] => form.Fields.GetValueOrDefault(field)?.Trim() is { Length: > 0 } value ? value : null;

    public static string FieldOf(Fact fact) => $"given.{fact}";

    private Plan MakePlan(Planner planner)
    {
        var area = planner.Area;
        var request = RequestFor(area.Office);
        var magnitude = request.Given[Facts.Magnitude] is { } steps ? Magnitude.From(steps * Facts.Magnitude.Step) : (Magnitude?)null;

        // A version that is still to come is tried on its first day.
        var first = new DateTimeOffset(Policy.Effective ?? default, TimeOnly.FromTimeSpan(now.UtcDateTime.TimeOfDay), TimeSpan.Zero);
        var at = first > now && first < now.AddYears(20) ? first : now;
        if (Scenario == TrialScenario.Felt)
        {
            var shaking = Words.Parse<Shaking>($"{request.Given[Facts.Shaking]}") ?? Shaking.Intense;
            var felt = new FeltQuake(shaking, request.Given[Facts.ShakingTime] ?? UsualShakingSeconds)
            {
                Mmi = request.Given[Facts.Mmi],
                Magnitude = magnitude,
            };
            return new PlanningSession(planner, isDrill: false).Take(felt, at, request);
        }

        // Made-up bulletins are coded as tests. A drill's session follows them, and the plan then shows what a real one would bring.
        var asReal = Scenario == TrialScenario.Pasted ? this["real"] is not null : Scenario != TrialScenario.Test;
        var bulletins = Scenario == TrialScenario.Pasted ? Pasted() : MadeUp(area, at, magnitude);
        return new PlanningSession(planner, asReal).PreviewAsLive(bulletins, request);
    }

    private PlanRequest RequestFor(Office office)
    {
        var request = new PlanRequest();
        foreach (var fact in Settable)
        {
            if (this[FieldOf(fact)] is { } value)
            {
                request = fact.Source switch
                {
                    FactSource.Option => request.Set(Policy, $"{fact}", value),
                    FactSource.Given or FactSource.Quake or FactSource.Event => request.Give(Policy, office, $"{fact}", value),
                };
            }
        }

        return request;
    }

    private static IEnumerable<Bulletin> Read(string text, DateTimeOffset at) =>
        Require(BulletinReader.Read("bulletin", Encoding.UTF8.GetBytes(text), at));

    private static IEnumerable<Bulletin> Require(IEnumerable<BulletinReadResult> results) =>
        results.Select(result => result.Bulletin ?? throw new InputException(result.Error!));

    private IEnumerable<Bulletin> Pasted()
    {
        if (form.Files.Count > 0)
        {
            var results = form.Files.SelectMany(file => BulletinReader.Read(Words.OneLine(file.Name), file.Content, now));
            return Require(BulletinFolder.Combine([.. results]));
        }

        var text = this["bulletin"]
            ?? throw new InputException("Paste a bulletin, or several in the order that they came, or choose files.");
        return Read(text, now);
    }

    private IEnumerable<Bulletin> MadeUp(OfficeArea area, DateTimeOffset at, Magnitude? magnitude)
    {
        var coast = OfficeId.TryParse(this["coast"] ?? "") is { } other
            ? new OfficeArea(library.Offices.Load($"{other}"), library.Atlas)
            : area;
        return Scenario.BulletinsFor(coast, at, magnitude);
    }
}
