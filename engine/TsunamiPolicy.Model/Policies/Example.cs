using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <param name="Given">As written. <see cref="Policy.Complete"/> fills in the rest.</param>
internal sealed record Example(string Title, Situation Given, IReadOnlyList<Expectation> Expectations, SourcePlace Place);

internal abstract record Expectation(SourcePlace Place)
{
    /// <summary>Some duty matches the pattern or, when absent, none does.</summary>
    /// <param name="Strength">Exactly this strength. Null stands for must, should or may.</param>
    internal sealed record OfDuty(bool IsAbsent, Strength? Strength, Directive Pattern, SourcePlace Place) : Expectation(Place);

    /// <summary>A condition, usually on a table's result or a term, holds.</summary>
    internal sealed record OfCondition(Condition Condition, SourcePlace Place) : Expectation(Place);
}
