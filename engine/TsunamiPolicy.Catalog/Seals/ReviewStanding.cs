namespace TsunamiPolicy.Catalog.Seals;

internal enum ReviewState
{
    NotSubmitted,
    Waiting,
    Returned,
    Approved,

    /// <summary>Edited since it was submitted, which voids any approval.</summary>
    Outdated,

    /// <summary>Approved, but not with any of the keys that count.</summary>
    NotTrusted,
}

/// <summary>Where the review of one exact text stands.</summary>
/// <param name="Verdict">The approval or the return that counts, or that an edit has voided.</param>
internal sealed record ReviewStanding(ReviewState State, ReviewStep? Submission, ReviewStep? Verdict)
{
    public bool IsApproved => State == ReviewState.Approved;

    /// <summary>What follows the version's name in a sentence.</summary>
    public string Predicate => State switch
    {
        ReviewState.NotSubmitted => "has not been submitted for review",
        ReviewState.Waiting => $"was submitted by {Submission!.By}, and waits for a second person's approval",
        ReviewState.Returned => $"was returned by {Verdict!.By}, and must be submitted again",
        ReviewState.Approved => $"was submitted by {Submission!.By}, and approved by {Verdict!.By} at {Verdict.When}",
        ReviewState.Outdated when Verdict is { Action: ReviewAction.Approved } =>
            $"was edited after {Verdict.By} approved it, so the approval is void and it must be submitted again",
        ReviewState.Outdated => "was edited after it was submitted, and must be submitted again",
        ReviewState.NotTrusted => $"has an approval in the name of {Verdict!.By}, which none of the listed keys has signed",
    };
}
