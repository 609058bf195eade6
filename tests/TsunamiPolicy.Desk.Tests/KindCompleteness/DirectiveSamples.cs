using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Desk.Tests.KindCompleteness.Completeness;

namespace TsunamiPolicy.Desk.Tests.KindCompleteness;

/// <summary>Every kind of directive, and a policy that uses each.</summary>
internal static class DirectiveSamples
{
    private const string NewWarning = "alert is warning and alert-begins";

    /// <summary>One line of a rule for each kind, as the kind's ToString writes it. Each adds something to the baseline.</summary>
    public static readonly Dictionary<Type, string> Samples = new()
    {
        [typeof(Directive.Broadcast)] = "must broadcast script warning for 45 minutes",
        [typeof(Directive.Activate)] = "must activate TSW with tone",
        [typeof(Directive.SoundTone)] = "must sound tone",
        [typeof(Directive.Issue)] = "must issue SPS using sps, at least every 30 minutes",
        [typeof(Directive.Notify)] = "must notify region by phone, before release",
        [typeof(Directive.Post)] = "must post to social using post, within 10 minutes",
        [typeof(Directive.Warn)] = "must warn under agreed",
        [typeof(Directive.Do)] = "must do \"Ring the harbor.\"",
        [typeof(Directive.Follow)] = "must follow checklist steps",
        [typeof(Directive.Alarm)] = "must alarm TSUWCA",
        [typeof(Directive.Notice)] = "notice \"The harbor is closed.\"",
    };

    public static IEnumerable<Type> Kinds =>
        typeof(Directive).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Directive)) && !type.IsAbstract);

    public static string SampleOf(Type kind)
    {
        if (!Samples.TryGetValue(kind, out var sample))
        {
            Assert.Inconclusive($"{kind.Name} needs a sample first.");
        }

        return sample!;
    }

    public static string KeywordOf(Type kind) => SampleOf(kind).Split(' ').First(word => word != "must");

    public static string ConditionOf(Type kind) => kind == typeof(Directive.Warn) ? "occasion is felt-quake" : NewWarning;

    public static Situation SituationOf(Type kind, Policy policy) => kind == typeof(Directive.Warn)
        ? Situation.Unknown.With(Facts.Shaking, Shaking.Intense).With(policy.Options[0].Fact, Name.Yes)
        : Situation.Unknown.With(Facts.Alert, Level.Warning);

    public static string PolicyWith(Type kind) =>
        $"{Baseline}\nrule sample\n  cite \"1\"\n  when {ConditionOf(kind)}\n  {SampleOf(kind)}\n";

    public static Duty SampleDuty(Policy policy) => policy.Rules.Single(rule => rule.Name == new Name("sample")).Duties.Single();
}
