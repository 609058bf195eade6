namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>The 1050 Hz tone with no SAME header.</summary>
    internal sealed record SoundTone : Directive
    {
        public override Subject Subject => new("sound tone");

        public override PlanPart Part => PlanPart.Tone;

        protected override bool MatchesDetails(Directive actual, Mode mode) => Untimed == actual.Untimed;

        protected override Directive? MergeDetails(Directive other) => this == other ? this : null;

        public override bool CompetesWith(Directive other) => other is SoundTone;

        protected override bool AreDetailsKeptBy(Directive later) => Matches(later, Mode.Live);

        protected override Directive WithoutDetails() => this;

        protected override IReadOnlyList<Directive> PiecesOfDetails() => [this];

        public override Directive Sorted() => this;

        protected override string Notation => "sound tone";
    }
}
