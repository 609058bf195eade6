using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>All that is to be known of a draft before it is published.</summary>
internal sealed class Review
{
    private readonly Site site;
    private readonly IReadOnlyList<Office> profiles = [];
    private readonly List<string> obstacles = [];
    private readonly List<string> cautions = [];

    public Review(OpenDraft draft, Site site)
    {
        (Draft, this.site) = (draft, site);
        try
        {
            Faults = [.. Publication.Faults(Check, draft.Library).OrderBy(fault => !fault.IsError)];
            if (Check.Proof is { Policy: var policy })
            {
                profiles = draft.Library.Offices.LoadKnown(draft.Latest.Offices.Union(policy.Offices));
                Outline = new DiffOutline(
                    new DiffResult(Difference.Between(draft.Latest, policy, draft.Library.TemplateFiles, profiles), [], []));
            }
        }
        catch (InputException refusal)
        {
            Faults = [.. Check.Flaws.Select(flaw => flaw.InFull).Concat(refusal.Diagnostics)];
            obstacles.AddRange(refusal.Diagnostics.Count == 0 ? [refusal.Message] : []);
        }

        var before = new TemplateSet(draft.Latest, draft.Published.TemplateFiles).Files;
        Templates = [.. (Check.Templates?.Files ?? before).Keys.Union(draft.Saved.Files.Keys).Where(file => file != SavedDraft.PolicyFile)
            .Where(OpenDraft.IsFile).Order(StringComparer.Ordinal)];
        Edits = draft.Saved.Files.Keys.ToDictionary(file => file, file => LineChange.Between(
            (file == SavedDraft.PolicyFile ? draft.Latest.Files[0].Text : before.GetValueOrDefault(file))?.Text ?? "",
            draft.TextOf(file).Source.Text));
        Weigh(DateOnly.FromDateTime(site.Clock.GetUtcNow().UtcDateTime));
    }

    public OpenDraft Draft { get; }

    public PolicyCheck Check => Draft.Policy.Check;

    /// <summary>Errors first.</summary>
    public IReadOnlyList<Diagnostic> Faults { get; }

    public int Errors => Faults.Count(fault => fault.IsError);

    /// <summary>Null while the policy cannot be read.</summary>
    public DiffOutline? Outline { get; }

    public IReadOnlyList<string> Templates { get; }

    /// <summary>For each of the draft's own files.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<LineChange>> Edits { get; }

    /// <summary>Why it cannot be published yet.</summary>
    public IReadOnlyList<string> Obstacles => obstacles;

    /// <summary>What a person must accept to publish it.</summary>
    public IReadOnlyList<string> Cautions => cautions;

    /// <summary>Changes with anything that the person was shown.</summary>
    public string Stamp => OwnFolder.StampOf(string.Join('\n', [Draft.Stamp, $"{Draft.Latest.Version}", $"{Fingerprint}", .. cautions]));

    private Fingerprint? Fingerprint => Check.Proof is null ? null : Fingerprint.Of(Check.Proof.Policy, Check.Templates!);

    public IEnumerable<Fix> FixesFor(Diagnostic fault) =>
        QuickFixes.For(fault).Concat(ExampleMending.For(fault, Draft.Policy, Draft.Latest));

    /// <exception cref="InputException">It may not be published, or is no longer what was reviewed.</exception>
    public void Publish(string? reviewed, bool acceptsCautions)
    {
        var refusal = obstacles.Count > 0 ? string.Join('\n', obstacles)
            : reviewed != Stamp ? "The draft, or the version before it, changed after you last saw it. Look at it again."
            : cautions.Count > 0 && !acceptsCautions ? "Confirm that you have read the cautions."
            : null;
        if (refusal is not null)
        {
            throw new InputException($"{Draft.Version} was not published. {refusal}");
        }

        var policies = OwnFolder.Policies(site);
        var seal = Seal.Of(Check.Proof!.Policy, Check.Templates!, site.Clock.GetUtcNow());

        // The policy last, so that no desk ever finds the version without its templates and its seal.
        List<(OwnFolder Folder, string Path, string Text)> files =
        [
            .. Draft.Saved.Files.Keys.Where(file => file != SavedDraft.PolicyFile)
                .Select(file => (OwnFolder.Templates(site), Draft.PathOf(file), Draft.TextOf(file).Source.Text)),
            (policies, Seal.PathOf(Draft.Version), seal.Write()),
            (policies, Draft.PathOf(SavedDraft.PolicyFile), Draft.Policy.Source.Text),
        ];
        if (files.Select(file => file.Folder.PathOf(file.Path)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException($"{taken}: this exists, and is never overwritten. Move it away, or choose another effective date.");
        }

        var written = 0;
        try
        {
            for (; written < files.Count; written++)
            {
                files[written].Folder.Write(files[written].Path, files[written].Text, overwrite: false);
            }
        }
        catch (Exception error) when (WorkbenchPage.IsRefusal(error))
        {
            files[..written].ForEach(file => file.Folder.Delete(file.Path));
            throw new InputException($"{Draft.Version} was not published, and the draft is kept. {error.Message}");
        }
    }

    private void Weigh(DateOnly today)
    {
        static void Note(List<string> list, bool applies, string text) => list.AddRange(applies ? [text] : []);

        var (effective, latest) = (PolicyCatalog.DateOf(Draft.Version.Edition), Draft.Latest.Version);
        var isLatest = effective > PolicyCatalog.DateOf(latest.Edition);
        Note(obstacles, Errors > 0, $"Mend {Words.Count(Errors, "error")} first.");
        Note(obstacles, !isLatest, $"{latest} already exists. Put a later date on the draft's 'effective' line.");
        Note(obstacles, isLatest && effective < today, "Its effective date has passed. Put a new date on the draft's 'effective' line.");
        Note(obstacles, site.PoliciesFolder is null,
            "This workbench is read-only. To publish, start it with --policies DIR --templates DIR, and copy your edits across.");
        Note(obstacles, site is { PoliciesFolder: not null, TemplatesFolder: null } && Draft.Saved.Files.Count > 1,
            "This version has templates of its own. To publish it, start the workbench with --templates DIR as well.");

        Note(cautions, $"{latest}" != Draft.Saved.StartedFrom,
            $"This draft is a copy of {Draft.Saved.StartedFrom}, but {latest} "
            + $"{($"{latest}" == Draft.Saved.Follows ? "is later" : "has been published since")}. "
            + "Whatever that version changed is undone, unless the draft makes the same change.");
        Note(cautions, effective == today, "It takes effect today, so it is in force as soon as it is published.");
        var wary = profiles.Where(office => office.TrustedKeys.Count > 0).Select(office => office.Id).ToList();
        Note(cautions, wary.Count > 0,
            $"Its seal will be unsigned, which {Words.List(wary, "and")} will not accept. Sign it afterwards with 'tsupol publish --key'.");
        if (Outline?.Difference is { } difference)
        {
            var weakened = difference.Statements.Count(statement => statement.Weakens);
            Note(cautions, weakened > 0, $"It weakens the policy in {Words.Count(weakened, "place")}: see Changes.");
            cautions.AddRange(difference.Profiles.Where(each => each.Fault.IsError).Select(each =>
                $"{each.Office} must change its local options before that date: {each.Fault.Message}."));
        }
    }
}
