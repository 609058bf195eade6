using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Analysis.Sentences;

/// <summary>What follows "the office" in a sentence on one duty. Phrases that differ only in their object are told together.</summary>
internal sealed record DutyPhrase(string Lead, string Object, string Tail)
{
    /// <summary>It follows the name of the events instead, as in "Advisories are now sent as TSA".</summary>
    public bool IsPassive { get; init; }

    /// <summary>How several objects are joined.</summary>
    public string Conjunction { get; init; } = "and";

    public static DutyPhrase Of(Ruling? was, Ruling? now, PolicyDifference difference)
    {
        var earlier = was is null ? null : ActionWords.Of(was.Directive, difference.Before);
        if (now is null)
        {
            return Dropped(was!, earlier!);
        }

        var later = ActionWords.Of(now.Directive, difference.After);
        if (now.Directive is Directive.Notice)
        {
            return new DutyPhrase("is now told:", later.Object, "");
        }

        if (now is { Directive: Directive.Activate, Strength: Strength.Must } && was?.Strength is null or Strength.Must)
        {
            var replaced = Words.IfGiven(was, $", in place of {earlier?.Object}{TailOf(earlier?.Details ?? [])}");
            return new DutyPhrase("are now sent as", later.Object, TailOf(later.Details) + replaced) { IsPassive = true };
        }

        if (was is null)
        {
            return new DutyPhrase($"{Now(now.Strength)} {later.Verb}", later.Object, TailOf(later.Details));
        }

        return Turned(was, earlier!, now, later);
    }

    private static string Now(Strength strength) =>
        strength.Forbids() ? strength.Words().Replace(" not", " now not") : $"{strength.Words()} now";

    private static string TailOf(IEnumerable<string> details) => Words.If(details.Any(), $" {ActionWords.Joined(details)}");

    private static DutyPhrase Dropped(Ruling was, ActionWords action)
    {
        if (was is { Directive: Directive.Activate, Strength: Strength.Must })
        {
            return new DutyPhrase("are no longer sent as", action.Object, TailOf(action.Details)) { IsPassive = true };
        }

        if (was.Directive is Directive.Notice)
        {
            return new DutyPhrase("is no longer told:", action.Object, "");
        }

        var lead = was.Strength switch
        {
            Strength.Must => "no longer has to",
            Strength.Should => "is no longer asked to",
            Strength.May => "is no longer invited to",
            Strength.ShouldNot => "is no longer asked not to",
            Strength.MustNot => "is no longer forbidden to",
        };
        var tail = was.Directive is Directive.Alarm ? TailOf(action.Details) : "";
        return new DutyPhrase($"{lead} {action.Verb}", action.Object, tail) { Conjunction = "or" };
    }

    private static DutyPhrase Turned(Ruling was, ActionWords earlier, Ruling now, ActionWords later)
    {
        var lead = $"{Now(now.Strength)} {later.Verb}";
        if (was.Strength.Forbids() != now.Strength.Forbids())
        {
            var before = was.Strength.Forbids() ? "was told not to" : $"was {Asked(was.Strength)} to";
            return new DutyPhrase(lead, later.Object, $". Before, it {before}");
        }

        if (earlier.Object != later.Object)
        {
            var replaced = $"{TailOf(later.Details)}, in place of {earlier.Object}{TailOf(earlier.Details)}";
            return new DutyPhrase(lead, later.Object, replaced + FormerStrength(was, now));
        }

        var lost = earlier.Details.Concat(earlier.Particulars).Except(later.Details.Concat(later.Particulars)).ToList();
        var gained = later.Details.Concat(later.Particulars).Except(earlier.Details.Concat(earlier.Particulars)).ToList();
        if (gained.Count == 0 && was.Strength == now.Strength)
        {
            return new DutyPhrase($"{now.Strength.Words()} still {later.Verb}", later.Object, $", but no longer{TailOf(lost)}");
        }

        var instead = Words.If(lost.Count > 0, $", and no longer{TailOf(lost)}");
        return new DutyPhrase(lead, later.Object, TailOf(gained) + instead + FormerStrength(was, now));
    }

    private static string FormerStrength(Ruling was, Ruling now) =>
        Words.If(was.Strength != now.Strength, $". Before, the word was \"{was.Strength.Words()}\"");

    private static string Asked(Strength strength) => strength switch
    {
        Strength.Must or Strength.MustNot => "required",
        Strength.Should or Strength.ShouldNot => "asked",
        Strength.May => "free",
    };
}
