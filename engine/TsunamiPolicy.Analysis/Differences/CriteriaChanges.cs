using TsunamiPolicy.Analysis.Regions;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>
/// Each class of quake for which the tables expect another product. A question that only one version asks would split every
/// statement, so it is first taken at its assumed answer, and its other answers then get statements of their own.
/// </summary>
internal sealed class CriteriaChanges
{
    private const string Subject = "expected product";

    private readonly VersionPair pair;
    private readonly Space space;
    private readonly List<(ChoiceFact Fact, Name Value)> assumed;
    private readonly List<Condition> results;

    public CriteriaChanges(VersionPair pair)
    {
        (this.pair, space) = (pair, pair.Space);
        results = [.. TablesOf(pair.Before).Concat(TablesOf(pair.After)).SelectMany(table => table.Results.Values)];
        var tested = Condition.Within(results).OfType<ChoiceTest>().Select(test => test.Fact).ToHashSet();
        assumed =
        [
            .. from question in pair.Before.Questions.Concat(pair.After.Questions)
               where question.Fact.Default is not null && tested.Contains(question.Fact)
                   && !(pair.Before.AllFacts.Contains(question.Fact) && pair.After.AllFacts.Contains(question.Fact))
               select (question.Fact, question.Fact.Default!),
        ];
        (Before, After) = (Products(pair.Before), Products(pair.After));
    }

    /// <summary>Where each product is the most urgent that any table gives.</summary>
    public IReadOnlyDictionary<ExpectedProduct, Region> Before { get; }

    public IReadOnlyDictionary<ExpectedProduct, Region> After { get; }

    public IReadOnlyList<Condition> Assumed => assumed.ConvertAll(each => each.Fact.Is(each.Value));

    public IEnumerable<Statement> Statements() =>
        AsAssumed().Concat(OtherwiseAnswered(Before, After)).Concat(OtherwiseAnswered(After, Before));

    private static IEnumerable<Table> TablesOf(Policy policy) => policy.Tables.Where(table => table.IsCriteria);

    private IEnumerable<Statement> AsAssumed() =>
        from was in Before
        from now in After
        where was.Key != now.Key
        let region = space.Supposing(was.Value & now.Value, assumed)
        where !region.IsEmpty
        let effect = now.Key < was.Key ? Effect.Weakened : was.Key == ExpectedProduct.None ? Effect.Added : Effect.Changed
        select Make(Topic.Criteria, pair.Describer.Describe(region), region & Answered(assumed), effect);

    private IEnumerable<Statement> OtherwiseAnswered(
        IReadOnlyDictionary<ExpectedProduct, Region> asker, IReadOnlyDictionary<ExpectedProduct, Region> other)
    {
        var own = assumed.FindAll(each => asker.Values.Any(region => region.Support.Contains(space.AxisOf(each.Fact))));
        var unusual = !Answered(own);
        foreach (var (product, whole) in asker)
        {
            var differing = whole - space.Supposing(whole, assumed) - other[product];
            if (differing.IsEmpty)
            {
                continue;
            }

            // An answer that settles the product by itself needs no list of the quakes for which the other version agrees by chance.
            var region = (differing & Answered(assumed.Except(own))) is { IsEmpty: false } usual ? usual : differing;
            var among = differing == region ? space.Everywhere : Answered(assumed.Except(own));
            var loose = pair.Describer.Describe(region, among & (region | !(whole & unusual)));
            var when = pair.Describer.Describe(region, among, loose.Alternatives.Count) is { IsWhole: true } tight ? tight : loose;
            yield return Make(Topic.Answers, LessAssumed(when, region), region, Effect.Changed);
        }
    }

    private Region Answered(IEnumerable<(ChoiceFact Fact, Name Value)> answers) =>
        space.All(answers.Select(each => space.Of(each.Fact.Is(each.Value))));

    /// <summary>Leaves out a clause that only keeps one question at its assumed answer while another is answered.</summary>
    private Description LessAssumed(Description when, Region region)
    {
        var alternatives = when.Alternatives.ToList();
        foreach (var (fact, value) in assumed.Where(each => !each.Fact.IsYesNo))
        {
            var usual = space.Of(fact.Is(value));
            foreach (var (index, alternative) in alternatives.Index().Where(each => each.Item is AllOf).ToList())
            {
                var rest = alternative.Parts.Where(part =>
                    space.Of(part).Support is not [var only] || only != space.AxisOf(fact) || !usual.IsWithin(space.Of(part)));
                var isSaidElsewhere = ((space.Of(alternative) & region) - usual)
                    .IsWithin(space.Any(when.Alternatives.Where((_, at) => at != index).Select(space.Of)));
                alternatives[index] = isSaidElsewhere ? Condition.All(rest) : alternative;
            }
        }

        return when with { Alternatives = alternatives };
    }

    private Statement Make(Topic topic, Description when, Region region, Effect effect)
    {
        var shift = new Shift(Subject, effect, OutcomeOf(pair.Before, Before, region), OutcomeOf(pair.After, After, region));
        return new Statement(topic, null, when, space.Given(region, results), [shift], pair.OfficesIn(region));
    }

    private Outcome OutcomeOf(Policy policy, IReadOnlyDictionary<ExpectedProduct, Region> products, Region region)
    {
        var given = products.Where(product => product.Value.Meets(region)).ToList();
        var tables = TablesOf(policy).Where(table => given.Exists(product => (product.Value & region).Meets(
            product.Key == ExpectedProduct.None ? space.Of(table.Covers) : Giving(table, product.Key))));
        return new Outcome(
            Words.List(given.Select(product => product.Key.Word()), "or"), [.. tables.SelectMany(table => table.Basis.Cite).Distinct()]);
    }

    private Region Giving(Table table, ExpectedProduct product) =>
        table.Results.GetValueOrDefault(Name.Of(product)) is { } result ? space.Of(result) : space.Nowhere;

    private Dictionary<ExpectedProduct, Region> Products(Policy policy)
    {
        Dictionary<ExpectedProduct, Region> products = [];
        var left = space.Possible;
        foreach (var product in Enum.GetValues<ExpectedProduct>().OrderDescending())
        {
            products[product] = product == ExpectedProduct.None
                ? left
                : left & space.Any(TablesOf(policy).Select(table => Giving(table, product)));
            left -= products[product];
        }

        return products;
    }
}
