using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>What a retraction says of the message that it withdraws.</summary>
/// <param name="Level">The highest alert that the message announced. Null when it announced none.</param>
/// <param name="HadCancellation">The message told some place that its alert was over.</param>
internal sealed record RetractedMessage(DateTimeOffset SentAt, Level? Level, bool HadCancellation)
{
    /// <summary>The office knows of no alert here, nor of a bulletin that may be one.</summary>
    public bool IsNoAlertKnown { get; init; }

    // Withdrawing a cancellation or a reassuring statement must never sound like an all clear.
    public bool MaySayNothingStands => IsNoAlertKnown && Level is not null && !HadCancellation;
}
