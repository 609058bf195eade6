using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>
/// Binds rules, and then writes 'overrides' and 'fallback' into their conditions, so that no later stage needs to know either.
/// </summary>
internal sealed class RuleBinder(BindingScope scope, SourceNoteBinder notes, ConditionBinder conditions, DirectiveBinder directives)
{
    /// <summary>The rule as written, before others have their say.</summary>
    public Rule? Bind(DeclarationBlock block)
    {
        var note = notes.Bind(block);
        var when = block.One<WhenClauseContext>() is { } clause ? conditions.Bind(clause.condition()) : null;
        var dutyLines = block.Clauses.Where(line => line is DutyClauseContext or NoticeClauseContext);
        var duties = dutyLines.Each(DutiesOf)?.SelectMany(some => some).ToList();
        var overridden = block.All<OverridesClauseContext>()
            .SelectMany(line => line.names().name())
            .Each(word => Overridden(word, block, duties));
        if (when is null || duties is null || overridden is null || block.HasBadLine)
        {
            return null;
        }

        return new Rule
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
        var rules = written.Select(rule => rule.IsFallback ? GivingWay(rule, ordinary) : rule).ToList();
        var overriders = rules.SelectMany(rule => rule.Overrides.Select(name => (Name: name, Rule: rule)))
            .ToLookup(pair => pair.Name, pair => pair.Rule);
        return rules.ConvertAll(rule => OverriddenBy(rule, overriders[rule.Name]));
    }

    private IReadOnlyList<Duty>? DutiesOf(ClauseContext line)
    {
        if (line is not NoticeClauseContext notice)
        {
            return directives.Duties((DutyClauseContext)line);
        }

        return directives.Notice(notice.text()) is { } told ? [new Duty(Strength.Must, told, Condition.Always, notice.Place())] : null;
    }

    private Rule? Overridden(NameContext word, DeclarationBlock block, List<Duty>? duties)
    {
        if (scope.Find<Rule>(SymbolKind.Rule, word) is not { } other)
        {
            return null;
        }

        if (duties is not null && !block.HasBadLine && !other.Duties.Any(theirs => duties.Any(mine => Meet(mine, theirs))))
        {
            return scope.Fail<Rule>(BindingErrors.NothingToOverride(word.Place(), block.Name!));
        }

        if (!other.IsFallback && block.One<FallbackClauseContext>() is not null)
        {
            return scope.Fail<Rule>(BindingErrors.FallbackOverrides(word.Place()));
        }

        return other;
    }

    private static Rule GivingWay(Rule fallback, IEnumerable<Rule> ordinary)
    {
        var applies = Condition.All(fallback.When, Silent(ordinary, fallback.Duties));
        return Copy(fallback, new NamedCondition(NamedKind.Rule, fallback.Name, applies), fallback.Duties);
    }

    private static Rule OverriddenBy(Rule rule, IEnumerable<Rule> overriders)
    {
        var duties = rule.Duties.Select(duty => duty with { Guard = Condition.All(duty.Guard, Silent(overriders, [duty])) });
        return Copy(rule, rule.Applies, [.. duties]);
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
