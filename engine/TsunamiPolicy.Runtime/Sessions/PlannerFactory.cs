using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Sessions;

/// <summary>Whose plans are wanted, and from which files.</summary>
/// <param name="Office">An id, or the path of a profile.</param>
/// <param name="Policy">An id, id@version or a path. Null for the office's own.</param>
internal sealed record PlannerSettings(string Office, string? Policy, string? PoliciesFolder, string? TemplatesFolder);

internal sealed class PlannerFactory(LibraryLoader libraries)
{
    /// <summary>For a plan that someone must act on: the nearest good thing stands in for each slip in the office's files.</summary>
    /// <exception cref="InputException">There is no such folder or office.</exception>
    public Planner OpenMending(PlannerSettings settings)
    {
        var office = libraries.Open(settings.PoliciesFolder, settings.TemplatesFolder).MendOffice(settings.Office);

        // Someone who names a policy is trying that one, and wants its errors.
        var policies = new LibraryPolicy(office.Library, settings.Policy ?? $"{office.Office.Policy}", settings.Policy is null);
        return new Planner(office, policies);
    }

    /// <summary>For a question about the files: any slip in them is refused.</summary>
    /// <exception cref="InputException">There is no such folder or office, or its files have errors.</exception>
    public Planner OpenStrict(PlannerSettings settings)
    {
        var library = libraries.Open(settings.PoliciesFolder, settings.TemplatesFolder);
        var office = library.FindOffice(settings.Office);
        var policies = new LibraryPolicy(library, settings.Policy ?? $"{office.Policy}", usesStandIns: false);
        return new Planner(library, new OfficeArea(office, library.Atlas), policies) { RefusesBadChoices = true };
    }
}
