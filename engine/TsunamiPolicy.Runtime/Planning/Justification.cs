using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>How firmly and how soon something is asked, by which rules, on which paragraphs.</summary>
internal sealed record Justification(Strength Strength, IReadOnlyList<Name> Rules, IReadOnlyList<Citation> Cite)
{
    /// <summary>The strictest that any of the rules gives.</summary>
    public Timing Timing { get; init; } = Timing.None;

    public static Justification Of(Strength strength, params IEnumerable<Ruling> rulings)
    {
        var rules = rulings.SelectMany(ruling => ruling.Rules).Select(rule => rule.Name);
        return new Justification(strength, [.. rules.Distinct()], [.. rulings.SelectMany(ruling => ruling.Cite).Distinct()])
        {
            Timing = Timing.Tightest([.. rulings.Select(ruling => ruling.Directive.Timing)]),
        };
    }

    public static Justification Of(Ruling ruling) => Of(ruling.Strength, ruling);
}
