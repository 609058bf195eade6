using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Sealing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Review;

/// <summary>All that is to be known of a draft before it is published.</summary>
internal sealed class DraftReview
{
    private readonly IReadOnlyList<Office> profiles = [];
    private readonly List<string> obstacles = [];
    private readonly List<string> cautions = [];

    public DraftReview(OpenDraft draft, RegionFolders folders, DateOnly today)
    {
        Draft = draft;
        try
        {
            Diagnostics = [.. PublicationCheck.Faults(Check, draft.Library).OrderBy(diagnostic => !diagnostic.IsError)];
            if (Check.Proof is { Policy: var policy })
            {
                Approval = draft.ReadReview();
                profiles = draft.Library.Offices.LoadKnown(draft.Latest.Offices.Union(policy.Offices));
                Outline = new DiffOutline(DiffReport.Of(DiffSide.Of(draft.Latest, draft.Published), DiffSide.Of(policy, draft.Library)));
            }
        }
        catch (InputException refusal)
        {
            Diagnostics = [.. Check.Findings.Select(finding => finding.InFull).Concat(refusal.Diagnostics)];
            obstacles.AddRange(refusal.Diagnostics.Count == 0 ? [refusal.Message] : []);
        }

        var before = new TemplateSet(draft.Latest, draft.Published.TemplateFiles).Files;
        Templates = [.. (Check.Templates?.Files ?? before).Keys.Union(draft.Saved.Files.Keys).Where(file => file != SavedDraft.PolicyFile)
            .Where(OpenDraft.IsFile).Order(StringComparer.Ordinal)];
        Edits = draft.Saved.Files.Keys.ToDictionary(file => file, file => LineChange.Between(
            (file == SavedDraft.PolicyFile ? draft.Latest.Files[0].Text : before.GetValueOrDefault(file))?.Text ?? "",
            draft.TextOf(file).Source.Text));
        FindObstacles(folders, today);
        FindCautions(folders.FindKeyId(), today);
    }

    public OpenDraft Draft { get; }

    public PolicyCheck Check => Draft.Policy.Check;

    /// <summary>Errors first.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public int Errors => Diagnostics.Count(diagnostic => diagnostic.IsError);

    /// <summary>Null while the policy cannot be read.</summary>
    public DiffOutline? Outline { get; }

    /// <summary>Where its review by a second person stands. Null while the policy cannot be read.</summary>
    public VersionReview? Approval { get; }

    /// <summary>Only a draft that proves clean is worth a second person's time.</summary>
    public bool IsProved => Errors == 0 && Outline is not null;

    public IReadOnlyList<string> Templates { get; }

    /// <summary>For each of the draft's own files.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<LineChange>> Edits { get; }

    /// <summary>Why it cannot be published yet.</summary>
    public IReadOnlyList<string> Obstacles => obstacles;

    /// <summary>What a person must accept to publish it.</summary>
    public IReadOnlyList<string> Cautions => cautions;

    /// <summary>Changes with anything that the person was shown.</summary>
    public string Stamp =>
        WritableFolder.StampOf(string.Join('\n', [Draft.Stamp, $"{Draft.Latest.Version}", $"{Fingerprint}", .. cautions]));

    private Fingerprint? Fingerprint => Check.Proof is null ? null : Fingerprint.Of(Check.Proof.Policy, Check.Templates!);

    public IEnumerable<QuickFix> FixesFor(Diagnostic diagnostic) =>
    [
        .. QuickFixes.For(diagnostic),
        .. ExampleMending.For(diagnostic, Draft.Policy, Draft.Latest),
        .. diagnostic.Code == ExampleMending.Fails ? ExpectationMending.For(diagnostic, Draft.Policy) : [],
    ];

    /// <summary>Why it may not be published now. Null when it may.</summary>
    /// <param name="reviewed">The stamp of the review that the person saw.</param>
    public string? Refusal(string? reviewed, bool acceptsCautions)
    {
        if (obstacles.Count > 0)
        {
            return string.Join('\n', obstacles);
        }

        if (reviewed != Stamp)
        {
            return "The draft, or the version before it, changed after you last saw it. Look at it again.";
        }

        if (cautions.Count > 0 && !acceptsCautions)
        {
            return "Confirm that you have read the cautions.";
        }

        return null;
    }

    private void FindObstacles(RegionFolders folders, DateOnly today)
    {
        if (Errors > 0)
        {
            obstacles.Add($"Mend {Words.Count(Errors, "error")} first.");
        }

        var effective = PolicyCatalog.DateOf(Draft.Version.Edition);
        var isLatest = effective > PolicyCatalog.DateOf(Draft.Latest.Version.Edition);
        if (!isLatest)
        {
            obstacles.Add($"{Draft.Latest.Version} already exists. Put a later date on the draft's 'effective' line.");
        }

        if (isLatest && effective < today)
        {
            obstacles.Add("Its effective date has passed. Put a new date on the draft's 'effective' line.");
        }

        if (Approval?.Obstacle is { } unapproved)
        {
            obstacles.Add(unapproved);
        }

        if (folders.Policies is null)
        {
            obstacles.Add(
                "This workbench is read-only. To publish, start it with --policies DIR --templates DIR, and copy your edits across.");
        }

        if (folders is { Policies: not null, Templates: null } && Draft.Saved.Files.Count > 1)
        {
            obstacles.Add("This version has templates of its own. To publish it, start the workbench with --templates DIR as well.");
        }
    }

    private void FindCautionsOnTrust(string? keyId)
    {
        var distrusting = profiles.Where(office => office.TrustedKeys.Count > 0)
            .Where(office => !office.TrustedKeys.Contains(keyId, StringComparer.OrdinalIgnoreCase))
            .Select(office => office.Id).ToList();
        if (distrusting.Count > 0)
        {
            var signed = keyId is null ? "unsigned" : $"signed with {keyId}";
            cautions.Add($"Its seal will be {signed}, which {Words.List(distrusting, "and")} will not accept. "
                + "Start the workbench with a --key that they trust, or sign it afterwards with 'tsupol publish --key'.");
        }

        if (Approval is not { Obstacle: null } review)
        {
            return;
        }

        if (review.Caution is { } unfinished)
        {
            cautions.Add(unfinished);
        }

        var refusing = profiles.Where(office => office.Approval.IsRequired)
            .Where(office => !review.Record.StandingOf(review.Fingerprint, office.Approval.Keys).IsApproved)
            .Select(office => office.Id).ToList();
        if (refusing.Count > 0)
        {
            cautions.Add($"{Words.List(refusing, "and")} will not load it, since it lacks the approval that is required there.");
        }
    }

    private void FindCautions(string? keyId, DateOnly today)
    {
        var latest = $"{Draft.Latest.Version}";
        if (latest != Draft.Saved.StartedFrom)
        {
            var since = latest == Draft.Saved.Follows ? "is later" : "has been published since";
            cautions.Add($"This draft is a copy of {Draft.Saved.StartedFrom}, but {latest} {since}. "
                + "Whatever that version changed is undone, unless the draft makes the same change.");
        }

        if (PolicyCatalog.DateOf(Draft.Version.Edition) == today)
        {
            cautions.Add("It takes effect today, so it is in force as soon as it is published.");
        }

        FindCautionsOnTrust(keyId);

        if (Outline is null)
        {
            return;
        }

        var weakened = Outline.Sentences.Count(sentence => sentence.Weakens);
        if (weakened > 0)
        {
            cautions.Add($"It weakens the policy in {Words.Count(weakened, "place")}: see Changes.");
        }

        foreach (var profile in Outline.Difference.Versions[0].Profiles.Where(each => each.Diagnostic.IsError))
        {
            cautions.Add($"{profile.Office} must change its local options before that date: {profile.Diagnostic.Message}.");
        }
    }
}
