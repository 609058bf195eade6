using System.Runtime.CompilerServices;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>What a coming version changes for the office, worked out once for each pair of versions. Thread-safe.</summary>
internal sealed class VersionChanges
{
    private readonly ConditionalWeakTable<ActivePolicy, ConditionalWeakTable<ActivePolicy, Lazy<VersionChange>>> known = [];

    public VersionChange Between(ActivePolicy running, ActivePolicy next) =>
        known.GetOrCreateValue(running).GetValue(next, _ => new Lazy<VersionChange>(() => Compare(running, next))).Value;

    private static VersionChange Compare(ActivePolicy running, ActivePolicy next)
    {
        try
        {
            var (before, after) = (DiffSide.Of(running.Policy, running.Files.Open()), DiffSide.Of(next.Policy, next.Files.Open()));
            var outline = new DiffOutline(DiffReport.For(next.Office, before, after));

            // Writing the page fills in the whole outline, which is then safe to read from several threads.
            return new VersionChange(outline, DiffHtml.Of(outline), null);
        }
        catch (InputException refusal)
        {
            return new VersionChange(null, null, refusal.Message);
        }
    }
}

/// <param name="Page">The whole report, as HTML.</param>
/// <param name="Failure">Why the versions could not be compared. The other two are then null.</param>
internal sealed record VersionChange(DiffOutline? Outline, string? Page, string? Failure);
