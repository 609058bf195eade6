namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>A set of situations in the author's words: those in which any of the alternatives holds.</summary>
/// <param name="IsWhole">False when the set is so ragged that only its first alternatives are given.</param>
internal sealed record SetDescription(IReadOnlyList<Condition> Alternatives, bool IsWhole)
{
    /// <summary>One for each alternative, or a single line where they have most of their clauses in common.</summary>
    public IReadOnlyList<string> Lines
    {
        get
        {
            var lines = Factored().Select(each => $"{each}").ToList();
            if (!IsWhole)
            {
                lines.Add("in further situations");
            }

            return lines;
        }
    }

    public override string ToString() => $"{Condition.Any(Alternatives)}{(IsWhole ? "" : ", and in further situations")}";

    private IReadOnlyList<Condition> Factored()
    {
        var clauses = Alternatives.Select(each => each is AllOf ? each.Parts : [each]).ToList();
        var shared = clauses.Take(1).SelectMany(first => first)
            .Where(clause => clauses.TrueForAll(other => other.Any(part => $"{part}" == $"{clause}")))
            .ToList();
        if (shared.Count < 2 || clauses.Count < 2)
        {
            return Alternatives;
        }

        var rests = clauses.Select(parts => Condition.All(parts.ExceptBy(shared.Select(each => $"{each}"), part => $"{part}")));
        return [Condition.All([.. shared, Condition.Any(rests)])];
    }
}
