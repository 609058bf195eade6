namespace TsunamiPolicy.Analysis.Explaining;

/// <summary>The least that would have to be otherwise for a condition to come out as wanted.</summary>
internal sealed record ConditionDistance(int Cost, IReadOnlyList<string> Obstacles)
{
    private static readonly ConditionDistance None = new(0, []);

    public static ConditionDistance To(Condition condition, bool wanted, Situation situation) => condition.Match(
        test: test => ToTest(test, wanted, situation),
        named: named => ToNamed(named, wanted, situation),
        negation: negation => To(negation.Operand, !wanted, situation),
        all: all => ToParts(all.Parts, wanted, needsEvery: wanted, situation),
        any: any => ToParts(any.Parts, wanted, needsEvery: !wanted, situation));

    private static ConditionDistance ToTest(FactTest test, bool wanted, Situation situation)
    {
        if (test.Passes(situation) == wanted)
        {
            return None;
        }

        return new(Weight(test.Fact), [$"{Needs(test, wanted)}, but {Actual(test.Fact, situation)}"]);
    }

    private static ConditionDistance ToNamed(NamedCondition named, bool wanted, Situation situation)
    {
        var inside = To(named.Body, wanted, situation);
        if (inside.Cost == 0)
        {
            return None;
        }

        return named.Kind switch
        {
            NamedKind.Rule => new(1, [$"rule {named.Name} applies here, and takes its place"]),
            NamedKind.Area => new(Weight(Facts.Latitude), [$"{Needs(named, wanted)}, but {Epicenter(situation)}"]),
            NamedKind.Term or NamedKind.TableResult => inside,
        };
    }

    private static ConditionDistance ToParts(IReadOnlyList<Condition> parts, bool wanted, bool needsEvery, Situation situation)
    {
        var distances = parts.Select(part => To(part, wanted, situation)).ToList();
        if (needsEvery)
        {
            return new(distances.Sum(part => part.Cost), [.. distances.SelectMany(part => part.Obstacles)]);
        }

        return distances.MinBy(part => part.Cost) ?? new(Weight(Facts.Occasion), ["its condition can never hold"]);
    }

    private static string Needs(Condition condition, bool wanted) => $"it needs {(wanted ? condition : Condition.Not(condition))}";

    // A rule that misses by a local choice is nearer than one that is written for another level or another occasion.
    private static int Weight(Fact fact) => fact.Source switch
    {
        FactSource.Option => 1,
        FactSource.Given => 2,
        FactSource.Quake => 3,
        FactSource.Event when fact.Equals(Facts.Occasion) => 12,
        FactSource.Event when fact.Equals(Facts.Alert) => 8,
        FactSource.Event => 4,
    };

    private static string Actual(Fact fact, Situation situation)
    {
        var value = fact.Match(
            choice: choice => situation[choice]?.ToString(),
            number: number => situation[number] is { } steps ? number.Format(steps) : null);
        if (value is null)
        {
            return $"{fact} is not known";
        }

        return $"{Words.If(fact.Source == FactSource.Option, "the option ")}{fact} is {value}";
    }

    private static string Epicenter(Situation situation) => (situation[Facts.Latitude], situation[Facts.Longitude]) is ({ } north, { } east)
        ? $"the epicenter is at {Facts.Latitude.Format(north)} {Facts.Longitude.Format(east)}"
        : "the epicenter is not known";
}
