using System.Diagnostics;

namespace TsunamiPolicy.Model.Policies;

/// <summary>
/// One thing to do, equal by value. In a prohibition, a guarantee or an expectation it is a pattern, and the details that it
/// leaves out can be anything. ToString gives the policy's own notation.
/// </summary>
/// <remarks>Each kind has a file of its own. No member has a default, so that a new kind must answer for each one.</remarks>
internal abstract partial record Directive
{
    public abstract Subject Subject { get; }

    public abstract PlanPart Part { get; }

    public Timing Timing { get; init; } = Timing.None;

    public bool IsBeforeRelease => Timing.IsBeforeRelease;

    /// <summary>What is to be done, without when.</summary>
    public Directive Untimed => Timing == Timing.None ? this : this with { Timing = Timing.None };

    /// <summary>Without its timing.</summary>
    protected abstract string Notation { get; }

    /// <summary>Use this in place of a switch over the kinds, so that the build names the place when a kind is added.</summary>
    public T Match<T>(
        Func<Broadcast, T> broadcast,
        Func<Activate, T> activate,
        Func<SoundTone, T> soundTone,
        Func<Issue, T> issue,
        Func<Notify, T> notify,
        Func<Do, T> task,
        Func<Follow, T> follow,
        Func<Alarm, T> alarm,
        Func<Notice, T> notice,
        Func<Post, T> post,
        Func<Warn, T> warn) => this switch
        {
            Broadcast each => broadcast(each),
            Activate each => activate(each),
            SoundTone each => soundTone(each),
            Issue each => issue(each),
            Notify each => notify(each),
            Do each => task(each),
            Follow each => follow(each),
            Alarm each => alarm(each),
            Notice each => notice(each),
            Post each => post(each),
            Warn each => warn(each),
            _ => throw new UnreachableException($"Directive.Match has no parameter for {GetType().Name}."),
        };

    /// <summary>Whether this pattern describes the directive.</summary>
    public bool Matches(Directive actual, Mode mode) => Timing.IsKeptBy(actual.Timing) && MatchesDetails(actual, mode);

    /// <summary>One directive that does both, or null when they clash. Both must have the same subject.</summary>
    public Directive? Merge(Directive other)
    {
        if (Timing.Merge(other.Timing) is not { } timing || Untimed.MergeDetails(other.Untimed) is not { } merged)
        {
            return null;
        }

        return timing == Timing.None ? merged : merged with { Timing = timing };
    }

    /// <summary>Whether a rule that says this can override, or stand in for, a rule that says the other.</summary>
    public abstract bool CompetesWith(Directive other);

    /// <summary>Whether an office that obeys the later directive does all that this one asked.</summary>
    public bool IsKeptBy(Directive later) => Timing.IsKeptBy(later.Timing) && Untimed.AreDetailsKeptBy(later.Untimed);

    /// <summary>Without the details that merging can add.</summary>
    public Directive Bare() => Untimed.WithoutDetails();

    /// <summary>
    /// Patterns of one detail each. Directives that merge match the whole exactly when they match every piece among them.
    /// </summary>
    public IReadOnlyList<Directive> Pieces()
    {
        if (Timing == Timing.None)
        {
            return PiecesOfDetails();
        }

        return [.. Untimed.PiecesOfDetails(), .. Timing.Pieces().Select(piece => Bare() with { Timing = piece })];
    }

    /// <summary>With its lists in one order, since the order in which rules merge means nothing.</summary>
    public abstract Directive Sorted();

    public sealed override string ToString() => $"{Notation}{Timing}";

    // Each kind answers for its own details in these five. Timing is alike for all kinds, and is dealt with above.
    protected abstract bool MatchesDetails(Directive actual, Mode mode);

    protected abstract Directive? MergeDetails(Directive other);

    protected abstract bool AreDetailsKeptBy(Directive later);

    protected abstract Directive WithoutDetails();

    protected abstract IReadOnlyList<Directive> PiecesOfDetails();

    private static bool Fits<T>(T? wanted, T? actual) => wanted is null || wanted.Equals(actual);

    private static bool Agree<T>(T? one, T? other) => other is null || Fits(one, other);

    private static ValueList<T> Sort<T>(ValueList<T> items) => [.. items.Distinct().OrderBy(item => $"{item}", StringComparer.Ordinal)];

    private static string In(ValueList<LanguageCode> languages) => languages.Count == 0 ? "" : $" in {string.Join(" and ", languages)}";
}
