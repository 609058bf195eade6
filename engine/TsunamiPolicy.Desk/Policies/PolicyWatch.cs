using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>Notices when the files change or a new version comes into force, and checks what it finds. Not thread-safe.</summary>
/// <param name="read">Reads the files as they are now.</param>
/// <param name="chooseDelivered">Chooses for an office that takes bundles, and gives null for any other.</param>
internal sealed class PolicyWatch(Func<PolicySnapshot> read, TimeProvider clock, Func<PolicyLoadResult?>? chooseDelivered = null)
{
    private string? checkedState;
    private PolicyLoadResult? checkedResult;
    private PolicyLoadResult? latest;

    /// <summary>What the last look found.</summary>
    public PolicyLoadResult Latest => latest ?? Look();

    /// <summary>The same result, until something changes.</summary>
    public PolicyLoadResult Look()
    {
        latest = ReadAndCheck();
        return latest;
    }

    public static JournalEvent.PolicyLoaded Describe(ActivePolicy active) => new(
        active.Office.Id,
        $"{active.Policy.Version}",
        active.Provenance.Fingerprint.Value,
        active.Files.Digest,
        typeof(ActivePolicy).Assembly.GetName().Version!.ToString(3),
        Planner.Revision);

    private PolicyLoadResult ReadAndCheck()
    {
        try
        {
            if (chooseDelivered?.Invoke() is { } delivered)
            {
                return delivered;
            }

            var files = read();
            var office = OfficeCatalog.Parse(files.Profile);
            var version = files.Open().Policies.Resolve($"{office.Policy}", clock.GetUtcNow());
            var state = $"{version} {files.Digest}";
            if (state != checkedState)
            {
                checkedResult = Check(files, version);
                checkedState = state;
            }

            return checkedResult!;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            return new PolicyLoadResult(null, failure.Message);
        }
    }

    public static PolicyLoadResult Check(PolicySnapshot files, PolicyVersion version)
    {
        var reports = files.Substitutions.Select(substitution => substitution.Report).ToList();
        try
        {
            var active = ActivePolicy.Checked(files, version);
            if (reports.Count > 0)
            {
                return new PolicyLoadResult(null, string.Join('\n', reports)) { FindStandIn = () => active };
            }

            return new PolicyLoadResult(active, null);
        }
        catch (InputException refusal)
        {
            return new PolicyLoadResult(null, string.Join('\n', reports.Append(refusal.Message)))
            {
                FindStandIn = () => StandInPolicy.Find(files, version, refusal),
            };
        }
    }
}
