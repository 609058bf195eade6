using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>What a policy says about its own outcomes: guarantees and examples.</summary>
internal sealed class GuaranteeBinder(
    BindingScope scope, SourceNoteBinder notes, ConditionBinder conditions, QuantityBinder quantities, DirectiveBinder directives)
{
    public Guarantee? Guarantee(DeclarationBlock block)
    {
        var note = notes.Bind(block);
        if (block.One<GuaranteeClauseContext>() is not { } clause)
        {
            return null;
        }

        var pattern = directives.Pattern(clause.directive());
        var when = clause.condition() is { } condition ? conditions.Bind(condition) : Condition.Always;
        return pattern is null || when is null
            ? null
            : new Guarantee(block.Name!, clause.kind.Is("never"), StrengthOf(clause.strength()), pattern, when, note);
    }

    public Example? Example(DeclarationBlock block, ExampleHeadContext head)
    {
        var given = Given(block.All<GivenClauseContext>().SelectMany(clause => clause.setting()));
        var expectations = block.All<ExpectClauseContext>().Each(Expectation);
        if (given is not null && !block.HasBadLine && Occasions.Possible.Given(Occasions.Complete(given)) == Condition.Never)
        {
            var place = block.One<GivenClauseContext>()!.Place();
            return scope.Fail<Example>(BindingErrors.ImpossibleExample(place, $"{Occasions.Complete(given)}"));
        }

        return given is null || expectations is null ? null : new Example(head.text().Unquote(), given, expectations, head.Place());
    }

    private static Strength? StrengthOf(StrengthContext? syntax) => syntax is null ? null : DirectiveBinder.StrengthOf(syntax);

    private Situation? Given(IEnumerable<SettingContext> settings)
    {
        HashSet<Name> seen = [];
        Situation? Once(SettingContext setting) =>
            seen.Add(setting.fact.ToName()) ? Setting(setting) : scope.Fail<Situation>(BindingErrors.Repeated(setting.fact.Place()));

        return settings.Each(Once)?.Aggregate(Situation.Unknown, (all, one) => all.With(one));
    }

    private Situation? Setting(SettingContext setting) => scope.FindTestable(setting.fact) switch
    {
        null => null,
        Fact fact => fact.Match(choice: choice => Setting(choice, setting), number: number => Setting(number, setting)),
        _ => scope.Fail<Situation>(
            BindingErrors.Malformed(setting.fact.Place(), "a fact that can be given", "the facts that it stands for: alert is warning")),
    };

    private Situation? Setting(ChoiceFact fact, SettingContext setting)
    {
        if (setting.value is not null)
        {
            return conditions.Value(fact, setting.value) is { } value ? Situation.Unknown.With(fact, value) : null;
        }

        if (fact.IsYesNo && setting.quantity() is null)
        {
            return Situation.Unknown.With(fact, Name.Of(setting.negated is null));
        }

        conditions.WrongTest(fact, setting.Place());
        return null;
    }

    private Situation? Setting(NumberFact fact, SettingContext setting)
    {
        if (setting.quantity() is { } quantity)
        {
            return quantities.Steps(fact, quantity) is { } steps ? Situation.Unknown.WithSteps(fact, steps) : null;
        }

        var example = $"{fact} is {fact.Format(fact.StepsOf(7))}";
        return scope.Fail<Situation>(BindingErrors.WrongKindOfTest(setting.Place(), fact.Name, "a number", example));
    }

    private Expectation? Expectation(ExpectClauseContext clause)
    {
        if (clause.condition() is { } syntax)
        {
            return conditions.Bind(syntax) is { } condition ? new Expectation.OfCondition(condition, clause.Place()) : null;
        }

        var pattern = clause.text() is { } text ? directives.Notice(text) : directives.Pattern(clause.directive());
        return pattern is null
            ? null
            : new Expectation.OfDuty(clause.absent is not null, StrengthOf(clause.strength()), pattern, clause.Place());
    }
}
