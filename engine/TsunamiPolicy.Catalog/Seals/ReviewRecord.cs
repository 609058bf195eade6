using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>Who proposed, commented on, approved and published a version, in order. It is kept beside the seal.</summary>
internal sealed record ReviewRecord(IReadOnlyList<ReviewStep> Steps)
{
    public const string Extension = ".review";

    public static ReviewRecord Empty { get; } = new([]);

    public static string PathOf(PolicyVersion version) => Path.ChangeExtension(PolicyCatalog.PathOf(version), Extension);

    /// <param name="key">Null leaves the step unsigned.</param>
    public ReviewRecord With(ReviewStep step, SigningKey? key)
    {
        var chained = step with { Previous = Steps is [.., var last] ? last.Digest : "" };
        return new ReviewRecord([.. Steps, chained with { Signature = key?.Sign(step.By, chained.Statement) }]);
    }

    /// <summary>Everyone who has submitted this text, and so cannot be its second person.</summary>
    public IEnumerable<ReviewStep> SubmissionsOf(string fingerprint) =>
        Steps.Where(step => step.Action == ReviewAction.Submitted && step.Fingerprint == fingerprint);

    /// <param name="keys">The ids of the keys whose approval counts. When empty, any approval does.</param>
    public ReviewStanding StandingOf(Fingerprint fingerprint, IReadOnlyList<string> keys)
    {
        if (Steps.LastOrDefault(step => step.Action == ReviewAction.Submitted) is not { } submission)
        {
            return new ReviewStanding(ReviewState.NotSubmitted, null, null);
        }

        var verdicts = Steps.SkipWhile(step => step != submission).Where(step => IsVerdictOn(submission, step)).ToList();
        if (submission.Fingerprint != fingerprint.Value)
        {
            return new ReviewStanding(ReviewState.Outdated, submission, verdicts.LastOrDefault());
        }

        if (verdicts.Find(step => step.Action == ReviewAction.Returned) is { } returned)
        {
            return new ReviewStanding(ReviewState.Returned, submission, returned);
        }

        bool Counts(ReviewStep step) => keys.Count == 0 || keys.Contains(step.Signature?.KeyId, StringComparer.OrdinalIgnoreCase);

        if (verdicts.Find(Counts) is { } approval)
        {
            return new ReviewStanding(ReviewState.Approved, submission, approval);
        }

        return new ReviewStanding(verdicts.Count == 0 ? ReviewState.Waiting : ReviewState.NotTrusted, submission, verdicts.LastOrDefault());
    }

    private bool IsVerdictOn(ReviewStep submission, ReviewStep step)
    {
        var isBySecondPerson = !SubmissionsOf(submission.Fingerprint).Any(each => each.IsBy(step.By));
        var isApproval = step.Action == ReviewAction.Approved && isBySecondPerson && step.Fingerprint == submission.Fingerprint;
        return isApproval || step.Action == ReviewAction.Returned;
    }
}
