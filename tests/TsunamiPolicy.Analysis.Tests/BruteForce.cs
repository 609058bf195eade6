using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Tests;

/// <summary>Situations listed one by one and put to the NRules runtime. It shares no code with the analysis.</summary>
internal static class BruteForce
{
    private static readonly Condition Possible = Occasions.Possible;

    private static readonly IReadOnlyList<Situation> Events =
        new[] { Facts.Occasion, Facts.Mode, Facts.Alert, Facts.Change, Facts.OwnZones, Facts.Elsewhere, Facts.Role }.Aggregate(
            (IReadOnlyList<Situation>)[Situation.Unknown],
            (some, fact) => [.. some.SelectMany(each => fact.Values.Select(value => each.With(fact, value))).Where(MayOccur)]);

    /// <summary>Every value of each choice that the conditions test, and a number on each side of every bound.</summary>
    public static IEnumerable<Situation> Situations(Policy policy, IEnumerable<Condition> conditions)
    {
        var tests = Condition.Within(conditions).OfType<FactTest>().ToLookup(test => test.Fact);
        var settled = Events[0].Choices.Keys;
        var all = Events.DistinctBy(each => string.Join(' ', settled.Where(tests.Contains).Select(fact => each[fact])) + Extras(each));
        foreach (var same in tests.Where(same => !settled.Contains(same.Key)))
        {
            var values = Values(policy, same.Key, same).ToList();
            var isBound = same.Key.Equals(Facts.Felt) || same.Key.Equals(Facts.AlertedOffice) || same.Key.Equals(Facts.Zone);
            all = all.SelectMany(each => values.Select(each.With)).Where(each => !isBound || MayOccur(each));
        }

        return all;

        // These facts can take only some values on some occasions.
        string Extras(Situation each) =>
            tests.Contains(Facts.Felt) || tests.Contains(Facts.AlertedOffice) || tests.Contains(Facts.Zone)
                ? $" {each[Facts.Occasion]}"
                : "";
    }

    public static IEnumerable<Condition> Conditions(IEnumerable<Rule> rules) =>
        rules.SelectMany(rule => rule.Duties.Select(duty => duty.Guard).Append(rule.Applies));

    public static Mode ModeOf(Situation situation) => Words.Parse<Mode>($"{situation[Facts.Mode]}")!.Value;

    /// <summary>The rulings, whichever rules gave them, with the words of each in one order.</summary>
    public static string Outcome(Decision decision) => Outcome(decision.Rulings);

    public static string Outcome(IEnumerable<Ruling> rulings) => string.Join('\n', rulings
        .Select(ruling => $"{ruling.Strength} {string.Join(' ', $"{ruling.Directive}".Split(' ', ',').Order(StringComparer.Ordinal))}")
        .Order(StringComparer.Ordinal));

    public static Func<Situation, ExpectedProduct> Criteria(Policy policy)
    {
        var results = policy.Tables.Where(table => table.IsCriteria).SelectMany(table => table.Results)
            .Select(result => (Product: Words.Parse<ExpectedProduct>($"{result.Key}")!.Value, When: result.Value))
            .ToList();
        var network = new RuleNetwork(results.Select(result => result.When));
        return situation =>
        {
            var truths = network.Evaluate(situation);
            return results.Where(result => truths[network.SlotOf(result.When)] == Truth.True)
                .Select(result => result.Product).DefaultIfEmpty()
                .Max();
        };
    }

    public static bool Holds(this Condition condition, Situation situation) => condition.Given(situation) == Condition.Always;

    private static bool MayOccur(Situation situation) => Possible.Given(situation) != Condition.Never;

    private static IEnumerable<Situation> Values(Policy policy, Fact fact, IEnumerable<FactTest> tests) => fact switch
    {
        NumberFact number => tests.Cast<RangeTest>().SelectMany(test => new[] { test.Lowest, test.Highest + 1 }).Append(number.LowestStep)
            .Where(step => step <= number.HighestStep).Distinct().Select(step => Situation.Unknown.WithSteps(number, step)),
        ChoiceFact choice when choice.Equals(Facts.Office) =>
            policy.Offices.Select(office => Situation.Unknown.With(choice, Name.Of(office))),
        ChoiceFact choice => choice.Values.Union(tests.Cast<ChoiceTest>().SelectMany(test => test.Values))
            .Union(choice.NamesOffice ? [new Name("ZZZ")] : []).Select(value => Situation.Unknown.With(choice, value)),
        _ => [],
    };
}
