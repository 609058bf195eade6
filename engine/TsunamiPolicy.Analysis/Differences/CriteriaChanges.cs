using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>
/// Each class of quake for which the tables expect another product. A question that only one version asks would split every
/// entry, so it is first taken at its assumed answer, and its other answers then get entries of their own.
/// </summary>
internal sealed class CriteriaChanges
{
    private const string Subject = "expected product";

    private readonly VersionPair pair;
    private readonly SituationSpace space;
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
    public IReadOnlyDictionary<ExpectedProduct, SituationSet> Before { get; }

    public IReadOnlyDictionary<ExpectedProduct, SituationSet> After { get; }

    public IReadOnlyList<Condition> Assumed => assumed.ConvertAll(each => each.Fact.Is(each.Value));

    public IEnumerable<DiffEntry> Entries() =>
        AsAssumed().Concat(OtherwiseAnswered(Before, After)).Concat(OtherwiseAnswered(After, Before));

    private static IEnumerable<Table> TablesOf(Policy policy) => policy.Tables.Where(table => table.IsCriteria);

    private static ChangeKind KindOf(ExpectedProduct was, ExpectedProduct now) => was switch
    {
        _ when now < was => ChangeKind.Weakened,
        ExpectedProduct.None => ChangeKind.Added,
        _ => ChangeKind.Changed,
    };

    private IEnumerable<DiffEntry> AsAssumed() =>
        from was in Before
        from now in After
        where was.Key != now.Key
        let situations = space.Supposing(was.Value & now.Value, assumed)
        where !situations.IsEmpty
        let changeKind = KindOf(was.Key, now.Key)
        select Make(DiffSection.Criteria, pair.Describer.Describe(situations), situations & Answered(assumed), changeKind);

    private IEnumerable<DiffEntry> OtherwiseAnswered(
        IReadOnlyDictionary<ExpectedProduct, SituationSet> asker, IReadOnlyDictionary<ExpectedProduct, SituationSet> other)
    {
        var own = assumed.FindAll(each => asker.Values.Any(situationSet => situationSet.Support.Contains(space.AxisOf(each.Fact))));
        var unusual = !Answered(own);
        foreach (var (product, whole) in asker)
        {
            var differing = whole - space.Supposing(whole, assumed) - other[product];
            if (differing.IsEmpty)
            {
                continue;
            }

            // An answer that settles the product by itself needs no list of the quakes for which the other version agrees by chance.
            var situationSet = (differing & Answered(assumed.Except(own))) is { IsEmpty: false } usual ? usual : differing;
            var among = differing == situationSet ? space.Everywhere : Answered(assumed.Except(own));
            var loose = pair.Describer.Describe(situationSet, among & (situationSet | !(whole & unusual)));
            var when = pair.Describer.Describe(situationSet, among, loose.Alternatives.Count) is { IsWhole: true } tight ? tight : loose;
            yield return Make(DiffSection.Answers, LessAssumed(when, situationSet), situationSet, ChangeKind.Changed);
        }
    }

    private SituationSet Answered(IEnumerable<(ChoiceFact Fact, Name Value)> answers) =>
        space.All(answers.Select(each => space.Of(each.Fact.Is(each.Value))));

    /// <summary>Leaves out a clause that only keeps one question at its assumed answer while another is answered.</summary>
    private SetDescription LessAssumed(SetDescription when, SituationSet situationSet)
    {
        var alternatives = when.Alternatives.ToList();
        foreach (var (fact, value) in assumed.Where(each => !each.Fact.IsYesNo))
        {
            var usual = space.Of(fact.Is(value));
            foreach (var (index, alternative) in alternatives.Index().Where(each => each.Item is AllOf).ToList())
            {
                var rest = alternative.Parts.Where(part =>
                    space.Of(part).Support is not [var only] || only != space.AxisOf(fact) || !usual.IsWithin(space.Of(part)));
                var isSaidElsewhere = ((space.Of(alternative) & situationSet) - usual)
                    .IsWithin(space.Any(when.Alternatives.Where((_, at) => at != index).Select(space.Of)));
                alternatives[index] = isSaidElsewhere ? Condition.All(rest) : alternative;
            }
        }

        return when with { Alternatives = alternatives };
    }

    private DiffEntry Make(DiffSection section, SetDescription when, SituationSet situationSet, ChangeKind changeKind)
    {
        var before = OutcomeOf(pair.Before, Before, situationSet);
        var after = OutcomeOf(pair.After, After, situationSet);
        var outcomeChange = new OutcomeChange(Subject, changeKind, before, after);
        return new DiffEntry(section, null, when, space.Given(situationSet, results), [outcomeChange], pair.OfficesIn(situationSet));
    }

    private VersionOutcome OutcomeOf(Policy policy, IReadOnlyDictionary<ExpectedProduct, SituationSet> products, SituationSet situationSet)
    {
        var given = products.Where(product => product.Value.Meets(situationSet)).ToList();
        var tables = TablesOf(policy).Where(table => given.Exists(product => (product.Value & situationSet).Meets(
            product.Key == ExpectedProduct.None ? space.Of(table.Covers) : Giving(table, product.Key))));
        return new VersionOutcome(
            Words.List(given.Select(product => product.Key.Word()), "or"), [.. tables.SelectMany(table => table.Note.Cite).Distinct()]);
    }

    private SituationSet Giving(Table table, ExpectedProduct product) =>
        table.Results.GetValueOrDefault(Name.Of(product)) is { } result ? space.Of(result) : space.Nowhere;

    private Dictionary<ExpectedProduct, SituationSet> Products(Policy policy)
    {
        Dictionary<ExpectedProduct, SituationSet> products = [];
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
