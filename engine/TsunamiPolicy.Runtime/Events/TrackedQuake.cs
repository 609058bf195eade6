namespace TsunamiPolicy.Runtime.Events;

/// <summary>One quake, whose list of bulletins grows as they come.</summary>
internal sealed class TrackedQuake(QuakeBulletins sameQuake)
{
    private QuakeBulletins own = sameQuake;
    private TrackedQuake? joined;

    public QuakeBulletins SameQuake
    {
        get => (joined ?? this).own;
        set => (joined ?? this).own = value;
    }

    /// <summary>From now on this quake, which was known only by telephone, is the other.</summary>
    public void JoinTo(TrackedQuake other)
    {
        other.SameQuake = other.SameQuake.With(own.Bulletins);
        joined = other.joined ?? other;
    }
}
