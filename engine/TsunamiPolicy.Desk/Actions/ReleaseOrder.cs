using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Drafting;

namespace TsunamiPolicy.Desk.Actions;

internal sealed record ReleaseOrder(PlanRevision Revision, IReadOnlyList<CallSign> Transmitters, IReadOnlyList<string> Products)
    : DraftOrder(Revision)
{
    /// <summary>The keys of the calls to send a message for as well.</summary>
    public IReadOnlyList<string> Messages { get; init; } = [];

    /// <summary>With what the page said of the draft.</summary>
    public static ReleaseOrder Of(DraftOrder draft) => new(draft.Revision, [], [])
    {
        Page = draft.Page,
        Edits = draft.Edits,
        TypedOver = draft.TypedOver,
        ShownWarnings = draft.ShownWarnings,
        HasSecondCheck = draft.HasSecondCheck,
    };

    public override bool Sends(EditableText text) => text.Product is null ? Transmitters.Count > 0 : Products.Contains(text.Product);
}
