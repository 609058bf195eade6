using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.Record;

/// <summary>A call, a post, a task or an item of a checklist. It outlives the plan that asked for it.</summary>
internal sealed record DeskTask(string Key, string Text, Strength Strength, string Cite)
{
    /// <summary>The title of its checklist.</summary>
    public string? List { get; init; }

    /// <summary>The top of its checklist, filled in.</summary>
    public string? ListHeader { get; init; }

    public CallDetails? Call { get; init; }

    public PostDetails? Post { get; init; }

    public bool IsBeforeRelease { get; init; }

    public int? WithinMinutes { get; init; }

    public int? AgainMinutes { get; init; }

    /// <summary>For a call that passes on a retraction, and not the plan: what a message to the contact says.</summary>
    public string? Retraction { get; init; }
}

internal sealed record CallDetails(
    Name Contact, string? Phone, string? Means, OfficeId? Backup, ValueList<string> AfterHours, string Remarks, bool IsSimulated = false);

/// <param name="Limit">The most characters that the channel takes.</param>
internal sealed record PostDetails(Name Channel, string Text, int? Limit);
