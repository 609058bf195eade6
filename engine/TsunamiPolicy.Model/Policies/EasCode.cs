namespace TsunamiPolicy.Model.Policies;

/// <summary>An EAS event code that a policy has chosen.</summary>
internal sealed record EasCode(string Letters)
{
    public static EasCode Demo { get; } = new("DMO");

    /// <summary>What reaches the air. The runtime and the proof both ask here, so what is proved of drills is what happens.</summary>
    public EasCode SentIn(Mode mode) => mode == Mode.Drill ? Demo : this;

    public bool IsLiveIn(Mode mode) => SentIn(mode) != Demo;

    public override string ToString() => Letters;
}
