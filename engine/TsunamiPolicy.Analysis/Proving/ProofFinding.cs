using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>Something wrong that the proof found.</summary>
/// <param name="Rules">The rules, or the table or guarantee, that have a part in it.</param>
/// <param name="When">Every situation in which it shows. Null where the trouble is that there is none.</param>
/// <param name="Given">One of those situations, as an example gives it.</param>
/// <param name="Example">A block to paste into the policy.</param>
internal sealed record ProofFinding(
    Diagnostic Diagnostic, IReadOnlyList<Name> Rules, SetDescription? When = null, Situation? Given = null, string? Example = null)
{
    /// <summary>With the example at the end of its help, for a terminal or an editor.</summary>
    public Diagnostic InFull => Example is null ? Diagnostic : Diagnostic with { Help = $"{Diagnostic.Help}\n{Example}" };
}
