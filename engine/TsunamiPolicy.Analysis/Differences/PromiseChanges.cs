namespace TsunamiPolicy.Analysis.Differences;

/// <summary>What a policy no longer promises, and what it newly promises. No plan changes, but check guards less or more.</summary>
internal static class PromiseChanges
{
    public static IEnumerable<DiffEntry> In(VersionPair pair) =>
    [
        .. Unmatched(pair, pair.Before, pair.After, ChangeKind.Weakened),
        .. new WordPromiseChanges(pair, pair.Before, pair.After, ChangeKind.Weakened).Entries(),
        .. Unmatched(pair, pair.After, pair.Before, ChangeKind.Added),
        .. new WordPromiseChanges(pair, pair.After, pair.Before, ChangeKind.Added).Entries(),
    ];

    private static IEnumerable<DiffEntry> Unmatched(VersionPair pair, Policy policy, Policy other, ChangeKind changeKind)
    {
        foreach (var guarantee in policy.Guarantees)
        {
            var scope = pair.Space.Of(guarantee.When) & pair.Space.Possible;
            var kept = pair.Space.Any(other.Guarantees.Where(each => Implies(each, guarantee)).Select(each => pair.Space.Of(each.When)));
            if (scope.IsWithin(kept))
            {
                continue;
            }

            var promised = new VersionOutcome($"{guarantee}", guarantee.Note.Cite);
            var when = scope.Meets(kept) ? pair.Describer.Describe(scope - kept) : null;
            yield return Entry(pair, $"guarantee {guarantee.Name}", changeKind, promised) with
            {
                When = when,
                Sentence = PromiseWords.Sentence(guarantee, policy, scope - kept, pair, changeKind),
            };
        }

        foreach (var said in Content(policy).Except(Content(other)).GroupBy(each => each.Template, each => each.Said))
        {
            var promised = new VersionOutcome($"template {said.Key} says {Words.List(said, "and")}", []);
            var details = Words.List(said.Select(name => $"\"{name}\""), "and");
            yield return Entry(pair, $"content of {said.Key}", changeKind, promised) with
            {
                Sentence = $"{PromiseWords.Opening(changeKind)} the {said.Key} text uses the detail {details}.",
            };
        }
    }

    public static DiffEntry Entry(VersionPair pair, string subject, ChangeKind changeKind, VersionOutcome promised)
    {
        var change = changeKind == ChangeKind.Added
            ? new OutcomeChange(subject, changeKind, VersionOutcome.Nothing, promised)
            : new OutcomeChange(subject, changeKind, promised, VersionOutcome.Nothing);
        return new DiffEntry(DiffSection.Promises, subject, null, null, [change], pair.Offices);
    }

    private static IEnumerable<(Name Template, Name Said)> Content(Policy policy) =>
        policy.Content.SelectMany(content => content.Templates.SelectMany(name => content.Says.Select(said => (name, said))));

    /// <summary>Whether a policy that keeps the one, in some situation, thereby keeps the other there.</summary>
    private static bool Implies(Guarantee one, Guarantee other)
    {
        if (one.IsNever != other.IsNever)
        {
            return false;
        }

        var (narrow, wide) = one.IsNever ? (other, one) : (one, other);
        var isCovered = narrow.Pattern == wide.Pattern || wide.Pattern.Matches(narrow.Pattern, Mode.Drill);
        return isCovered && FirmnessOf(narrow).IsAsFirmAs(FirmnessOf(wide));
    }

    private static Strength FirmnessOf(Guarantee guarantee) => guarantee.Strength ?? (guarantee.IsNever ? Strength.May : Strength.Should);
}
