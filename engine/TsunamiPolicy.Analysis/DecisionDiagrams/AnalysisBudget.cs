namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>Counts the work of one analysis, so that a policy that is too large is refused quickly and never half proved.</summary>
internal sealed class AnalysisBudget(Policy policy)
{
    public const int MostSteps = 5_000_000;
    public const int MostFacts = 500;

    private long spent;

    /// <exception cref="InputException">The limit is passed.</exception>
    public void Spend(long steps)
    {
        spent += steps;
        if (spent > MostSteps)
        {
            throw Refusal($"{MostSteps:N0} steps");
        }
    }

    public InputException Refusal(string limit) => new([
        Diagnostic.Error(
            4000,
            policy.Note.Place,
            $"{policy.Version} is too large to analyse within the limit of {limit}, so nothing was proved",
            "use fewer questions, options and boxes, or let each rule depend on fewer of them"),
    ]);
}
