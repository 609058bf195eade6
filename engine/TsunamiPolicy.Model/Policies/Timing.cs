using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>When a duty is to be done. ToString gives the policy's own notation, to follow a directive.</summary>
/// <param name="IsBeforeRelease">It comes ahead of every broadcast and product.</param>
/// <param name="WithinMinutes">From the moment at which the duty arises.</param>
/// <param name="AgainMinutes">From the last time that it was done.</param>
internal sealed record Timing(bool IsBeforeRelease, int? WithinMinutes, int? AgainMinutes)
{
    public static Timing None { get; } = new(false, null, null);

    /// <summary>The one that keeps them all.</summary>
    public static Timing Tightest(IReadOnlyList<Timing> all) =>
        new(all.Any(each => each.IsBeforeRelease), all.Min(each => each.WithinMinutes), all.Min(each => each.AgainMinutes));

    /// <summary>Whether the other is at least as strict in each part that this one gives.</summary>
    public bool IsKeptBy(Timing other) =>
        (!IsBeforeRelease || other.IsBeforeRelease)
        && (WithinMinutes is null || other.WithinMinutes <= WithinMinutes)
        && (AgainMinutes is null || other.AgainMinutes <= AgainMinutes);

    /// <summary>Null when the two give different times for one thing.</summary>
    public Timing? Merge(Timing other)
    {
        if (this == other)
        {
            return this;
        }

        return Differ(WithinMinutes, other.WithinMinutes) || Differ(AgainMinutes, other.AgainMinutes) ? null : Tightest([this, other]);
    }

    /// <summary>Each part that it gives, alone.</summary>
    public IEnumerable<Timing> Pieces()
    {
        Timing[] parts = [new(IsBeforeRelease, null, null), new(false, WithinMinutes, null), new(false, null, AgainMinutes)];
        return parts.Where(part => part != None);
    }

    /// <summary>Such as "within 15 minutes" and "again every 60 minutes".</summary>
    public IEnumerable<string> TimesInWords()
    {
        if (WithinMinutes is { } within)
        {
            yield return $"within {Words.Count(within, "minute")}";
        }

        if (AgainMinutes is { } again)
        {
            yield return $"again every {Words.Count(again, "minute")}";
        }
    }

    public override string ToString() =>
        Words.If(IsBeforeRelease, ", before release") + string.Concat(TimesInWords().Select(words => $", {words}"));

    private static bool Differ(int? one, int? other) => one is not null && other is not null && one != other;
}
