namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Something that the plan must tell the forecaster.</summary>
    internal sealed record Notice(string Text) : Worded("notice", Text)
    {
        public override PlanPart Part => PlanPart.Notice;
    }
}
