using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.EditChecks;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>What a page sends with any button that acts on the draft.</summary>
internal record DraftOrder(PlanRevision Revision)
{
    public PageId? Page { get; init; }

    /// <summary>Text that was typed, by the key of its part. Null puts the part's draft back.</summary>
    public IReadOnlyDictionary<string, string?> Edits { get; init; } = new Dictionary<string, string?>();

    /// <summary>The digest of the text that each part had when the typing began.</summary>
    public IReadOnlyDictionary<string, string> TypedOver { get; init; } = new Dictionary<string, string>();

    /// <summary>The keys of the warnings about edits that the page was showing.</summary>
    public IReadOnlyList<string> ShownWarnings { get; init; } = [];

    /// <summary>The forecaster has read why it needs a second check, and wants it sent.</summary>
    public bool HasSecondCheck { get; init; }

    /// <summary>Whether the text goes out with this order. A correction and a resend carry only scripts.</summary>
    public virtual bool Sends(EditableText text) => text.IsForRadio;

    /// <summary>Those of the warnings that are about a text which goes out.</summary>
    public ValueList<SentWarning> AsSent(IEnumerable<EditWarning> warnings) =>
    [
        .. warnings.Where(warning => Sends(warning.Text))
            .Select(warning => new SentWarning(warning.Message, ShownWarnings.Contains(warning.Key))),
    ];
}
