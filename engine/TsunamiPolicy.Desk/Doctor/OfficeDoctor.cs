using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>Runs every check on one office. A check that fails never stops the others.</summary>
internal sealed class OfficeDoctor(IEnumerable<IDoctorCheck> checks, LibraryChecker checker, RegionLinks links, TimeProvider clock)
{
    /// <param name="office">An id, or the path of a profile.</param>
    /// <exception cref="InputException">There is no such office.</exception>
    public DoctorReport Examine(
        Library library, string office, string? dataFolder, IReadOnlyList<WrittenFeed> feedFlags, Func<Office, ISpeech> speechFor)
    {
        // The other checks are of the version that the desk would run, which may be in a bundle.
        var link = FindLink(new OfficeFiles(library, office), dataFolder);
        var choice = link?.Choice;
        library = choice?.Library ?? library;
        var setup = new OfficeSetup(library, checker.Check(library, [], [office]), dataFolder, feedFlags) { Link = link };
        if (Mend(library, office) is { } mended)
        {
            var loadResult = choice?.Result ?? new PolicyWatch(() => PolicySnapshot.Of(mended), clock).Look();
            setup = setup with
            {
                Files = WithPolicy(setup.Files, library, mended.Office),
                Office = choice?.Result.Active?.Office ?? mended.Office,
                Speech = speechFor(mended.Office),
                Active = loadResult.Active ?? loadResult.FindStandIn(),
                Refusal = loadResult.Refusal,
            };
        }

        var results = checks.Select(check => new DoctorResult(check.Name, Run(check, setup)));
        return new DoctorReport(setup.Office?.Id.ToString() ?? office, [.. results]);
    }

    private RegionLink? FindLink(OfficeFiles own, string? dataFolder)
    {
        try
        {
            return dataFolder is null || own.Office.Region is null ? null : links.Inspect(own, dataFolder);
        }
        catch (InputException)
        {
            // The check of the profile reports it.
            return null;
        }
    }

    // A profile with a slip is held against no policy, but its slip must not hide one in the policy.
    private LibraryCheck WithPolicy(LibraryCheck files, Library library, Office office) =>
        files.Policies.Count > 0 ? files : files with { Policies = checker.Check(library, [$"{office.Policy}"], []).Policies };

    private static MendedOffice? Mend(Library library, string office)
    {
        try
        {
            return library.MendOffice(office);
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            // The check of the profile reports these.
            return null;
        }
    }

    private static List<DoctorFinding> Run(IDoctorCheck check, OfficeSetup setup)
    {
        List<DoctorFinding> findings = [];
        try
        {
            foreach (var finding in check.Run(setup))
            {
                findings.Add(finding);
            }
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            findings.AddRange(refusal.Diagnostics.Select(DoctorFinding.Of));
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            const string Remedy = "Make sure that this file or folder is there, that this user may use it, and that its disk has room.";
            findings.Add(DoctorFinding.Fault(failure.Message, Remedy));
        }

        return [.. findings.Distinct()];
    }
}
