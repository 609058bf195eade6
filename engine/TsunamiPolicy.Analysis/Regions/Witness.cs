namespace TsunamiPolicy.Analysis.Regions;

/// <summary>Turns a point into the few facts that an example or a command must give to reach it.</summary>
internal static class Witness
{
    /// <param name="conditions">All that must be settled, and not left hanging on a fact that nobody gave.</param>
    public static Situation Given(this Space space, IReadOnlyList<int> point, IEnumerable<Condition> conditions)
    {
        Situation ValueOf(Fact fact) => space.Axes[space.AxisOf(fact)].Samples[point[space.AxisOf(fact)]];

        var events = Facts.BuiltIn.OfType<ChoiceFact>().Where(fact => fact.Source == FactSource.Event).ToList();
        var given = events.Aggregate(Situation.Unknown, (all, fact) => all.With(ValueOf(fact)));
        var whole = Condition.Within(conditions);
        foreach (var fact in whole.OfType<ChoiceTest>().Select(test => test.Fact).Where(fact => fact.Default is not null))
        {
            given = ValueOf(fact)[fact] == fact.Default ? given : given.With(ValueOf(fact));
        }

        foreach (var condition in conditions)
        {
            while (FirstUnknown(condition, given) is { } unknown)
            {
                given = given.With(ValueOf(unknown));
            }
        }

        var isAlert = given[Facts.Alert] != Name.None;
        foreach (var fact in events.Where(fact => !fact.Equals(isAlert ? Facts.Alert : Facts.Occasion)))
        {
            var shorter = given.Without(fact);
            given = space.Policies.Select(policy => policy.Complete(shorter))
                .All(same => events.All(each => same[each] == ValueOf(each)[each]))
                ? shorter
                : given;
        }

        return given;
    }

    private static Fact? FirstUnknown(Condition condition, Situation given) =>
        Condition.Within([condition.Given(given)]).OfType<FactTest>().FirstOrDefault(test => test.Passes(given) is null)?.Fact;
}
