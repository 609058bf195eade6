namespace TsunamiPolicy.Analysis.DecisionDiagrams;

internal sealed class ChoiceAxis : FactAxis
{
    private readonly Name? anyOther;

    /// <param name="versions">The fact as each policy declares it.</param>
    /// <param name="ids">For a fact that takes ids: those that matter. One more class stands for all the rest.</param>
    public ChoiceAxis(IReadOnlyList<ChoiceFact> versions, IEnumerable<Name> ids)
    {
        Fact = versions[^1];
        var values = versions.Select(fact => fact.Default).OfType<Name>().Concat(versions.SelectMany(fact => fact.Values)).Distinct()
            .ToList();
        if (Fact.TakesGroups)
        {
            values = [.. values.Union(ids)];
            anyOther = Fact.Default;
        }
        else if (Fact.NamesOffice)
        {
            values = [.. values.Union(ids)];
            anyOther = Enumerable.Range(0, int.MaxValue).Select(number => new Name($"OTHER{number:#}"))
                .First(name => !values.Contains(name));
            values.Add(anyOther);
        }

        Values = values;
        Samples = values.ConvertAll(value => Situation.Unknown.With(Fact, value));
    }

    public ChoiceFact Fact { get; }

    public IReadOnlyList<Name> Values { get; }

    public override IReadOnlyList<Situation> Samples { get; }

    public override Condition Phrase(bool[] needed, bool[] free)
    {
        Name[] wanted = [.. Values.Where((_, index) => needed[index])];
        Name[] barred = [.. Values.Where((_, index) => !free[index])];
        if (barred.Length == 0)
        {
            return Condition.Always;
        }

        var byExclusion = anyOther is null ? barred.Length < wanted.Length : wanted.Contains(anyOther);
        return byExclusion ? Condition.Not(Fact.Is(barred)) : Fact.Is(wanted);
    }
}
