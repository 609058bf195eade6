using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Publishing.Drafts;

namespace TsunamiPolicy.Publishing.Offices;

/// <summary>What a draft or a coming version would do to an office, under the choices that the office last reported.</summary>
internal sealed class ChangePreview(DiffSide before, DiffSide after)
{
    public PolicyVersion Before => before.Policy!.Version;

    public PolicyVersion After => after.Policy!.Version;

    /// <exception cref="InputException">The draft has errors.</exception>
    public static ChangePreview Of(OpenDraft draft) =>
        new(DiffSide.Of(draft.Latest, draft.Published), DiffSide.Of(draft.Policy.Compilation.Require(), draft.Library));

    /// <exception cref="InputException">It has errors, or no version comes before it.</exception>
    public static ChangePreview Of(Library library, PolicyVersion version)
    {
        var earlier = BundlePublisher.VersionBefore(library, version) ?? throw new InputException($"No version comes before {version}.");
        DiffSide Side(PolicyVersion which) => DiffSide.Of(library.Policies.Compile(which).Require(), library);
        return new ChangePreview(Side(earlier), Side(version));
    }

    /// <returns>Null when the region has no profile of the office.</returns>
    /// <exception cref="InputException">The policies are too large to analyse.</exception>
    public DiffOutline? For(OfficeStanding office) =>
        office.Profile is { } profile ? new DiffOutline(DiffReport.For(profile, before, after)) : null;
}
