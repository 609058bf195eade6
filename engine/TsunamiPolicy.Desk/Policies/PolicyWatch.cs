using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>Notices when the files change or a new version comes into force, and checks what it finds. Not thread-safe.</summary>
/// <param name="read">Reads the files as they are now.</param>
internal sealed class PolicyWatch(Func<Snapshot> read, TimeProvider clock)
{
    private string? looked;
    private Verdict? verdict;

    /// <summary>The same verdict, until something changes.</summary>
    public Verdict Look()
    {
        try
        {
            var files = read();
            var office = Runtime.Offices.OfficeCatalog.Parse(files.Profile);
            var version = files.Open().Policies.Resolve($"{office.Policy}", clock.GetUtcNow());
            var state = $"{version} {files.Digest}";
            if (state != looked)
            {
                verdict = Check(files, version);
                looked = state;
            }

            return verdict!;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            return new Verdict(null, failure.Message);
        }
    }

    public static Happening.PolicyLoaded Describe(Rules rules) => new(
        rules.Office.Id, $"{rules.Policy.Version}", rules.Provenance.Fingerprint.Value, rules.Files.Digest,
        typeof(Rules).Assembly.GetName().Version!.ToString(3), Runtime.Planning.Planner.Revision);

    private static Verdict Check(Snapshot files, PolicyVersion version)
    {
        var slips = files.Substitutions.Select(substitution => substitution.Report).ToList();
        try
        {
            var rules = Rules.Checked(files, version);
            return slips.Count == 0 ? new Verdict(rules, null) : new Verdict(null, string.Join('\n', slips)) { FindStandIn = () => rules };
        }
        catch (InputException refusal)
        {
            return new Verdict(null, string.Join('\n', slips.Append(refusal.Message)))
            {
                FindStandIn = () => StandInRules.Find(files, version, refusal),
            };
        }
    }
}
