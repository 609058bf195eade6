namespace TsunamiPolicy.Analysis.Explaining;

/// <summary>The least that would have to be otherwise for a condition to come out as wanted.</summary>
internal sealed record ConditionDistance(int Cost, IReadOnlyList<string> Obstacles)
{
    private static readonly ConditionDistance None = new(0, []);

    public static ConditionDistance To(Condition condition, bool wanted, Situation situation)
    {
        string Needs() => $"it needs {(wanted ? condition : Condition.Not(condition))}";

        switch (condition)
        {
            case FactTest test:
                return test.Passes(situation) == wanted ? None : new(Weight(test.Fact), [$"{Needs()}, but {Actual(test.Fact, situation)}"]);
            case Negation negation:
                return To(negation.Operand, !wanted, situation);
            case NamedCondition named:
                var inside = To(named.Body, wanted, situation);
                return inside.Cost == 0 ? None : named.Kind switch
                {
                    NamedKind.Rule => new(1, [$"rule {named.Name} applies here, and takes its place"]),
                    NamedKind.Area => new(Weight(Facts.Latitude), [$"{Needs()}, but {Epicenter(situation)}"]),
                    _ => inside,
                };
            default:
                var parts = condition.Parts.Select(part => To(part, wanted, situation)).ToList();
                return condition is AllOf == wanted
                    ? new(parts.Sum(part => part.Cost), [.. parts.SelectMany(part => part.Obstacles)])
                    : parts.MinBy(part => part.Cost) ?? new(Weight(Facts.Occasion), ["its condition can never hold"]);
        }
    }

    // A rule that misses by a local choice is nearer than one that is written for another level or another occasion.
    private static int Weight(Fact fact) => fact.Source switch
    {
        FactSource.Option => 1,
        FactSource.Given => 2,
        FactSource.Quake => 3,
        _ => fact.Equals(Facts.Occasion) ? 12 : fact.Equals(Facts.Alert) ? 8 : 4,
    };

    private static string Actual(Fact fact, Situation situation) => fact switch
    {
        ChoiceFact choice when situation[choice] is { } value =>
            $"{(fact.Source == FactSource.Option ? "the option " : "")}{fact} is {value}",
        NumberFact number when situation[number] is { } steps => $"{fact} is {number.Format(steps)}",
        _ => $"{fact} is not known",
    };

    private static string Epicenter(Situation situation) => (situation[Facts.Latitude], situation[Facts.Longitude]) is ({ } north, { } east)
        ? $"the epicenter is at {Facts.Latitude.Format(north)} {Facts.Longitude.Format(east)}"
        : "the epicenter is not known";
}
