namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>
/// Sets of situations as an office sees them. At a point where a fact is not known, its value is what the answer would be, and these
/// sets do not depend on it.
/// </summary>
internal static class UnknownFacts
{
    /// <summary>A report of shaking always says that it was felt, how hard and for how long.</summary>
    private static readonly Condition Reported = Condition.Any(
        Condition.Not(Facts.Occasion.Is(Occasion.FeltQuake)),
        Condition.All(Facts.Felt.IsKnown.Is(Name.Yes), Facts.Shaking.IsKnown.Is(Name.Yes), Facts.ShakingTime.IsKnown.Is(Name.Yes)));

    /// <summary>The possible situations, less those that lack a fact which their occasion always has.</summary>
    public static SituationSet Reachable(this SituationSpace space) => space.Possible & space.Of(Reported);

    /// <summary>The facts that the set depends on, and that may be unknown.</summary>
    public static IReadOnlyList<Fact> UnknownsOf(this SituationSpace space, SituationSet situationSet)
    {
        var axes = situationSet.Support;
        return [.. space.MayBeUnknown.Where(fact => axes.Contains(space.AxisOf(fact)))];
    }

    /// <summary>The situations that are in the set whatever their unknown facts turn out to be.</summary>
    /// <param name="policy">Whose assumed answers count, since another version may ask the same question without one.</param>
    public static SituationSet UnderEveryAnswer(this SituationSpace space, SituationSet situationSet, Policy? policy = null)
    {
        foreach (var fact in space.UnknownsOf(situationSet))
        {
            var known = space.Of(fact.IsKnown.Is(Name.Yes));
            situationSet = (situationSet & known) | (WhileUnknown(space, situationSet, fact, policy) - known);
        }

        return situationSet;
    }

    /// <summary>The situations that some answer would put in the set.</summary>
    public static SituationSet UnderSomeAnswer(this SituationSpace space, SituationSet situationSet, Policy policy) =>
        !space.UnderEveryAnswer(!situationSet, policy);

    public static bool IsUnknownAt(this SituationSpace space, IReadOnlyList<int> point, Fact fact)
    {
        var standing = EpicenterAxis.Takes(fact) ? Facts.Latitude : fact;
        return space.MayBeUnknown.Contains(standing) && space.Of(standing.IsKnown.Is(Name.No)).Contains(point);
    }

    private static SituationSet WhileUnknown(SituationSpace space, SituationSet situationSet, Fact fact, Policy? policy)
    {
        if (policy?.AllFacts.FirstOrDefault(fact.Equals) is ChoiceFact { Default: { } assumed } question)
        {
            return space.Supposing(situationSet, [(question, assumed)]);
        }

        var axis = space.AxisOf(fact);
        return space.All(Enumerable.Range(0, space.Axes[axis].Count).Select(each => space.Supposing(situationSet, axis, each)));
    }
}
