using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Desk.Actions;

internal sealed record ReleaseOrder(PlanRevision Revision, IReadOnlyList<CallSign> Transmitters, IReadOnlyList<string> Products)
{
    /// <summary>Text that was typed and not yet saved, by the key of its part.</summary>
    public IReadOnlyDictionary<string, string?> Edits { get; init; } = new Dictionary<string, string?>();

    /// <summary>The keys of the calls to send a message for as well.</summary>
    public IReadOnlyList<string> Messages { get; init; } = [];

    /// <summary>The forecaster has read why the release needs a second check, and wants it sent.</summary>
    public bool HasSecondCheck { get; init; }
}
