using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>What a policy's tables expect the center to issue for a quake: the most urgent product that any of them gives.</summary>
/// <param name="Tables">Those that give the product.</param>
/// <param name="Gap">Why no row fits, where the policy accepts that none does.</param>
internal sealed record CenterCriteria(ExpectedProduct Product, IReadOnlyList<Table> Tables, AcceptedGap? Gap)
{
    public IReadOnlyList<Citation> Cite => [.. Tables.SelectMany(table => table.Note.Cite).Distinct()];

    /// <exception cref="InputException">The policy has no criteria, or the answer hangs on a fact that was not given.</exception>
    public static CenterCriteria For(Policy policy, Situation situation)
    {
        var tables = policy.Tables.Where(table => table.IsCriteria).ToList();
        if (tables.Count == 0)
        {
            throw new InputException($"{policy.Version} has no criteria tables. Its supplement leaves the criteria to the warning center.");
        }

        var results = (
            from table in tables
            from result in table.Results
            select (Table: table, Product: Words.Parse<ExpectedProduct>($"{result.Key}")!.Value, When: result.Value)).ToList();
        var network = new RuleNetwork(results.Select(result => result.When));
        var truths = network.Evaluate(situation);
        if (results.Find(result => truths[network.SlotOf(result.When)] == Truth.Unknown).When is { } undecided)
        {
            var missing = Condition.Within([undecided.Given(situation)]).OfType<FactTest>()
                .Where(test => test.Passes(situation) is null).Select(test => test.Fact);
            throw new InputException(
                $"The tables of {policy.Version} also need {Words.List(missing.Distinct(), "and")}. Add --given FACT=VALUE.");
        }

        if (results.FindAll(result => truths[network.SlotOf(result.When)] == Truth.True) is [_, ..] given)
        {
            var product = given.Max(result => result.Product);
            return new CenterCriteria(product, [.. given.Where(result => result.Product == product).Select(result => result.Table)], null);
        }

        var covering = tables.FindAll(table => table.Covers.Given(situation) == Condition.Always);
        return new CenterCriteria(
            ExpectedProduct.None,
            covering,
            covering.SelectMany(table => table.AcceptedGaps).FirstOrDefault(gap => gap.When.Given(situation) == Condition.Always));
    }
}
