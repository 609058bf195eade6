namespace TsunamiPolicy.Same;

/// <summary>All that a recording holds.</summary>
/// <param name="Fragments">Signals that make no message, so that a poor recording is not taken for an empty one.</param>
internal sealed record Reception(IReadOnlyList<HeardMessage> Messages, IReadOnlyList<Fragment> Fragments);

internal sealed record Fragment(TimeSpan Start, string Description);
