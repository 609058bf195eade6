namespace TsunamiPolicy.Model.Policies;

/// <summary>What directives speak about. Only directives on one subject can agree, clash or merge.</summary>
internal sealed record Subject(string Words)
{
    public override string ToString() => Words;
}
