using TsunamiPolicy.Catalog.Seals;

namespace TsunamiPolicy.Publishing.Approvals;

/// <summary>A step that a person wants to take in a review, as they typed it.</summary>
internal sealed record ReviewRequest(ReviewAction Action, string? By, string? Text)
{
    /// <summary>Called once the step is allowed, since it may create the key. Null leaves the step unsigned.</summary>
    public Func<SigningKey>? OpenKey { get; init; }

    /// <summary>The key is the workbench's own, which signs for everyone who uses it.</summary>
    public bool IsKeyShared { get; init; }

    /// <summary>The fingerprint of the text that the person read, or the start of it. Null where they do not say.</summary>
    public string? Seen { get; init; }
}
