using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.History;

namespace TsunamiPolicy.Publishing.Offices;

/// <summary>Every office that follows one policy, and what each runs.</summary>
/// <param name="Versions">The one in force, those to come, and those withdrawn. The latest is first.</param>
internal sealed record PolicyRoll(VersionRecord InForce, IReadOnlyList<PolicyVersion> Versions, IReadOnlyList<OfficeStanding> Offices)
{
    public string Summary
    {
        get
        {
            var current = Offices.Count(office => office.Lag == VersionLag.Current);
            var behind = Offices.Where(office => office.IsBehind).Select(office => office.Id).ToList();
            var silent = Offices.Where(office => office.IsSilent).Select(office => office.Id).ToList();
            return $"{current} of {Words.Count(Offices.Count, "office")} last reported that version."
                + Words.If(behind.Count > 0, $" Behind, or on another version: {Words.List(behind, "and")}.")
                + Words.If(silent.Count > 0, $" Silent: {Words.List(silent, "and")}.");
        }
    }

    /// <summary>The policies that the region has versions, bundles or reports of or, when there is none, every policy.</summary>
    public static IReadOnlyList<PolicyRoll> AllOf(Library library, ReportStore reports, BundleIndex? index, DateTimeOffset now)
    {
        var received = reports.All();
        var dated = VersionRecord.Dated(library).ToList();
        var own = dated.Where(version => library.PolicyFiles.Read(PolicyCatalog.PathOf(version))?.Origin == SourceOrigin.Own);
        var sent = (index?.Bundles ?? []).Select(listed => listed.Version);
        var inUse = own.Concat(sent).Concat(received.Select(each => each.Report.Version)).Select(version => version.Id);
        var known = dated.Select(version => version.Id).Distinct().ToList();
        var shown = known.Intersect(inUse).ToList();
        return [.. (shown.Count > 0 ? shown : known).Select(id => Of(id, library, received, now))];
    }

    public static PolicyRoll Of(Name policy, Library library, IReadOnlyList<ReceivedReport> received, DateTimeOffset now)
    {
        var inForce = VersionRecord.Of(library, library.Policies.Resolve($"{policy}", now), now);
        var versions = library.Policies.Versions.Where(version => version.Id == policy)
            .Where(version => version.EffectiveDay() >= inForce.Version.EffectiveDay() || library.Policies.IsWithdrawn(version));
        var reporting = received.Where(each => each.Report.Version.Id == policy).Select(each => each.Report.Office);
        var offices = (inForce.Policy?.Offices ?? []).Union(reporting).OrderBy(id => $"{id}", StringComparer.Ordinal)
            .Select(id => OfficeStanding.Of(id, library, inForce, received.FirstOrDefault(each => each.Report.Office == id), now));
        return new PolicyRoll(inForce, [.. versions.Reverse()], [.. offices]);
    }
}
