using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Offices;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class DeliveryPage(ReportStore reports, BundlePublisher bundles) : WorkbenchPage
{
    private const string Address = $"{WorkbenchSetup.Home}/delivery";

    public IReadOnlyList<PolicyRoll> Rolls { get; private set; } = [];

    /// <summary>What a desk would find in the folder of bundles. Null until something has been written there.</summary>
    public BundleVerification? Sent { get; private set; }

    public IReadOnlyList<SavedDraft> InProgress { get; private set; } = [];

    public bool MaySend => MayWrite && Server.Bundles is not null;

    private BundleTarget Target =>
        Server.Bundles ?? throw new InputException("To send or withdraw a version, start the workbench with --bundles DIR --key FILE.");

    public void OnGet()
    {
        Sent = Server.Bundles is { } target && Path.Exists(target.IndexPath) ? BundleVerification.Of(target.Folder, office: null) : null;
        Rolls = PolicyRoll.AllOf(Library, reports, Sent?.Index, Now);
        InProgress = [.. Drafts.Ids.Select(TryReadDraft).OfType<SavedDraft>().OrderBy(draft => draft.Edition, StringComparer.Ordinal)];
    }

    public IActionResult OnPostSend(string? version)
    {
        bundles.Write(Library, [Find(version)], Target);
        return LocalRedirect(Address);
    }

    public IActionResult OnPostWithdraw(string? version, string? reason)
    {
        var target = Target;
        bundles.Withdraw(Library, Server.PoliciesFolder!, Find(version), reason ?? "", User.Account(), target);
        return LocalRedirect(Address);
    }

    public bool IsSent(PolicyVersion version) => Sent?.Sound.Any(bundle => bundle.Version == version) == true;

    public Withdrawal? WithdrawalOf(PolicyVersion version) => Sent?.Index?.Withdrawals.FirstOrDefault(each => each.Version == version);

    private PolicyVersion Find(string? version) => Library.Policies.Resolve(version ?? "", Now);

    private SavedDraft? TryReadDraft(string id)
    {
        try
        {
            return Drafts.Read(id);
        }
        catch (InputException)
        {
            // The page of policies says what is wrong with it.
            return null;
        }
    }
}
