using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>How firmly something is asked, by which rules, on which paragraphs.</summary>
internal sealed record Justification(Strength Strength, IReadOnlyList<Name> Rules, IReadOnlyList<Citation> Cite)
{
    public static Justification Of(Strength strength, params IEnumerable<Ruling> rulings) =>
        new(
            strength,
            [.. rulings.SelectMany(ruling => ruling.Rules).Select(rule => rule.Name).Distinct()],
            [.. rulings.SelectMany(ruling => ruling.Cite).Distinct()]);

    public static Justification Of(Ruling ruling) => Of(ruling.Strength, ruling);
}
