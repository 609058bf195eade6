using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>
/// Binds rules, and then writes 'overrides' and 'fallback' into their conditions, so that no later stage needs to know either.
/// </summary>
internal sealed class RuleBinder(BindingScope scope, SourceNoteBinder bases, ConditionBinder conditions, DirectiveBinder directives)
{
    /// <summary>The rule as written, before others have their say.</summary>
    public Rule? Bind(DeclarationBlock block)
    {
        var note = bases.Bind(block);
        var when = block.One<WhenClauseContext>() is { } clause ? conditions.Bind(clause.condition()) : null;
        var duties = block.Clauses.Where(line => line is DutyClauseContext or NoticeClauseContext)
            .Each(line => line is NoticeClauseContext notice
            ? directives.Notice(notice.text()) is { } told ? [new Duty(Strength.Must, told, Condition.Always, notice.Place())] : null
            : directives.Duties((DutyClauseContext)line))?.SelectMany(some => some).ToList();
        var overridden = block.All<OverridesClauseContext>().SelectMany(line => line.names().name()).Each(word =>
            scope.Find<Rule>(SymbolKind.Rule, word) switch
            {
                { } other when duties is not null && !block.HasBadLine
                    && !other.Duties.Any(theirs => duties.Any(mine => Meet(mine, theirs))) =>
                    scope.Fail<Rule>(BindingErrors.NothingToOverride(word.Place(), block.Name!)),
                { IsFallback: false } when block.One<FallbackClauseContext>() is not null =>
                    scope.Fail<Rule>(BindingErrors.FallbackOverrides(word.Place())),
                var other => other,
            });
        return when is null || duties is null || overridden is null || block.HasBadLine ? null : new Rule
        {
            Name = block.Name!,
            Note = note,
            When = when,
            Applies = new NamedCondition(NamedKind.Rule, block.Name!, when),
            Duties = duties,
            Overrides = [.. overridden.Select(rule => rule.Name).Distinct()],
            IsFallback = block.One<FallbackClauseContext>() is not null,
        };
    }

    public static IReadOnlyList<Rule> Settle(IReadOnlyList<Rule> written)
    {
        // Fallbacks first: one that has given way must not go on silencing the rule that it overrides.
        var ordinary = written.Where(rule => !rule.IsFallback).ToList();
        var rules = written.Select(rule => rule.IsFallback
            ? Copy(rule, new(NamedKind.Rule, rule.Name, Condition.All(rule.When, Silent(ordinary, rule.Duties))), rule.Duties)
            : rule).ToList();
        var overriders = rules.SelectMany(rule => rule.Overrides.Select(name => (Name: name, Rule: rule)))
            .ToLookup(pair => pair.Name, pair => pair.Rule);
        return
        [
            .. rules.Select(rule => Copy(rule, rule.Applies, [.. rule.Duties.Select(duty =>
                duty with { Guard = Condition.All(duty.Guard, Silent(overriders[rule.Name], [duty])) })])),
        ];
    }

    private static Rule Copy(Rule rule, NamedCondition applies, IReadOnlyList<Duty> duties) => new()
    {
        Name = rule.Name,
        Note = rule.Note,
        When = rule.When,
        Applies = applies,
        Duties = duties,
        Overrides = rule.Overrides,
        IsFallback = rule.IsFallback,
    };

    /// <summary>Where none of the rules speaks on the subject of any of the duties.</summary>
    private static Condition Silent(IEnumerable<Rule> rules, IReadOnlyList<Duty> duties) => Condition.Not(Condition.Any(
        rules.SelectMany(rule => rule.Duties.Where(theirs => duties.Any(mine => Meet(mine, theirs)))
            .Select(theirs => Condition.All(rule.Applies, theirs.Guard)))));

    private static bool Meet(Duty one, Duty other) => one.Directive.CompetesWith(other.Directive);
}
