using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>What one version promises about the words and the other does not, whatever the promises are called.</summary>
internal sealed class WordPromiseChanges(VersionPair pair, Policy policy, Policy other, ChangeKind changeKind)
{
    private const int MostAlternatives = 3;

    private SituationSpace Space => pair.Space;

    public IEnumerable<DiffEntry> Entries()
    {
        foreach (var promise in policy.Promises)
        {
            var scope = Space.Of(promise.When) & Space.Possible;
            var pieces = Unmatched(promise, scope).ToList();
            if (pieces is not [var first, ..])
            {
                continue;
            }

            var situations = Space.Any(pieces.Select(piece => piece.Situations));
            var promised = new VersionOutcome($"{string.Join("; ", Joined(pieces))}; {promise.Scope}", promise.Note.Cite);
            yield return PromiseChanges.Entry(pair, $"promise {promise.Name}", changeKind, promised) with
            {
                When = situations == scope ? null : pair.Describer.Describe(situations),
                Sentence = Sentence(promise, first, pieces.Count - 1),
            };
        }
    }

    /// <summary>The phrases of one line that is never said go together again.</summary>
    private static IEnumerable<string> Joined(List<Piece> pieces) =>
        from piece in pieces
        group piece.Wording by (piece.Line, piece.Language) into same
        let phrases = same.OfType<Wording.NeverSays>().SelectMany(never => never.Phrases)
        let wording = same.First() is Wording.NeverSays never ? never with { Phrases = [.. phrases] } : same.First()
        select $"script in {same.Key.Language} {wording}";

    private static bool IsAsWide(WordPromise one, WordPromise than) =>
        one.Nearby.Count == 0 || (than.Nearby.Count > 0 && than.Nearby.All(one.Nearby.Contains));

    private IEnumerable<Piece> Unmatched(WordPromise promise, SituationSet scope)
    {
        var others = other.Promises.Where(each => IsAsWide(each, promise))
            .SelectMany(each => each.Lines.Select(line => (Line: line, Scope: Space.Of(each.When))))
            .ToList();
        return
            from line in promise.Lines
            where !others.Exists(each => each.Line.Place.Text == line.Place.Text && scope.IsWithin(each.Scope))
            from language in policy.Languages.Where(line.IsFor)
            from wording in line.Wording.Pieces()
            let keeping = others.Where(each => each.Line.IsFor(language) && each.Line.Wording.Implies(wording))
            let left = scope - Space.Any(keeping.Select(each => each.Scope))
            where !left.IsEmpty
            select new Piece(line, language, wording, left);
    }

    private string Sentence(WordPromise promise, Piece first, int more)
    {
        var classes = EventClass.All.Where(each => Space.Of(each.When).Meets(first.Situations)).ToList();
        var among = Space.Any(classes.Select(each => Space.Of(each.When)));
        var when = ConditionWords.Of(new SetDescriber(Space) { UsesTerms = false }.Describe(first.Situations, among, MostAlternatives));
        var levels = Words.List(promise.Nearby.Select(level => level.Word()), "or");
        var scope = $"{EventClass.Named(classes)} {when}".Trim() + Words.If(levels.Length > 0, $" while a tsunami {levels} stands nearby");
        var opening = changeKind == ChangeKind.Added ? "now promises" : "no longer promises";
        var rest = Words.If(more > 0, $" The same goes for {Words.Count(more, "other point")} of that promise.");
        return $"The policy {opening} that, for {scope}, the {DutyWords.NameOf(first.Language)} script {first.Wording}.{rest}";
    }

    /// <param name="Situations">Those in which only this version promises it.</param>
    private sealed record Piece(PromisedLine Line, LanguageCode Language, Wording Wording, SituationSet Situations);
}
