using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>From the firmest duty to the firmest prohibition.</summary>
internal enum Strength
{
    Must,
    Should,
    May,
    ShouldNot,
    MustNot,
}

internal static class Strengths
{
    public static bool Forbids(this Strength strength) => strength >= Strength.ShouldNot;

    /// <summary>Owed, and not merely allowed.</summary>
    public static bool IsDue(this Strength strength) => strength <= Strength.Should;

    /// <summary>0 for must and must not, 1 for should and should not, 2 for may.</summary>
    public static int Softness(this Strength strength) => Math.Min((int)strength, Strength.MustNot - strength);

    public static string Words(this Strength strength) => Text.Words.Separate(strength.ToString(), ' ');
}

/// <summary>A paragraph of the source, such as 8.2.1 or Appendix A.</summary>
internal sealed record Citation(string Paragraph)
{
    public bool IsWithin(Citation section) =>
        Paragraph.Equals(section.Paragraph, StringComparison.OrdinalIgnoreCase)
            || Paragraph.StartsWith(section.Paragraph + ".", StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Paragraph;
}

/// <summary>Where a declaration stands and what it rests on.</summary>
/// <param name="Reading">What the author chose where the source is silent or unclear, and why.</param>
internal sealed record SourceNote(SourcePlace Place, IReadOnlyList<Citation> Cite, string? Reading);

/// <summary>One strength and directive of a rule. A code that an option picks gives one duty for each of its values.</summary>
/// <param name="Guard">The option's value, less where an overriding rule speaks on the same subject. Mostly Always.</param>
internal sealed record Duty(Strength Strength, Directive Directive, Condition Guard, SourcePlace Place)
{
    public override string ToString() => Directive is Directive.Notice ? $"{Directive}" : $"{Strength.Words()} {Directive}";
}

internal sealed class Rule
{
    public required Name Name { get; init; }

    public required SourceNote Note { get; init; }

    /// <summary>The condition as written.</summary>
    public required Condition When { get; init; }

    /// <summary>When; for a fallback, less the situations in which another rule speaks on its subject.</summary>
    public required NamedCondition Applies { get; init; }

    public required IReadOnlyList<Duty> Duties { get; init; }

    public required IReadOnlyList<Name> Overrides { get; init; }

    /// <summary>Applies only where no ordinary rule speaks on its subject.</summary>
    public required bool IsFallback { get; init; }

    public override string ToString() => Name.ToString();
}
