using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Says in plain words which part of a row a duty is for.</summary>
internal static class OnlyWhen
{
    private const int MostAlternatives = 3;

    /// <summary>Empty for the whole row.</summary>
    public static string Of(SetDescription description, Rule rule)
    {
        var alternatives = description.Alternatives.Select(OfAlternative).ToList();
        if (alternatives.Contains(""))
        {
            return "";
        }

        var isReadable = description.IsWhole && alternatives.Count <= MostAlternatives && !alternatives.Contains(null);
        return isReadable ? string.Join("; or ", alternatives) : $"{ConditionWords.Sometimes}, by rule {rule}";
    }

    private static string? OfAlternative(Condition alternative)
    {
        var clauses = alternative is AllOf ? alternative.Parts : [alternative];
        var chosen = clauses.Where(clause => (clause as Negation)?.Operand is ChoiceTest { Fact.Source: FactSource.Option }
            || clause is ChoiceTest { Fact.Source: FactSource.Option }).ToList();
        var events = ConditionWords.Of(new SetDescription([Condition.All(clauses.Except(chosen))], IsWhole: true));
        if (events == ConditionWords.Sometimes)
        {
            return null;
        }

        // An option's own description is often an order, which cannot follow "when".
        var offices = Words.If(chosen.Count > 0, $"at offices where {Words.List(chosen.Select(OfOption), "and")}");
        return $"{events} {offices}".Trim();
    }

    private static string OfOption(Condition clause) =>
        clause is ChoiceTest test ? $"{test.Fact} is {Words.List(test.Values, "or")}" : $"{clause}";
}
