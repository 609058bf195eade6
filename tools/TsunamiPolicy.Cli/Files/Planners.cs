using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Mending;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Files;

/// <summary>One office's planner for each version of its policy that a command comes to need.</summary>
internal sealed class Planners
{
    private readonly string? namedPolicy;
    private readonly MendedOffice? mended;
    private readonly Task<OfficeArea> area;
    private readonly Dictionary<string, Planner> loaded = [];
    private readonly List<Diagnostic> faults = [];
    private readonly List<Substitution> ofPolicies = [];

    /// <param name="policy">Null for the office's own.</param>
    /// <param name="mendsSlips">For a command that must give a plan. Any other refuses a file that has a slip.</param>
    public Planners(Library library, string office, string? policy, bool mendsSlips)
    {
        namedPolicy = policy;
        mended = mendsSlips ? library.MendOffice(office) : null;
        Library = mended?.Library ?? library;
        Office = mended?.Office ?? library.FindOffice(office);

        // Nothing else reads the geography until this is done, and the policy can load meanwhile.
        area = Task.Run(() => new OfficeArea(Office, Library.Atlas));
    }

    public Library Library { get; }

    public Office Office { get; }

    public OfficeArea Area => area.GetAwaiter().GetResult();

    /// <summary>Of the files that have been read so far.</summary>
    public IReadOnlyList<Substitution> Substitutions => [.. mended?.Substitutions ?? [], .. ofPolicies];

    /// <summary>They are bad input, but they never stop a plan.</summary>
    public IEnumerable<string> Complaints =>
        Substitutions.Select(substitution => substitution.Report).Concat(faults.Select(fault => $"{fault}")).Distinct();

    public Planner At(DateTimeOffset time)
    {
        var reference = namedPolicy ?? $"{Office.Policy}";
        var version = Libraries.IsPath(reference) ? reference : $"{Library.Policies.Resolve(reference, time)}";
        if (loaded.TryGetValue(version, out var known))
        {
            return known;
        }

        var rulebook = Load(version, time);
        var planner = new Planner(Area, rulebook);
        if (mended is null && planner.RefusedChoices.Count > 0)
        {
            throw new InputException(planner.RefusedChoices);
        }

        faults.AddRange([.. planner.RefusedChoices, .. rulebook.Templates.Diagnostics]);
        return loaded[version] = planner;
    }

    private Rulebook Load(string version, DateTimeOffset time)
    {
        Policy policy;
        try
        {
            policy = Library.Compile(version, time).Require();
        }
        catch (InputException refusal) when (mended is not null && namedPolicy is null)
        {
            // Someone who names a policy is trying that one, and wants its errors.
            return StandIn(Library.Policies.Resolve(version, time), refusal);
        }

        return Rulebook.Load(policy, Library, seals: Library.SealsFor(version, policy.Version));
    }

    private Rulebook StandIn(PolicyVersion broken, InputException refusal)
    {
        foreach (var standIn in PolicyStandIns.For(Library, broken))
        {
            if (standIn.Compile() is { } policy)
            {
                ofPolicies.Add(Substitution.Of(refusal, standIn.Used));
                return Rulebook.Load(policy, standIn.Library);
            }
        }

        throw refusal;
    }
}
