using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;
using TsunamiPolicy.Runtime.Geography;
using TsunamiPolicy.Runtime.Manuals;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>One version of the policy, ready for one office. Its planner and its area may be used only under the ledger's lock.</summary>
internal sealed class Rules
{
    private readonly Rulebook rulebook;

    /// <param name="version">Such as er@2011-10-31.</param>
    /// <exception cref="InputException">The policy or the profile has errors.</exception>
    public Rules(Snapshot files, string version)
    {
        var library = files.Open();
        Files = files;
        Area = new OfficeArea(OfficeCatalog.Parse(files.Profile), library.Atlas);
        rulebook = Rulebook.Load(library.Policies.Compile(library.Policies.Resolve(version, default)).Require(), library, Lifetime.Long);
        Planner = new Planner(Area, rulebook);
        Provenance = rulebook.Provenance.SeenBy(Office.TrustedKeys);
        StudioAtlas = files.Open().Atlas;
        Procedures = Runtime.Manuals.Procedures.Of(Planner, new PlanRequest());
    }

    public Snapshot Files { get; }

    public OfficeArea Area { get; }

    public Planner Planner { get; }

    public Provenance Provenance { get; }

    /// <summary>A second copy, for the thread that prepares audio outside the lock.</summary>
    public Atlas StudioAtlas { get; }

    public IReadOnlyList<Procedure> Procedures { get; }

    public Office Office => Area.Office;

    public Policy Policy => Planner.Policy;

    /// <summary>An office that lists no keys may also run a version that was never published.</summary>
    public bool IsAsPublished =>
        Provenance.Status == SealStatus.Published || (Provenance.Status == SealStatus.Unpublished && Office.TrustedKeys.Count == 0);

    /// <exception cref="InputException">The entry's files are damaged, or this release cannot read them.</exception>
    public static Rules Of(Entry loaded) => new(Snapshot.Unpack(loaded.Attachment ?? []), ((Happening.PolicyLoaded)loaded.What).Policy);

    /// <exception cref="InputException">The policy fails the checks of <c>tsupol check</c>, or is not as it was published.</exception>
    public static Rules Checked(Snapshot files, PolicyVersion version)
    {
        var library = files.Open();
        var check = PolicyCheck.Of($"{version}", library.Policies.Compile(version), library.TemplateFiles);
        var errors = check.Flaws.Concat(check.Against(OfficeCatalog.Parse(files.Profile))).Select(flaw => flaw.Diagnostic)
            .Where(fault => fault.IsError).ToList();
        var rules = errors.Count > 0 ? throw new InputException(errors) : new Rules(files, $"{version}");
        return rules.IsAsPublished
            ? rules
            : throw new InputException(
                $"{rules.Provenance.Code}: {rules.Provenance.Sentence}\n  help: publish the change as a new version, with tsupol publish");
    }

    public TestMarks? MarksOf(Mode mode, LanguageCode language) =>
        mode == Mode.Drill ? TestMarks.In(rulebook.Templates.VocabularyOf(language)) : null;
}
