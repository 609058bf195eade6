using System.Text;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Sealing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Approvals;

/// <summary>The review of a version that is a file in a region's folder. Its record and the region's rule are beside its seal.</summary>
internal sealed class FiledReview(PolicyCheck check, Library library, string sealPath)
{
    public string RecordPath { get; } = Path.ChangeExtension(sealPath, ReviewRecord.Extension);

    private string Folder => Path.GetDirectoryName(Path.GetFullPath(sealPath))!;

    /// <exception cref="InputException">The policy has errors, or the record or the region's rule is damaged.</exception>
    public VersionReview Read()
    {
        if (check.Proof is not { Policy: var policy })
        {
            throw new InputException([.. check.Findings.Select(finding => finding.InFull)]);
        }

        var rule = FolderTree.TryReadFile(Path.Combine(Folder, ApprovalRule.FileName))
            ?? library.PolicyFiles.Read($"{policy.Version.Id}/{ApprovalRule.FileName}");
        var record = ReviewFile.Read(FolderTree.TryReadFile(RecordPath));
        return new VersionReview(policy.Version, Fingerprint.Of(policy, check.Templates!), record, ApprovalRule.OfRegion(rule));
    }

    /// <exception cref="InputException">The step is not allowed, or what is submitted fails its checks.</exception>
    public VersionReview Take(ReviewRequest request, DateTimeOffset now)
    {
        var faults = request.Action == ReviewAction.Submitted ? PublicationCheck.Faults(check, library) : [];
        var errors = faults.Where(fault => fault.IsError).ToList();
        if (errors.Count > 0)
        {
            throw new InputException($"{string.Join('\n', errors)}\n{check.Name} was not submitted, since it fails check or test.");
        }

        var review = Read().After(request, now);
        Write(review.Record);
        return review;
    }

    public void Write(ReviewRecord record) =>
        StagedFolder.WriteFile(RecordPath, file => file.Write(Encoding.UTF8.GetBytes(ReviewFile.Write(record))));

    /// <summary>What the version changes against the one that it takes over from.</summary>
    /// <exception cref="InputException">Either has errors.</exception>
    public DiffReport Report()
    {
        var policy = check.Proof!.Policy;
        var previous = library.Policies.Versions.Where(other => other.Id == policy.Version.Id && !library.Policies.IsWithdrawn(other))
            .LastOrDefault(other => IsEarlier(other, policy.Version));
        var before = previous is null ? BlankPolicy.Beside(policy) : library.Policies.Compile(previous).Require();
        return DiffReport.Of(DiffSide.Of(before, library), DiffSide.Of(policy, library));
    }

    private static bool IsEarlier(PolicyVersion one, PolicyVersion other) => one.Edition.Length == other.Edition.Length
        ? string.CompareOrdinal(one.Edition, other.Edition) < 0
        : one.Edition.Length < other.Edition.Length;
}
