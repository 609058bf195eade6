using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Manuals;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;
using TsunamiPolicy.Runtime.Telephone;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>One version of the policy, ready for one office. Its planner and its area may be used only under the store's lock.</summary>
internal sealed class ActivePolicy
{
    private readonly LoadedPolicy loadedPolicy;

    /// <param name="version">Such as er@2011-10-31.</param>
    /// <exception cref="InputException">The policy or the profile has errors.</exception>
    public ActivePolicy(PolicySnapshot files, string version)
    {
        var library = files.Open();
        Files = files;
        Area = new OfficeArea(files.ReadOffice(), library.Atlas);
        var policy = library.Policies.Compile(library.Policies.Resolve(version, default)).Require();
        loadedPolicy = LoadedPolicy.Load(policy, library);
        Planner = new Planner(library, Area, new FixedPolicy(loadedPolicy) { Substitutions = files.Substitutions });
        Provenance = loadedPolicy.Provenance.SeenBy(Office.TrustedKeys).Under(Office.Approval);
        Coast = new OfficeCoast(Area);
        Wording = new DeskWording(policy, library.TemplateFiles);
        Retractions = new RetractionWriter(Area, loadedPolicy.Templates);
        SpeechAtlas = files.Open().Atlas;
        Procedures = Planner.ProceduresAt(default, new PlanRequest());
    }

    public PolicySnapshot Files { get; }

    public OfficeArea Area { get; }

    public OfficeCoast Coast { get; }

    public Planner Planner { get; }

    public DeskWording Wording { get; }

    public RetractionWriter Retractions { get; }

    public Provenance Provenance { get; }

    /// <summary>A second copy, for the thread that prepares audio outside the lock.</summary>
    public Atlas SpeechAtlas { get; }

    public IReadOnlyList<Procedure> Procedures { get; }

    public Office Office => Area.Office;

    public Policy Policy => loadedPolicy.Policy;

    /// <summary>An office that lists no keys and requires no approval may also run a version that was never published.</summary>
    public bool IsAsPublished =>
        Provenance.Status == SealStatus.Published
        || (Provenance.Status == SealStatus.Unpublished && Office is { TrustedKeys: [], Approval.IsRequired: false });

    /// <exception cref="InputException">The entry's files are damaged, or this release cannot read them.</exception>
    public static ActivePolicy Of(JournalEntry entry)
    {
        var loaded = (JournalEvent.PolicyLoaded)entry.What;
        return new ActivePolicy(PolicySnapshot.Unpack(entry.Attachment ?? []), loaded.Policy);
    }

    /// <exception cref="InputException">The policy fails the checks of <c>tsupol check</c>, or is not as it was published.</exception>
    public static ActivePolicy Checked(PolicySnapshot files, PolicyVersion version)
    {
        var library = files.Open();
        var check = PolicyCheck.ForLoading($"{version}", library.Policies.Compile(version), library.TemplateFiles);
        var findings = check.Findings.Concat(check.Against(OfficeCatalog.Parse(files.Profile)));
        var errors = findings.Select(finding => finding.Diagnostic).Where(diagnostic => diagnostic.IsError).ToList();
        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }

        var active = new ActivePolicy(files, $"{version}");
        if (!active.IsAsPublished)
        {
            var help = active.Provenance.Status == SealStatus.Unapproved
                ? "ask your focal point for the version with its approved review record"
                : "publish the change as a new version, with tsupol publish";
            throw new InputException($"{active.Provenance.Code}: {active.Provenance.Sentence}\n  help: {help}");
        }

        return active;
    }

    public TestMarks? MarksOf(Mode mode, LanguageCode language) =>
        mode == Mode.Drill ? TestMarks.In(loadedPolicy.Templates.VocabularyOf(language)) : null;
}
