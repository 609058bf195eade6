using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Manuals;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Sessions;

/// <summary>
/// The one way to an office's plans and procedures, for every command, the workbench and the desk. It chooses the version in force,
/// and says in each plan what stood in for a file with a slip. Not thread-safe.
/// </summary>
internal sealed class Planner
{
    /// <summary>Raised by each release that words or decides a plan differently. A journal records it, for its replay.</summary>
    public const int Revision = 4;

    private readonly Task<OfficeArea> area;
    private readonly IPolicySource policies;
    private readonly MendedOffice? mended;
    private readonly Dictionary<LoadedPolicy, PlanBuilder> builders = new(ReferenceEqualityComparer.Instance);
    private readonly List<Diagnostic> diagnostics = [];

    public Planner(Library library, OfficeArea area, IPolicySource policies)
    {
        (Library, Office, this.policies) = (library, area.Office, policies);
        this.area = Task.FromResult(area);
    }

    /// <summary>Reads the geography while the policy loads. Nothing else may read it until <see cref="Area"/> has returned.</summary>
    public Planner(MendedOffice office, IPolicySource policies)
    {
        (Library, Office, mended, this.policies) = (office.Library, office.Office, office, policies);
        area = Task.Run(() => new OfficeArea(Office, Library.Atlas));
    }

    public Library Library { get; }

    public Office Office { get; }

    public OfficeArea Area => area.GetAwaiter().GetResult();

    /// <summary>A local choice that the policy does not allow is an error, where otherwise its default stands in.</summary>
    public bool RefusesBadChoices { get; init; }

    /// <summary>Of the files that have been read so far.</summary>
    public IReadOnlyList<Substitution> Substitutions => [.. mended?.Substitutions ?? [], .. policies.Substitutions];

    /// <summary>Bad input that stopped no plan.</summary>
    public IEnumerable<string> Complaints =>
        Substitutions.Select(substitution => substitution.Report).Concat(diagnostics.Select(diagnostic => $"{diagnostic}")).Distinct();

    /// <exception cref="InputException">The policy has errors, and nothing may stand in for it.</exception>
    public Policy PolicyAt(DateTimeOffset time) => BuilderAt(time).Policy;

    public Plan Plan(EventUpdate update, PlanRequest request) =>
        BuilderAt(update.Bulletin.Issued).Plan(update, request).MadeWith(Substitutions);

    /// <param name="mode">Live or drill.</param>
    public Plan Plan(FeltQuake felt, Mode mode, DateTimeOffset at, PlanRequest request) =>
        BuilderAt(at).Plan(felt, mode, at, request).MadeWith(Substitutions);

    /// <summary>Null for the plan of a felt quake.</summary>
    /// <param name="asIssued">The plan's update before anything was carried over into it, where something was.</param>
    public Overview? OverviewOf(Plan plan, EventUpdate? asIssued = null)
    {
        if (plan.Update is not { } update)
        {
            return null;
        }

        var english = policies.At(update.Bulletin.Issued).Templates.VocabularyOf(LanguageCode.English);
        return new OverviewBuilder(Area, plan, update).Build(asIssued ?? update, english);
    }

    public IReadOnlyList<Procedure> ProceduresAt(DateTimeOffset time, PlanRequest request) => ProcedureBuilder.Of(BuilderAt(time), request);

    public Manual ManualAt(DateTimeOffset time, PlanRequest request) =>
        Manual.ForOffice(Office, PolicyAt(time), ProceduresAt(time, request), request);

    private PlanBuilder BuilderAt(DateTimeOffset time)
    {
        var policy = policies.At(time);
        if (builders.TryGetValue(policy, out var known))
        {
            return known;
        }

        var builder = new PlanBuilder(Area, policy);
        if (RefusesBadChoices && builder.RefusedChoices.Count > 0)
        {
            throw new InputException(builder.RefusedChoices);
        }

        diagnostics.AddRange([.. builder.RefusedChoices, .. policy.Templates.Diagnostics]);
        return builders[policy] = builder;
    }
}
