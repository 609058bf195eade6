using TsunamiPolicy.Analysis.Comparing;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class RegionsPage : WorkbenchPage
{
    public Comparison Comparison { get; private set; } = null!;

    /// <param name="policy">With none, each region's version in force.</param>
    public void OnGet(string?[] policy) => Comparison = Comparison.Of([
        .. (policy.Length > 0 ? policy.Select(each => each ?? "") : Edition.Dated(Library).Select(version => $"{version.Id}"))
            .Select(reference => Library.Policies.Resolve(reference, Now)).Distinct().Select(version => Load($"{version}")),
    ]);
}
