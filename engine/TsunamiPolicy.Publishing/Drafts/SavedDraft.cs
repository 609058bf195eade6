using System.Collections.Immutable;

namespace TsunamiPolicy.Publishing.Drafts;

/// <summary>A version in the making, as it is stored.</summary>
/// <param name="StartedFrom">The version that it is a copy of, as id@edition.</param>
/// <param name="Follows">The policy's latest version when it was started.</param>
/// <param name="Edition">The last effective date that its text gave.</param>
/// <param name="EditedBy">Null where nobody signs in.</param>
/// <param name="Files">The policy's text under <see cref="PolicyFile"/>, and the edition's own templates, as en/warning.sbn.</param>
internal sealed record SavedDraft(
    int Format, string Id, string Purpose, string StartedFrom, string Follows, string Edition, DateTimeOffset Edited, string? EditedBy,
    ImmutableSortedDictionary<string, string> Files)
{
    public const int CurrentFormat = 1;
    public const string PolicyFile = "policy";

    /// <summary>The text of its review record, which is put beside the seal when it is published. Null until it is submitted.</summary>
    public string? Record { get; init; }

    /// <summary>The id of the new policy whose first version it is. Null for a further version of the policy that it copies.</summary>
    public string? NewPolicy { get; init; }

    public string PolicyId() => NewPolicy ?? StartedFrom.Split('@')[0];

    public string LastEdit() => $"{Edited.UtcDateTime:yyyy-MM-dd HH:mm} UTC{(EditedBy is null ? "" : $" by {EditedBy}")}";
}
