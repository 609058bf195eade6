using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Catalog;

/// <summary>What a policy says about itself: the notices of a rule that always applies and asks for nothing else.</summary>
internal static class StandingNotices
{
    public static bool IsOne(Rule rule) =>
        rule.When == Condition.Always && !rule.IsFallback && rule.Duties.All(duty => duty.Directive is Directive.Notice);

    /// <summary>Every plan carries these, even one for which no rule was consulted.</summary>
    public static IEnumerable<(string Text, IReadOnlyList<Citation> Cite)> Of(Policy policy) =>
        from rule in policy.Rules.Where(IsOne)
        from notice in rule.Duties.Select(duty => duty.Directive).OfType<Directive.Notice>()
        select (notice.Text, rule.Note.Cite);
}
