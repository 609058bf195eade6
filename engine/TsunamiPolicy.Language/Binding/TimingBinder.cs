using Antlr4.Runtime;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>A directive's 'before release', 'within' and 'again'.</summary>
internal sealed class TimingBinder(BindingScope scope, QuantityBinder quantities)
{
    public static List<T> Within<T>(ParserRuleContext node)
        where T : ParserRuleContext => node is T found ? [found] : [.. node.GetRuleContexts<ParserRuleContext>().SelectMany(Within<T>)];

    public Timing? Bind(DirectiveContext syntax)
    {
        var deadlines = Within<DeadlineContext>(syntax);
        var repetitions = Within<RepetitionContext>(syntax);
        if (((ParserRuleContext?)deadlines.ElementAtOrDefault(1) ?? repetitions.ElementAtOrDefault(1)) is { } second)
        {
            return scope.Fail<Timing>(BindingErrors.Repeated(second.Start.Place()));
        }

        var within = deadlines.ConvertAll(deadline => quantities.Minutes(deadline.quantity()));
        var again = repetitions.ConvertAll(MinutesOf);
        if (within.Contains(null) || again.Contains(null))
        {
            return null;
        }

        return new Timing(Within<BeforeReleaseContext>(syntax).Count > 0, within.SingleOrDefault(), again.SingleOrDefault());
    }

    private int? MinutesOf(RepetitionContext repetition) =>
        repetition.quantity() is { } quantity ? quantities.Minutes(quantity) : quantities.Minutes(repetition.unit);
}
