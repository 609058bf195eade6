using System.Collections.Immutable;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>The last change to one part of the current plan.</summary>
internal sealed record PartChange(long Entry, Signoff Signoff, JournalEvent.Edited What);

internal sealed record EditClash(Signoff Signoff, JournalEvent.EditClashed What);

/// <summary>Edits with no other change to the plan between them.</summary>
internal sealed record EditRun(long RevisionBefore, long LastEntry);

/// <summary>What the forecasters have typed into an event's plans.</summary>
internal sealed record SharedDraft
{
    private const int MostOffered = 50;

    /// <summary>By the key of the part. An edit that was undone stays here.</summary>
    public ImmutableDictionary<string, PartChange> Changes { get; init; } = [];

    public ImmutableList<EditClash> Clashes { get; init; } = [];

    /// <summary>Sentences that were typed into earlier plans, until someone discards them.</summary>
    public IReadOnlyList<OwnSentence> Offered { get; init; } = [];

    public EditRun? LastRun { get; init; }

    /// <summary>Null when the part is as it was drafted.</summary>
    public string? TextOf(string part) => Changes.GetValueOrDefault(part)?.What.Text;

    public EditClash? FindClash(string part, PageId? page) => Clashes.Find(clash => clash.What.Part == part && clash.What.Page == page);

    /// <param name="revision">The plan's revision before the edit.</param>
    public SharedDraft AfterEdit(PartChange change, long revision)
    {
        var revisionBefore = LastRun?.LastEntry == revision ? LastRun.RevisionBefore : revision;
        return this with { Changes = Changes.SetItem(change.What.Part, change), LastRun = new EditRun(revisionBefore, change.Entry) };
    }

    /// <summary>A page has one clash in a part, which holds the last that it typed.</summary>
    public SharedDraft WithClash(EditClash clash) =>
        this with { Clashes = WithoutClash(clash.What.Part, clash.What.Page).Clashes.Add(clash) };

    public SharedDraft WithoutClash(string part, PageId? page) =>
        FindClash(part, page) is { } clash ? this with { Clashes = Clashes.Remove(clash) } : this;

    public SharedDraft Offering(IReadOnlyList<OwnSentence> sentences)
    {
        // A plan can be replaced in the middle of a sentence, whose whole comes a moment later.
        bool IsStartOfAnother(OwnSentence old) => sentences.Any(sentence => sentence.Text.StartsWith(old.Text, StringComparison.Ordinal)
            && (sentence.Language, sentence.IsForRadio) == (old.Language, old.IsForRadio));

        return this with { Offered = [.. Offered.Where(old => !IsStartOfAnother(old)).Union(sentences).TakeLast(MostOffered)] };
    }

    public SharedDraft Without(OwnSentence discarded) => this with { Offered = [.. Offered.Except([discarded])] };

    public SharedDraft ForNextPlan()
    {
        var typed = Changes.Values.OrderBy(change => change.Entry).SelectMany(change => change.What.Sentences);
        var clashed = Clashes.SelectMany(clash => clash.What.Sentences);
        return new SharedDraft { Offered = Offered }.Offering([.. typed, .. clashed]);
    }
}
