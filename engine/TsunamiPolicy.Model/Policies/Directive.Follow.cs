namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Work through a checklist.</summary>
    internal sealed record Follow(Name Checklist) : Directive
    {
        public override Subject Subject => new(ToString());

        public override PlanPart Part => PlanPart.Task;

        public override bool Matches(Directive actual, Mode mode) => this == actual;

        public override Directive? Merge(Directive other) => this == other ? this : null;

        public override bool CompetesWith(Directive other) => other is Follow && Subject == other.Subject;

        public override bool IsKeptBy(Directive later) => Matches(later, Mode.Live);

        public override Directive Bare() => this;

        public override IReadOnlyList<Directive> Pieces() => [this];

        public override Directive Sorted() => this;

        public override string ToString() => $"follow checklist {Checklist}";
    }
}
