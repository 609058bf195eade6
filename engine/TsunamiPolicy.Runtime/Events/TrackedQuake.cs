namespace TsunamiPolicy.Runtime.Events;

/// <summary>One quake, whose list of bulletins grows as they come.</summary>
internal sealed class TrackedQuake(QuakeBulletins sameQuake)
{
    public QuakeBulletins SameQuake { get; set; } = sameQuake;
}
