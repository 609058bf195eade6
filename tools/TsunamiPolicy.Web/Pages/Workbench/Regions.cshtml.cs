using TsunamiPolicy.Analysis.Comparing;
using TsunamiPolicy.Publishing.History;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class RegionsPage : WorkbenchPage
{
    public PolicyComparison Comparison { get; private set; } = null!;

    /// <param name="policy">With none, each region's version in force.</param>
    public void OnGet(string?[] policy) => Comparison = PolicyComparison.Of([
        .. (policy.Length > 0 ? policy.Select(each => each ?? "") : VersionRecord.Dated(Library).Select(version => $"{version.Id}"))
            .Select(reference => Library.Policies.Resolve(reference, Now)).Distinct().Select(version => Load($"{version}")),
    ]);
}
