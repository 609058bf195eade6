using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Runtime.Tests;

/// <summary>One office taking bulletins in turn, under its shipped policy unless a test gives another.</summary>
internal sealed class Shift
{
    private static readonly Dictionary<string, LoadedPolicy> Loaded = [];

    public Shift(string office, bool isDrill = false, string? policy = null, ISourceTree? templates = null)
        : this(Shipped.Offices.Load(office), isDrill, policy, templates)
    {
    }

    public Shift(Office office, bool isDrill = false, string? policy = null, ISourceTree? templates = null)
    {
        Area = new OfficeArea(office, Shipped.Atlas);
        Tracker = new EventTracker(Shipped.Atlas, isDrill);
        var reference = policy ?? $"{Area.Office.Policy}";
        Compilation Compile() => reference.Contains('\n')
            ? Compilation.Of(new SourceText("trial.policy", reference), Shipped.PolicyFiles)
            : Shipped.Policies.Compile(Shipped.Policies.Resolve(reference, Sample.Start));
        LoadedPolicy Load() => LoadedPolicy.Load(Compile().Require(), new Library(Shipped.PolicyFiles, templates ?? Shipped.TemplateFiles));
        var loaded = templates is not null ? Load() : Loaded.GetValueOrDefault(reference) ?? (Loaded[reference] = Load());
        Planner = new Planner(Shipped, Area, new FixedPolicy(loaded));
    }

    public static Library Shipped { get; } = new(MemoryTree.Shipped("policies"), MemoryTree.Shipped("templates"));

    public OfficeArea Area { get; }

    public EventTracker Tracker { get; }

    public Planner Planner { get; }

    public Policy InForce => Planner.PolicyAt(Sample.Start);

    public PlanRequest Request { get; set; } = new();

    /// <summary>A small policy of the given rules, on top of the common one.</summary>
    public static string Policy(string rules) =>
        $"policy trial\n title \"Trial\"\n effective 2020-01-01\n languages en, es\ninclude common@1\n{rules}";

    public Shift Set(string option, string value) => With(Request.Set(InForce, option, value));

    public Shift Given(string fact, string value) => With(Request.Give(InForce, Area.Office, fact, value));

    /// <summary>The plan for the last of them.</summary>
    public Plan Take(params Bulletin[] bulletins) =>
        Planner.Plan(bulletins.Select(bulletin => Tracker.Observe(bulletin)).ToList()[^1], Request);

    private Shift With(PlanRequest request)
    {
        Request = request;
        return this;
    }
}

/// <summary>The parts of a plan as short text, so that a failure is easy to read.</summary>
internal static class PlanParts
{
    public static string Alerts(this Plan plan) =>
        string.Join("; ", plan.Alerts.Select(alert => $"{alert.Level.Word()} {alert.Change.Word()} {string.Join(' ', alert.Zones)}"));

    public static string Activated(this Plan plan) => string.Join("; ", plan.Broadcasts.Where(broadcast => broadcast.Eas is not null)
        .GroupBy(broadcast => broadcast.Eas, broadcast => broadcast.Locations)
        .Select(code => $"{code.Key} {string.Join(' ', code.SelectMany(locations => locations).Distinct().Order())}"));

    public static string Script(this Plan plan, string language = "en") =>
        string.Join(
            '\n',
            plan.Broadcasts.Where(broadcast => $"{broadcast.Language}" == language).Select(broadcast => broadcast.Script.Text).Distinct());

    public static string Statement(this Plan plan) => Words.OneLine(string.Join(' ', plan.Products.Select(product => product.Text)));

    public static string Calls(this Plan plan) => string.Join(' ', plan.Calls.Select(call => call.Contact.Id));

    public static string Notices(this Plan plan) => string.Join('\n', plan.Notices.Select(notice => $"{notice.Code} {notice.Message}"));
}
