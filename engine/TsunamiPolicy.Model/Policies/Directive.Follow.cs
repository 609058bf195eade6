namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Work through a checklist.</summary>
    internal sealed record Follow(Name Checklist) : Directive
    {
        public override Subject Subject => new(Notation);

        public override PlanPart Part => PlanPart.Task;

        protected override bool MatchesDetails(Directive actual, Mode mode) => Untimed == actual.Untimed;

        protected override Directive? MergeDetails(Directive other) => this == other ? this : null;

        public override bool CompetesWith(Directive other) => other is Follow && Subject == other.Subject;

        protected override bool AreDetailsKeptBy(Directive later) => Matches(later, Mode.Live);

        protected override Directive WithoutDetails() => this;

        protected override IReadOnlyList<Directive> PiecesOfDetails() => [this];

        public override Directive Sorted() => this;

        protected override string Notation => $"follow checklist {Checklist}";
    }
}
