namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>A task in the author's words.</summary>
    internal sealed record Do(string Text) : Worded("do", Text)
    {
        public override PlanPart Part => PlanPart.Task;
    }
}
