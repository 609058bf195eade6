namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>Words such as "felt-or-near is not known", for a term that several unknown facts can leave open.</summary>
internal static class UnknownTerms
{
    public static IEnumerable<NamedCondition> Of(SituationSpace space)
    {
        var plain = new SetDescriber(space);
        var used = Condition.Within(space.Policies.SelectMany(policy => policy.Rules).Select(rule => rule.When));
        foreach (var term in used.OfType<NamedCondition>().Where(named => named.Kind == NamedKind.Term))
        {
            var holds = space.Of(term);
            if (space.UnknownsOf(holds).Count < 2)
            {
                continue;
            }

            var open = !(space.UnderEveryAnswer(holds) | space.UnderEveryAnswer(!holds));
            if (plain.Describe(open) is { IsWhole: true, Alternatives: var alternatives })
            {
                yield return new NamedCondition(NamedKind.TableResult, new Name($"{term.Name} is not known"), Condition.Any(alternatives));
            }
        }
    }
}
