using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.EditChecks;

/// <summary>Holds one edited text against its draft and the alerts. It matches phrases, and does not understand them.</summary>
internal sealed class WordingCheck(EditableText text, EditPhrases phrases)
{
    private readonly Passage draft = new(text.Part.Draft);
    private readonly Passage typed = new(text.Part.Text);

    // The draft's own sentences are true, and are worded with care.
    private readonly List<Passage> ownSentences = [.. text.OwnSentencesOf(text.Part.Text).Select(sentence => new Passage(sentence.Text))];

    /// <param name="standing">The levels that stand on the office's coast.</param>
    public IEnumerable<string> WhatScriptLost(Broadcast broadcast, IEnumerable<Level> standing)
    {
        if (!phrases.Levels.TryGetValue(broadcast.Level, out var own))
        {
            yield break;
        }

        if (HasLost(own.Names))
        {
            yield return $"no longer names the {broadcast.Level.Word()}";
        }

        if (broadcast.IsCancellation && HasLost(phrases.Cancelled))
        {
            yield return "no longer says that it is cancelled";
        }

        if (!broadcast.IsCancellation && HasLost(own.Actions))
        {
            yield return "no longer tells listeners what to do";
        }

        foreach (var level in standing.Where(level => level != broadcast.Level || broadcast.IsCancellation))
        {
            if (phrases.Levels.TryGetValue(level, out var other) && HasLost(other.Actions))
            {
                yield return $"no longer says what to do where the {level.Word()} still stands";
            }
        }
    }

    public IEnumerable<string> TestWords() => ownSentences
        .Select(sentence => sentence.Find(phrases.Test))
        .OfType<string>()
        .Select(word => $"says \"{word}\", but this is real");

    /// <param name="mayClearPlaces">The text is about a cancellation, so it is right for it to call some place clear.</param>
    public IEnumerable<string> WrongPlaces(CoastPlaces places, bool mayClearPlaces) => ownSentences
        .SelectMany(sentence => sentence.Clauses(phrases.Contrasts))
        .Select(clause => WrongPlace(clause, places, mayClearPlaces))
        .OfType<string>();

    private bool HasLost(IReadOnlyList<string> any) =>
        draft.FindAffirmed(any, phrases.Negations) is not null && typed.FindAffirmed(any, phrases.Negations) is null;

    private string? WrongPlace(Passage clause, CoastPlaces places, bool mayClearPlaces)
    {
        var clearing = clause.FindAffirmed([.. phrases.Safe, .. phrases.Cancelled], phrases.Negations);
        var clearPlace = clause.Find(places.Clear);
        if (clearing is null)
        {
            var alerting = phrases.Levels.Values.SelectMany(level => level.Names.Concat(level.Actions));
            var isAlerting = clause.FindAffirmed(alerting, phrases.Negations) is not null;
            return isAlerting && clearPlace is not null ? $"speaks of an alert for {clearPlace}, where none stands" : null;
        }

        if (clause.Find(places.UnderAlert) is { } alertedPlace)
        {
            return $"says \"{clearing}\" of {alertedPlace}, where an alert stands";
        }

        var isAboutNoPlace = clearPlace is null && places.UnderAlert.Count > 0;
        var isExpected = mayClearPlaces && phrases.Cancelled.Contains(clearing);
        return isAboutNoPlace && !isExpected ? $"says \"{clearing}\" while an alert stands" : null;
    }
}
