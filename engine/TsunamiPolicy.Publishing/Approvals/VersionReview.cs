using System.Text;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Publishing.Approvals;

/// <summary>The review of one version as it is now, and the rules for each next step. A draft and a file in git follow the same.</summary>
/// <param name="Rule">The region's.</param>
internal sealed record VersionReview(PolicyVersion Version, Fingerprint Fingerprint, ReviewRecord Record, ApprovalRule Rule)
{
    public const int LongestName = 100;
    public const int LongestText = 2000;

    /// <summary>Half of what a file in the policies folder may hold, so that there is always room to publish.</summary>
    private const int MostBytes = 512 * 1024;

    public ReviewStanding Standing => Record.StandingOf(Fingerprint, Rule.Keys);

    public string Sentence => $"{Version} {Standing.Predicate}.";

    /// <summary>Why the region's rule bars its publication. Null when it does not.</summary>
    public string? Obstacle => Rule.IsRequired && !Standing.IsApproved ? $"This region requires an approval. {Sentence}" : null;

    /// <summary>For a review that was begun and not finished, where none is required. Otherwise null.</summary>
    public string? Caution => Rule.IsRequired || Standing.State is ReviewState.Approved or ReviewState.NotSubmitted
        ? null
        : $"It is not approved: {Sentence}";

    /// <summary>Why this step cannot be taken now, whoever takes it. Null when it can.</summary>
    public string? WhyNot(ReviewAction action) => (action, Standing.State) switch
    {
        (ReviewAction.Submitted, ReviewState.Waiting or ReviewState.Approved) => $"It needs no submitting: {Sentence}",
        (ReviewAction.Submitted or ReviewAction.Published, _) => null,
        (_, ReviewState.NotSubmitted) => Sentence,
        (ReviewAction.Commented, _) => null,
        (_, ReviewState.Outdated or ReviewState.Returned) => Sentence,
        _ => null,
    };

    public bool IsSubmitter(string person) => Record.SubmissionsOf(Fingerprint.Value).Any(step => step.IsBy(person));

    /// <exception cref="InputException">The step is not allowed, or is incomplete.</exception>
    public VersionReview After(ReviewRequest request, DateTimeOffset now)
    {
        var at = DateTimeOffset.FromUnixTimeSeconds(now.ToUnixTimeSeconds());
        var step = new ReviewStep(request.Action, Words.OneLine(Tidy(request.By)), at, $"{Version}", Fingerprint.Value, Tidy(request.Text));
        if (Refusal(step, request.Seen) is { } refusal)
        {
            throw new InputException(refusal);
        }

        var record = Record.With(step, request.OpenKey?.Invoke());
        if (step.Action == ReviewAction.Approved && KeyRefusal(record.Steps[^1].Signature, request.IsKeyShared) is { } wrongKey)
        {
            throw new InputException(wrongKey);
        }

        if (step.Action != ReviewAction.Published && Encoding.UTF8.GetByteCount(ReviewFile.Write(record)) > MostBytes)
        {
            throw new InputException($"The review record of {Version} has reached its limit of 512 KiB.");
        }

        return this with { Record = record };
    }

    // As a reader of the file will tidy it, or its digest would not hold.
    private static string Tidy(string? text) => TextDecoder.Decode(Encoding.UTF8.GetBytes(text ?? "")).Trim();

    private string? Refusal(ReviewStep step, string? seen)
    {
        if (step.By.Length is 0 or > LongestName)
        {
            return $"Give your name, in up to {LongestName} characters.";
        }

        if (step.Text.Length > LongestText)
        {
            return $"The text is longer than the limit of {LongestText:N0} characters.";
        }

        if (step.Text.Length == 0 && step.Action is not (ReviewAction.Approved or ReviewAction.Published))
        {
            return step.Action == ReviewAction.Commented ? "The comment is empty." : "Give the reason.";
        }

        if (seen is not null && !IsFingerprint(seen))
        {
            return $"{Version} is not the text that you read, since its fingerprint is now {Fingerprint.Brief}. Read the report again.";
        }

        if (WhyNot(step.Action) is { } why)
        {
            return why;
        }

        return step.Action == ReviewAction.Approved && IsSubmitter(step.By)
            ? $"{step.By} submitted {Version}, so a second person must approve it."
            : null;
    }

    private bool IsFingerprint(string seen)
    {
        var whole = seen.Contains(':') ? seen : $"sha256:{seen}";
        return whole.Length >= Fingerprint.Brief.Length && Fingerprint.Value.StartsWith(whole, StringComparison.OrdinalIgnoreCase);
    }

    private string? KeyRefusal(Signature? signature, bool isKeyShared)
    {
        if (Rule.Keys.Count > 0 && !Rule.Keys.Contains(signature?.KeyId, StringComparer.OrdinalIgnoreCase))
        {
            var signed = signature is null ? "this one is not signed" : $"{signature.KeyId} is not among them";
            return $"This region takes only an approval that is signed with one of its {ApprovalRule.ReviewersKey}, and {signed}.";
        }

        var isSubmitters = signature is not null
            && Record.SubmissionsOf(Fingerprint.Value).Any(step => step.Signature?.KeyId == signature.KeyId);
        return isSubmitters && !isKeyShared ? $"This key signed the submission of {Version}, so another must sign the approval." : null;
    }
}
