using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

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
