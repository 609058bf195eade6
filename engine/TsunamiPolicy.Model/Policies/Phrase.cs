using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>Words to listen for in a script.</summary>
internal sealed record Phrase(string Written)
{
    public HeardText Heard { get; } = new(Written);

    public override string ToString() => $"\"{Written}\"";
}
